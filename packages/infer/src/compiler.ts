import { MessageChannel, Worker, receiveMessageOnPort } from 'node:worker_threads';
import { OPTIONS_NAME } from '@docweave/doclets';
import { COMPILER_PACKAGE, findCompiler } from './binary.js';
import { stopProcess } from './checker-process.js';
import { createProjectLookup } from './projects.js';
import type { CompileError, Reply, Request, VirtualFile, WorkerSetup } from './protocol.js';

const TIMEOUT_MS = 60_000;

/** Checks code that is not on disk, and waits for the result. The checker starts on first use. */
export class Compiler {
  readonly #processId = new Int32Array(new SharedArrayBuffer(4));
  readonly #replied = new Int32Array(new SharedArrayBuffer(4));
  #thread: { worker: Worker; channel: MessageChannel } | undefined;

  #start(binary: string): { worker: Worker; channel: MessageChannel } {
    const channel = new MessageChannel();
    const waiter = { port: channel.port2, replied: this.#replied };
    const workerData: WorkerSetup = {
      binary,
      processId: this.#processId,
      optionsName: OPTIONS_NAME,
      tellsSought: false,
      waiter,
    };
    const worker = new Worker(new URL('checker-worker.cjs', import.meta.url), {
      workerData,
      transferList: [channel.port2],
    });
    worker.on('error', () => undefined).unref();
    return { worker, channel };
  }

  /** The errors in one file, under `strict`. Dependencies are found from its path. */
  errorsIn(file: VirtualFile, others: readonly VirtualFile[] = []): { errors: CompileError[] } | { failure: string } {
    const binary = findCompiler();
    if (!binary) return { failure: `${COMPILER_PACKAGE} is not installed` };
    const { worker, channel } = (this.#thread ??= this.#start(binary));
    const { types, typeRoots, target, module, moduleResolution } = createProjectLookup([])(file.path).options;
    const options = {
      types,
      typeRoots,
      target,
      module,
      moduleResolution,
      strict: true,
      noEmit: true,
      skipLibCheck: true,
    };
    const texts = [file, ...others].map(({ path, text }): [string, string] => [path, text]);
    Atomics.store(this.#replied, 0, 0);
    worker.postMessage({ compile: { roots: texts.map(([path]) => path), options, texts } } satisfies Request);
    Atomics.wait(this.#replied, 0, 0, TIMEOUT_MS);
    const reply = receiveMessageOnPort(channel.port1)?.message as Reply | undefined;
    if (reply && 'value' in reply) return { errors: reply.value as CompileError[] };
    this.close();
    return { failure: reply?.failure ?? `it gave no answer for ${TIMEOUT_MS / 1000} s` };
  }

  close(): void {
    stopProcess(this.#processId);
    this.#thread?.worker.postMessage({ close: true } satisfies Request);
    this.#thread?.channel.port1.close();
    this.#thread = undefined;
  }
}
