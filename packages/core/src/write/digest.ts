import zlib from 'node:zlib';

/** Tells whether a file still holds what was written to it. */
export const digestOf = (bytes: Uint8Array): string => `${bytes.length}-${zlib.crc32(bytes).toString(16)}`;

/** Whether bytes are those of a digest, or are what git makes of them where it checks text out with CRLF. */
export function matches(bytes: Buffer, digests: readonly unknown[]): boolean {
  if (digests.includes(digestOf(bytes))) return true;
  return (
    digests.length > 0 &&
    digests.includes(digestOf(Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')))
  );
}
