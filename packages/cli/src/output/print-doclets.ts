import type { Doclet } from '@docweave/doclets';
import type { Stream } from './terminal.js';

const BATCH = 500;

/** Prints doclets as JSON, in pieces: the whole may be longer than a string can be. Stops when the reader has gone. */
export async function printDoclets(doclets: readonly Doclet[], stdout: Stream): Promise<void> {
  for (let start = 0; start < doclets.length; start += BATCH) {
    const items = JSON.stringify(doclets.slice(start, start + BATCH), null, 4).slice('[\n'.length, -'\n]'.length);
    const text = (start ? ',\n' : '[\n') + items + (start + BATCH < doclets.length ? '' : '\n]\n');
    if (await new Promise((resolve) => stdout.write(text, resolve))) return;
  }
}
