import fs from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { Failure } from '../failure.js';
import { isWanted, writeInside } from './files.js';

const BLOCK = 512;
const MOST_BYTES = 2 ** 30;

function unpack(archive: Buffer, folder: string): void {
  let longName: string | undefined;
  for (let at = 0; archive[at] !== 0;) {
    const field = (start: number, length: number): string =>
      archive.toString('utf8', at + start, at + start + length).split('\0')[0] ?? '';
    const size = /^[0-7]+$/.test(field(124, 12).trim()) ? parseInt(field(124, 12), 8) : NaN;
    if (!(at + BLOCK + size <= archive.length)) throw new Error('it is cut short, or is no tar archive');
    const content = archive.subarray(at + BLOCK, at + BLOCK + size);
    const kind = field(156, 1);
    const name = longName ?? [field(257, 6) === 'ustar' && field(345, 155), field(0, 100)].filter(Boolean).join('/');
    longName = undefined;
    if (kind === 'x') longName = /^\d+ path=(.*)$/m.exec(content.toString())?.[1];
    else if (kind === 'L') longName = content.toString().split('\0')[0];
    else if ((kind === '0' || kind === '') && isWanted(name)) {
      // npm puts everything in one top folder.
      if (!writeInside(folder, name.replace(/^(\.\/)?[^/]+\//, ''), content))
        throw new Error(`${name} leads out of it`);
    }
    at += BLOCK + Math.ceil(size / BLOCK) * BLOCK;
  }
}

/** Unpacks the sources of what `npm pack` made. Links are left out, so nothing can land outside the folder. */
export function extractTarball(file: string, folder: string): void {
  try {
    const bytes = fs.readFileSync(file);
    unpack(bytes[0] === 0x1f ? gunzipSync(bytes, { maxOutputLength: MOST_BYTES }) : bytes, folder);
  } catch (error) {
    const message = `Cannot unpack the old version: ${(error as Error).message}.`;
    throw new Failure({ code: 'diff-unreadable', file, message, hint: 'Give --diff a tarball that npm pack made.' });
  }
}
