import { isAscii, isUtf8 } from 'node:buffer';
import { iconv, isEncoding, markedEncoding } from './decode.js';

/** A file's bytes as a string that gives the same bytes back, whatever they are. Only its ASCII can be read. */
export interface EditableText {
  raw: string;
  /** The name of its encoding, where that is known. */
  encoding?: string;
  /** A text in the form of `raw`; nothing if the encoding lacks one of its characters. */
  rawOf(text: string): string | undefined;
  bytesOf(raw: string): Uint8Array;
}

function utf16Text(bytes: Buffer, encoding: string): EditableText {
  const ordered = (units: Buffer): Buffer => (encoding === 'utf16be' ? Buffer.from(units).swap16() : units);
  const end = bytes.length - (bytes.length % 2);
  return {
    raw: ordered(bytes.subarray(0, end)).toString('utf16le'),
    encoding,
    rawOf: (text) => text,
    bytesOf: (raw) => Buffer.concat([ordered(Buffer.from(raw, 'utf16le')), bytes.subarray(end)]),
  };
}

function encoded(text: string, encoding: string | undefined): Buffer | undefined {
  const utf8 = Buffer.from(text);
  if (encoding === 'utf8' || isAscii(utf8)) return utf8;
  const bytes = encoding ? iconv().encode(text, encoding) : undefined;
  return encoding && bytes && iconv().decode(bytes, encoding) === text ? bytes : undefined;
}

/**
 * Opens a file's bytes for a change that leaves all others as they are.
 * @param given - The encoding of a file that has no byte-order mark and is not UTF-8.
 */
export function editableText(content: Uint8Array, given: string): EditableText {
  const bytes = Buffer.from(content);
  const marked = markedEncoding(bytes);
  if (marked?.startsWith('utf16')) return utf16Text(bytes, marked);
  const legacy = !/^(utf|ucs)/i.test(given) && isEncoding(given) ? given : undefined;
  const encoding = marked ?? (isUtf8(bytes) ? 'utf8' : legacy);
  return {
    raw: bytes.toString('latin1'),
    encoding,
    rawOf: (text) => encoded(text, encoding)?.toString('latin1'),
    bytesOf: (raw) => Buffer.from(raw, 'latin1'),
  };
}
