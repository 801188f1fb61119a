import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import type { Diagnostic } from './diagnostic.js';
import { decode, isEncoding } from './decode.js';
import { noteRead } from './read-record.js';

const MEGABYTE = 2 ** 20;
const MAX_FILE_SIZE = 32 * MEGABYTE;

/** Nearly every file fits, and is decoded before the next is read. */
const SCRATCH = Buffer.allocUnsafe(MEGABYTE);

/** A file's bytes, or nothing where it has too many. A pipe or device has no size to ask for, so they are counted. */
function readAtMost(file: string, limit: number): Buffer | undefined {
  const descriptor = fs.openSync(file, 'r');
  try {
    for (let bytes: Buffer = SCRATCH, size = 0; size <= limit;) {
      if (size === bytes.length) bytes = Buffer.concat([bytes], Math.min(4 * size, limit + 1));
      const count = fs.readSync(descriptor, bytes, size, bytes.length - size, null);
      if (count === 0) return bytes.subarray(0, size);
      size += count;
    }
    return undefined;
  } finally {
    fs.closeSync(descriptor);
  }
}

/** A settings file may name its own encoding, and that applies only where UTF-8 does not fit. */
function encodingOfSettings(bytes: Buffer, given: string | undefined): string {
  if (isUtf8(bytes)) return 'utf8';
  const named = given ?? /\b(?:encoding|e)["']?\s*:\s*["']([\w-]+)/.exec(bytes.toString('latin1'))?.[1];
  return named && isEncoding(named) ? named : 'utf8';
}

/**
 * Reads a text file however it was saved. Where it cannot, it says why in `diagnostics` and gives nothing.
 * @param given - The encoding of a file that has no byte-order mark. Default: UTF-8.
 */
export function readText(
  file: string,
  given: string | undefined,
  diagnostics: Diagnostic[],
  kind: 'source' | 'settings' = 'source',
): string | undefined {
  const report = (code: string, severity: Diagnostic['severity'], message: string, hint: string): undefined =>
    void diagnostics.push({ code, severity, message, hint, file });
  noteRead(file);
  let bytes: Buffer | undefined;
  try {
    bytes = readAtMost(file, MAX_FILE_SIZE);
    if (!bytes) {
      return report(
        'file-too-large',
        'error',
        `The file is larger than ${MAX_FILE_SIZE / MEGABYTE} MB.`,
        'If it is generated, list it in source.exclude.',
      );
    }
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return report(
      'unreadable-file',
      'error',
      `Cannot read the file (${code}).`,
      code === 'ENOENT' ? 'Check the path.' : 'Check its permissions, or exclude it.',
    );
  }

  const encoding = kind === 'settings' ? encodingOfSettings(bytes, given) : given;
  const decoded = decode(bytes, encoding);
  if ('failure' in decoded) {
    return decoded.failure === 'binary'
      ? report('binary-file', 'warning', 'The file is not text, so it was passed over.', 'List it in source.exclude.')
      : report(
          'unknown-encoding',
          'error',
          `"${encoding}" is not a known encoding.`,
          'Give -e a name such as utf8, latin1, windows-1252 or shift_jis.',
        );
  }
  if (decoded.lossy) {
    report(
      'wrong-encoding',
      'warning',
      `The file is not valid ${encoding ?? 'utf8'}, so some characters were replaced.`,
      'Save it as UTF-8, or name its encoding with -e, such as -e windows-1252.',
    );
  }
  return decoded.text;
}
