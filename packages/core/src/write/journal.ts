import fs from 'node:fs';
import path from 'node:path';
import { isInside } from '@docweave/files';
import type { BuildIdentity } from './identity.js';
import { realPath } from './real-path.js';
import { asWriteFailure, isRunning, removeDrafts } from './write-whole.js';

const PREFIX = '.docweave-journal-';

/** What a build had set out to write when it was last heard of. */
export interface JournalEntries {
  file: string;
  isAbandoned: boolean;
  identity: unknown;
  files: [name: string, digest: string][];
}

function parsed(line: string): unknown[] {
  try {
    return [JSON.parse(line)];
  } catch {
    // A kill may cut the last line short.
    return [];
  }
}

function entriesIn(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    // It is new, or else the first write will say what is wrong with it.
    return [];
  }
}

export function readJournals(destination: string): JournalEntries[] {
  return entriesIn(destination)
    .filter((entry) => entry.name.startsWith(PREFIX) && entry.isFile())
    .map(({ name }) => {
      const file = path.join(destination, name);
      const [identity, ...lines] = fs.readFileSync(file, 'utf8').split('\n').flatMap(parsed);
      const files = lines.filter(
        (line): line is [string, string] => Array.isArray(line) && typeof line[0] === 'string',
      );
      return { file, identity, files, isAbandoned: !isRunning(Number(name.slice(PREFIX.length))) };
    });
}

/** Removes a killed build's journal, and the draft of the file that it was writing. */
export function removeJournal({ file, files }: JournalEntries): void {
  const folder = path.dirname(path.join(path.dirname(file), files.at(-1)?.[0] ?? 'any'));
  if (isInside(realPath(folder), realPath(path.dirname(file)))) removeDrafts(folder);
  fs.rmSync(file, { force: true });
}

/** Notes each file before it is written, so that a build that is killed can still be cleaned up after. */
export class Journal {
  readonly #file: string;
  #descriptor?: number;

  constructor(
    destination: string,
    readonly identity: BuildIdentity,
  ) {
    this.#file = path.join(destination, PREFIX + process.pid);
  }

  note(name: string, digest: string): void {
    try {
      if (this.#descriptor === undefined) {
        fs.mkdirSync(path.dirname(this.#file), { recursive: true });
        fs.rmSync(this.#file, { force: true });
        this.#descriptor = fs.openSync(this.#file, 'wx');
        fs.writeSync(this.#descriptor, `${JSON.stringify(this.identity)}\n`);
      }
      fs.writeSync(this.#descriptor, `${JSON.stringify([name, digest])}\n`);
    } catch (error) {
      throw asWriteFailure(error, path.join(path.dirname(this.#file), name));
    }
  }

  /** For when the ledger holds all that was noted. */
  discard(): void {
    if (this.#descriptor === undefined) return;
    fs.closeSync(this.#descriptor);
    fs.rmSync(this.#file, { force: true });
  }
}
