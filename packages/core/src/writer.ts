import { hash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { OutputFile } from '@docweave/template-engine';
import { Failure } from './failure.js';

/** Puts a template's files into the destination, each whole or not at all. */
export class Writer {
  readonly written = new Set<string>();
  readonly #yielded = new Set<string>();
  readonly #folders = new Set<string>();

  /** @param inputs - The files that must not be overwritten. */
  constructor(
    readonly destination: string,
    readonly inputs: ReadonlySet<string>,
    /** The digests of what earlier builds of a watch wrote. */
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
    if (this.inputs.has(target)) {
      throw new Failure({
        code: 'overwrites-input',
        message: 'The output would overwrite this input file.',
        hint: 'Choose another destination with -d.',
        file: target,
      });
    }
    return target;
  }

  /** Removes what an earlier build of this watch wrote and this one did not. */
  removeStale(): void {
    for (const file of this.earlier?.keys() ?? []) {
      if (this.#yielded.has(file)) continue;
      fs.rmSync(file, { force: true });
      this.earlier?.delete(file);
    }
  }

  write(file: OutputFile): void {
    const target = this.#targetOf(file);
    const folder = path.dirname(target);
    const draft = path.join(folder, '.docweave-draft');
    try {
      const content = 'content' in file ? file.content : fs.readFileSync(file.copyFrom);
      const digest = this.earlier && hash('sha1', content);
      this.#yielded.add(target);
      if (digest && this.earlier?.get(target) === digest && fs.existsSync(target)) return;
      if (!this.#folders.has(folder)) fs.mkdirSync(folder, { recursive: true });
      this.#folders.add(folder);
      fs.writeFileSync(draft, content);
      fs.renameSync(draft, target);
      if (digest) this.earlier?.set(target, digest);
    } catch (error) {
      if (fs.existsSync(draft)) fs.rmSync(draft);
      const { code, message } = error as NodeJS.ErrnoException;
      const hint =
        code === 'ENOSPC'
          ? 'Free some disk space and run again.'
          : 'Check that the destination is a folder that you may write to, or choose another with -d.';
      throw new Failure({ code: 'write-failed', message: `Cannot write the file: ${message}`, hint, file: target });
    }
    this.written.add(target);
  }
}
