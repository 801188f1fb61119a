import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import type * as Iconv from 'iconv-lite';
import type { Problem } from './config.js';

/** The text of a settings file. */
export interface Text {
  text: string;
  isUtf8: boolean;
  /** Present where characters were lost. */
  warning?: Problem;
}

/** Reads a settings file. The encoding `given`, or else named in it, applies only where Unicode does not fit. */
export function readText(file: string, given: string | undefined): Text {
  const bytes = fs.readFileSync(file);
  const wide =
    (bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[0] === 0
      ? 'utf16be'
      : (bytes[0] === 0xff && bytes[1] === 0xfe) || bytes[1] === 0
        ? 'utf16le'
        : undefined;
  const withPlainLines = (text: string): string => text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  if (!wide && isUtf8(bytes)) return { text: withPlainLines(bytes.toString()), isUtf8: true };

  const encoding = given ?? /\b(?:encoding|e)["']?\s*:\s*["']([\w-]+)/.exec(bytes.toString('latin1'))?.[1] ?? 'utf8';
  const iconv = createRequire(import.meta.url)('iconv-lite') as typeof Iconv;
  const text = withPlainLines(iconv.decode(bytes, wide ?? (iconv.encodingExists(encoding) ? encoding : 'utf8')));
  if (wide || !text.includes('\uFFFD')) return { text, isUtf8: false };
  const message = `The file is not valid ${encoding}, so some characters were replaced.`;
  const hint = 'Save it as UTF-8, or name its encoding with -e, such as -e windows-1252.';
  return { text, isUtf8: false, warning: { code: 'wrong-encoding', severity: 'warning', message, hint, file } };
}
