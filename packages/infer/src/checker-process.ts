import { Worker } from 'node:worker_threads';
import { OPTIONS_NAME } from '@docweave/doclets';
import type { Answer, AskRequest, OpenRequest, Opened, Reply, Request, Resolution, WorkerSetup } from './protocol.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Ends the checker's process, whose id its thread has stored. */
export function stopProcess(processId: Int32Array): void {
  const id = Atomics.exchange(processId, 0, 0);
  try {
    if (id) process.kill(id, 'SIGKILL');
  } catch {
    // It has ended by itself.
  }
}

/** TypeScript's checker in a process of its own, and the thread that talks to it. Requests are worked off in order. */
export class CheckerProcess {
  /** Why it has stopped, as the end of a sentence. From then on, requests get no value. */
  failure: string | undefined;
  /** The file that it was asked about when it hung or crashed. */
  failedAt: string | undefined;
  readonly #worker: Worker;
  readonly #processId = new Int32Array(new SharedArrayBuffer(4));
  readonly #waiting: { file?: string; resolve(value: unknown): void }[] = [];
  #timer: NodeJS.Timeout | undefined;

  constructor(binary: string, tellsSought = false) {
    const workerData: WorkerSetup = { binary, tellsSought, processId: this.#processId, optionsName: OPTIONS_NAME };
    this.#worker = new Worker(new URL('checker-worker.cjs', import.meta.url), { workerData })
      .on('message', (reply: Reply) => this.#receive(reply))
      .on('error', (error) => this.stop(error.message));
    this.#worker.unref();
    process.prependOnceListener('exit', this.#kill);
  }

  readonly #kill = (): void => stopProcess(this.#processId);

  /** A checker that hangs would outlive the command. The signal then takes its course. */
  readonly #onSignal = (signal: NodeJS.Signals): void => {
    this.stop();
    process.off(signal, this.#onSignal);
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };

  #receive(reply: Reply): void {
    this.#timer?.refresh();
    if ('failure' in reply) this.#fail(reply.failure.split('\n')[0]?.slice(0, 200) ?? '');
    else this.#waiting.shift()?.resolve(reply.value);
  }

  #fail(cause: string): void {
    if (this.failure === undefined) this.failedAt = this.#waiting[0]?.file;
    this.stop(cause);
  }

  #request<Value>(request: Request): Promise<Value | undefined> {
    if (this.failure !== undefined) return Promise.resolve(undefined);
    this.#worker.postMessage(request);
    return new Promise((resolve) =>
      this.#waiting.push({ file: 'ask' in request ? request.ask.file : undefined, resolve }),
    );
  }

  /** Whether the last program's options lead the checker to the same files. */
  confirm(confirm: Resolution[]): Promise<boolean | undefined> {
    return this.#request({ confirm });
  }

  open(open: OpenRequest): Promise<Opened | undefined> {
    return this.#request({ open });
  }

  ask(ask: AskRequest): Promise<(Answer | undefined)[] | undefined> {
    return this.#request({ ask });
  }

  /** Waits for replies, and stops the checker where it is silent for `timeout` milliseconds. */
  async within<Value>(timeout: number, replies: Promise<Value>): Promise<Value> {
    this.#timer = setTimeout(() => this.#fail(`it gave no answer for ${timeout / 1000} s`), timeout);
    for (const signal of SIGNALS) process.prependListener(signal, this.#onSignal);
    try {
      return await replies;
    } finally {
      for (const signal of SIGNALS) process.off(signal, this.#onSignal);
      clearTimeout(this.#timer);
      this.#timer = undefined;
    }
  }

  stop(cause = 'it was stopped'): void {
    if (this.failure !== undefined) return;
    this.failure = cause;
    this.#kill();
    this.#worker.postMessage({ close: true } satisfies Request);
    this.#worker.once('exit', () => process.off('exit', this.#kill));
    for (const { resolve } of this.#waiting.splice(0)) resolve(undefined);
  }
}
