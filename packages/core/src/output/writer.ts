import fs from 'node:fs';
import path from 'node:path';
import type { OutputFile } from '@docweave/template-engine';
import { Failure } from '../failure.js';
import { Ledger, digestOf } from './ledger.js';
import { writeWhole } from './write-whole.js';

const MOST_BYTES_PER_UNIT = 3;

/** Where a path leads once its links are followed. A path that does not exist leads to itself. */
function realPath(file: string): string {
  return fs.existsSync(file) ? fs.realpathSync.native(file) : file;
}

/** Puts a template's files into the destination, each whole or not at all. */
export class Writer {
  readonly written = new Set<string>();
  readonly #yielded = new Set<string>();
  readonly #folders = new Set<string>();
  readonly #ledger: Ledger;
  readonly #isNew: boolean;
  readonly #scratch = Buffer.allocUnsafe(2 ** 22);
  #realInputs?: Set<string>;

  /**
   * @param inputs - The files that must be neither overwritten nor deleted.
   * @param earlier - The digests of what earlier builds of a watch wrote, by absolute path.
   */
  constructor(
    readonly destination: string,
    template: string,
    readonly inputs: readonly string[],
    readonly earlier?: Map<string, string>,
  ) {
    this.#ledger = new Ledger(destination, template);
    this.#isNew = !fs.existsSync(destination);
  }

  /** A path's name inside the destination, unless it leads out of it. */
  #nameOf(target: string): string | undefined {
    const inside = this.destination.endsWith(path.sep) ? this.destination : this.destination + path.sep;
    return target.startsWith(inside) ? target.slice(inside.length).replaceAll(path.sep, '/') : undefined;
  }

  #isInput(target: string): boolean {
    return !this.#isNew && (this.#realInputs ??= new Set(this.inputs.map(realPath))).has(realPath(target));
  }

  /** The bytes of a text, valid until the next call. */
  #encoded(text: string): Uint8Array {
    const fits = MOST_BYTES_PER_UNIT * text.length <= this.#scratch.length;
    return fits ? this.#scratch.subarray(0, this.#scratch.write(text)) : Buffer.from(text);
  }

  write(file: OutputFile): void {
    const target = path.resolve(this.destination, file.path);
    const name = this.#nameOf(target);
    if (!name) {
      const message = `The template tried to write ${file.path}, which is outside the destination.`;
      throw new Failure({ code: 'outside-destination', message, hint: 'A template must yield relative paths.' });
    }
    const content = 'content' in file ? file.content : fs.readFileSync(file.copyFrom);
    const bytes = typeof content === 'string' ? this.#encoded(content) : content;
    const digest = digestOf(bytes);
    this.#yielded.add(name);
    if (this.earlier?.get(target) !== digest || !fs.existsSync(target)) {
      // A file that is already in its place is the user's, and stays off the ledger.
      if ('copyFrom' in file && realPath(file.copyFrom) === realPath(target))
        return void this.#ledger.files.delete(name);
      if (this.#isInput(target)) {
        const message = 'The output would overwrite this input file.';
        throw new Failure({
          code: 'overwrites-input',
          message,
          hint: 'Choose another destination with -d.',
          file: target,
        });
      }
      writeWhole(target, bytes, this.#folders);
      this.earlier?.set(target, digest);
      this.written.add(target);
    }
    this.#ledger.files.set(name, digest);
  }

  /** Whether a file of the ledger is still as it was written, and is nothing else by now. */
  #isUntouched(name: string, digest: unknown): boolean {
    const file = path.resolve(this.destination, name);
    return (
      this.#nameOf(file) === name &&
      fs.existsSync(file) &&
      fs.lstatSync(file).isFile() &&
      realPath(file) === path.join(realPath(this.destination), name) &&
      !this.#isInput(file) &&
      digestOf(fs.readFileSync(file)) === digest
    );
  }

  /** Removes what the template wrote here earlier and no longer yields, unless someone has changed it since. */
  removeStale(): void {
    const stale = [...this.#ledger.files].filter(([name]) => !this.#yielded.has(name));
    if (stale.length === 0 || this.#yielded.size === 0) return;
    // On a disk that ignores case, a stale name may lead to a current file.
    const current = new Set([...this.#yielded].map((name) => realPath(path.join(this.destination, name))));
    for (const [name, digest] of stale) {
      this.#ledger.files.delete(name);
      const file = path.join(this.destination, name);
      if (!this.#isUntouched(name, digest) || current.has(realPath(file))) continue;
      fs.rmSync(file);
      let folder = path.dirname(file);
      for (; this.#nameOf(folder) && fs.readdirSync(folder).length === 0; folder = path.dirname(folder))
        fs.rmdirSync(folder);
    }
  }

  /** Records what was written, for the next build to clean up after. */
  finish(): void {
    this.#ledger.save();
  }
}
