import { once } from 'node:events';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type * as Crypto from 'node:crypto';
import type { Worker } from 'node:worker_threads';
import type { OutputFile } from '@docweave/template-engine';
import { Failure } from './failure.js';
import { type WriteFault, writeWhole } from './threads/write-whole.js';

const digestOf = (content: string | Uint8Array): string =>
  (createRequire(import.meta.url)('node:crypto') as typeof Crypto).hash('sha1', content);

function fail({ target, code, message }: WriteFault): never {
  const hint =
    code === 'ENOSPC'
      ? 'Free some disk space and run again.'
      : 'Check that the destination is a folder that you may write to, or choose another with -d.';
  throw new Failure({ code: 'write-failed', message: `Cannot write the file: ${message}`, hint, file: target });
}

/** Puts a template's files into the destination, each whole or not at all. */
export class Writer {
  readonly written = new Set<string>();
  readonly #yielded = new Set<string>();
  readonly #folders = new Set<string>();
  #worker?: Worker;

  /**
   * @param inputs - The files that must not be overwritten.
   * @param earlier - The digests of what earlier builds of a watch wrote.
   */
  constructor(
    readonly destination: string,
    readonly inputs: ReadonlySet<string>,
    readonly earlier?: Map<string, string>,
  ) {}

  /** Leaves the disk to another thread, so that this one can go on rendering. */
  async useThread(): Promise<void> {
    const threads = await import('node:worker_threads');
    this.#worker = new threads.Worker(new URL('write-worker.js', import.meta.url), { execArgv: [] });
  }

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
    const fault = this.#worker
      ? void this.#worker.postMessage([target, content])
      : writeWhole(target, content, this.#folders);
    if (fault) fail(fault);
    if (digest) this.earlier?.set(target, digest);
    this.written.add(target);
  }

  /** Waits until all is on disk. */
  async finish(): Promise<void> {
    if (!this.#worker) return;
    this.#worker.postMessage(null);
    const [fault] = (await once(this.#worker, 'message')) as [WriteFault | undefined];
    await this.#worker.terminate();
    if (fault) fail(fault);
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
