import fs from 'node:fs';
import path from 'node:path';
import type { OutputFile } from '@docweave/template-engine';
import { Failure } from '../failure.js';
import { writeWhole } from './write-whole.js';

const digestOf = (content: string | Uint8Array): string =>
  process.getBuiltinModule('node:crypto').hash('sha1', content);

/** Puts a template's files into the destination, each whole or not at all. */
export class Writer {
  readonly written = new Set<string>();
  readonly #yielded = new Set<string>();

  /**
   * @param inputs - The files that must not be overwritten.
   * @param earlier - The digests of what earlier builds of a watch wrote.
   */
  constructor(
    readonly destination: string,
    readonly inputs: ReadonlySet<string>,
    readonly earlier?: Map<string, string>,
  ) {}

  #targetOf(file: OutputFile): string {
    const target = path.resolve(this.destination, file.path);
    if (!target.startsWith(path.join(this.destination, path.sep))) {
      throw new Failure({
        code: 'outside-destination',
        message: `The template tried to write ${file.path}, which is outside the destination.`,
        hint: 'A template must yield relative paths.',
      });
    }
    if (this.inputs.has(target))
      throw new Failure({
        code: 'overwrites-input',
        message: 'The output would overwrite this input file.',
        hint: 'Choose another destination with -d.',
        file: target,
      });
    return target;
  }

  write(file: OutputFile): void {
    const target = this.#targetOf(file);
    const content = 'content' in file ? file.content : fs.readFileSync(file.copyFrom);
    const digest = this.earlier && digestOf(content);
    this.#yielded.add(target);
    if (digest && this.earlier?.get(target) === digest && fs.existsSync(target)) return;
    writeWhole(target, content);
    if (digest) this.earlier?.set(target, digest);
    this.written.add(target);
  }

  /** Removes what an earlier build of this watch wrote and this one did not. */
  removeStale(): void {
    for (const file of this.earlier?.keys() ?? []) {
      if (this.#yielded.has(file)) continue;
      fs.rmSync(file, { force: true });
      this.earlier?.delete(file);
    }
  }
}
