import { createRequire } from 'node:module';
import type * as Iconv from 'iconv-lite';
import { normalized } from './normalized.js';

/** A file's text, or why it has none. */
export type Decoded = { text: string; lossy: boolean } | { failure: 'binary' | 'unknown-encoding' };

const SNIFFED_BYTES = 8000;

export const iconv = (): typeof Iconv => createRequire(import.meta.url)('iconv-lite') as typeof Iconv;

export const isEncoding = (name: string): boolean => iconv().encodingExists(name);

export function markedEncoding(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf16be';
  // Source text starts with ASCII, whose UTF-16 form has every other byte zero.
  if (bytes[0] && bytes[1] === 0 && bytes[2] && bytes[3] === 0) return 'utf16le';
  if (bytes[0] === 0 && bytes[1] && bytes[2] === 0 && bytes[3]) return 'utf16be';
  return undefined;
}

/** Decodes a file, with `\n` for every line ending. A byte-order mark wins over `encoding`. */
export function decode(bytes: Buffer, encoding = 'utf8'): Decoded {
  const actual = markedEncoding(bytes) ?? encoding;
  let text: string;
  if (/^utf-?8$/i.test(actual)) text = bytes.toString('utf8');
  else {
    if (!isEncoding(actual)) return { failure: 'unknown-encoding' };
    text = iconv().decode(bytes, actual);
  }
  const replaced = text.includes('\uFFFD') && !bytes.includes('\uFFFD');
  const start = text.slice(0, SNIFFED_BYTES);
  // Source may hold a literal NUL, but not together with undecodable bytes, nor many of them.
  if (start.includes('\0') && (replaced || start.split('\0').length > 8)) return { failure: 'binary' };
  return { text: normalized(text), lossy: replaced };
}
