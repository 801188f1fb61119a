import fs from 'node:fs';
import path from 'node:path';
import type { Diagnostic } from '@docweave/doclets';
import { isInside, slashed } from '@docweave/files';
import type { OutputFile } from '@docweave/template-engine';
import { Failure } from '../failure.js';
import { Backups } from './backups.js';
import { digestOf, matches } from './digest.js';
import { type BuildSource, identify } from './identity.js';
import { Ledger } from './ledger.js';
import { isGenerated } from './marks.js';
import { realPath } from './real-path.js';
import { removeStale } from './stale.js';
import { writeWhole } from './write-whole.js';

const MOST_BYTES_PER_UNIT = 3;
const SCRATCH_SIZE = 2 ** 22;

/** What a writer needs to know of its build. */
export interface WriterSettings extends BuildSource {
  destination: string;
  /** The files that must be neither overwritten nor deleted. */
  inputs: readonly string[];
  /** The digests of what earlier builds of a watch wrote, by absolute path. */
  earlier?: Map<string, string>;
  report(diagnostic: Diagnostic): void;
}

/**
 * Puts a template's files into the destination, each whole or not at all, and loses none that is the user's.
 * A thread for this would gain under 3%.
 */
export class Writer {
  /** While watching, only those that changed. */
  readonly written = new Set<string>();
  readonly #settings: WriterSettings;
  readonly #yielded = new Set<string>();
  readonly #prepared = new Set<string>();
  /** For each folder, whether it really is in the destination. */
  readonly #folders = new Map<string, boolean>();
  readonly #ledger: Ledger;
  readonly #backups: Backups;
  readonly #isNew: boolean;
  /** The length of the destination's path, with its separator. */
  readonly #prefixLength: number;
  readonly #scratch = Buffer.allocUnsafe(SCRATCH_SIZE);
  #readScratch?: Buffer;
  #realInputs?: Set<string>;

  constructor(settings: WriterSettings) {
    const { destination, cwd } = settings;
    this.#settings = settings;
    this.#ledger = new Ledger(destination, identify(settings, destination), cwd);
    this.#backups = new Backups(destination, cwd);
    this.#isNew = !fs.existsSync(destination);
    this.#prefixLength = path.join(destination, path.sep).length;
  }

  readonly #isInput = (file: string): boolean =>
    (this.#realInputs ??= new Set(this.#settings.inputs.map(realPath))).has(realPath(file));

  /** The bytes of a text, valid until the next call. */
  #encoded(text: string): Uint8Array {
    const fits = MOST_BYTES_PER_UNIT * text.length <= this.#scratch.length;
    return fits ? this.#scratch.subarray(0, this.#scratch.write(text)) : Buffer.from(text);
  }

  /** The bytes of a file, valid until the next call. A buffer for each would stay in memory long after it was read. */
  #read(file: string, size: number): Buffer {
    if (size >= SCRATCH_SIZE) return fs.readFileSync(file);
    const bytes = (this.#readScratch ??= Buffer.allocUnsafe(SCRATCH_SIZE));
    const descriptor = fs.openSync(file, 'r');
    try {
      return bytes.subarray(0, fs.readSync(descriptor, bytes));
    } finally {
      fs.closeSync(descriptor);
    }
  }

  #staysInside(folder: string): boolean {
    const { destination, report } = this.#settings;
    if (folder === destination || this.#isNew) return true;
    if (this.#folders.has(folder)) return this.#folders.get(folder) === true;
    const isParentInside = this.#staysInside(path.dirname(folder));
    const stays = isParentInside && isInside(realPath(folder), realPath(destination));
    this.#folders.set(folder, stays);
    if (isParentInside && !stays) {
      const message = 'This link leads out of the destination, so the files that belong below it are not written.';
      const hint = 'Remove the link, or choose another destination with -d.';
      report({ code: 'outside-destination', severity: 'error', message, hint, file: folder });
    }
    return stays;
  }

  /** Keeps a copy of what is about to be replaced, unless a generator wrote it. */
  #protect(target: string, name: string, present: Buffer | undefined): void {
    if (this.#isInput(target)) {
      const message = 'The output would overwrite this input file.';
      throw new Failure({
        code: 'overwrites-input',
        message,
        hint: 'Choose another destination with -d.',
        file: target,
      });
    }
    const digests = this.#ledger.digestsOf(name);
    if (present && !fs.lstatSync(target).isSymbolicLink()) {
      if (present.length === 0 || matches(present, digests)) return;
      // An edited page still bears its mark, so a mark counts only where the ledger does not know the file.
      if (digests.length === 0 && isGenerated(name, present.toString())) return;
    }
    const copy = this.#backups.keep(target, name);
    const shown = isInside(copy, this.#settings.cwd) ? path.relative(this.#settings.cwd, copy) : copy;
    this.#settings.report({
      code: 'replaced-file',
      severity: 'warning',
      message: `${digests.length ? 'This file was edited after docweave wrote it' : 'docweave did not write this file'}. It is replaced, and a copy is at ${shown}.`,
      hint: 'Keep your own files under other names, or give the output a folder of its own with -d.',
      file: target,
    });
  }

  /** Puts bytes in a file. One that already holds them is left alone, so that a deploy sees no change. */
  #put(target: string, name: string, bytes: Uint8Array, digest: string): void {
    const stats = this.#isNew ? undefined : fs.lstatSync(target, { throwIfNoEntry: false });
    if (stats && !stats.isDirectory()) {
      const file = stats.isSymbolicLink() ? fs.statSync(target, { throwIfNoEntry: false }) : stats;
      const present = file?.isFile() ? this.#read(target, file.size) : undefined;
      if (present?.equals(bytes)) return;
      this.#protect(target, name, present);
    }
    this.#ledger.announce(name, digest);
    writeWhole(target, bytes, this.#prepared);
  }

  write(file: OutputFile): void {
    const { destination, earlier } = this.#settings;
    const target = path.resolve(destination, file.path);
    if (target === destination || !isInside(target, destination)) {
      const message = `The template tried to write ${file.path}, which is outside the destination.`;
      throw new Failure({ code: 'outside-destination', message, hint: 'A template must yield relative paths.' });
    }
    if ('saved' in file) return void this.written.add(target);
    const name = slashed(target.slice(this.#prefixLength));
    this.#yielded.add(name);
    // A file that is already in its place is the user's, and stays off the ledger.
    if ('copyFrom' in file && realPath(file.copyFrom) === realPath(target)) return void this.#ledger.files.delete(name);
    if (!this.#staysInside(path.dirname(target))) return;

    const content = 'content' in file ? file.content : fs.readFileSync(file.copyFrom);
    const bytes = typeof content === 'string' ? this.#encoded(content) : content;
    const digest = digestOf(bytes);
    if (earlier?.get(target) !== digest || !fs.existsSync(target)) {
      this.#put(target, name, bytes, digest);
      earlier?.set(target, digest);
      this.written.add(target);
    }
    this.#ledger.files.set(name, digest);
  }

  /** Removes what this build wrote here earlier and no longer makes, and gives the paths. */
  removeStale(): string[] {
    return removeStale(this.#settings.destination, this.#ledger, this.#yielded, this.#isInput);
  }

  /** Records what was written, for the next build to clean up after. */
  finish(): void {
    this.#ledger.save();
  }
}
