import { CheckerProcess } from './checker-process.js';

/** What `outputs` keeps. */
interface Output {
  project: { options: Record<string, unknown>; root: string };
  declarations: Map<string, string>;
  loaded: string[];
  patched?: string[];
  failure?: string;
}

/** How long `outputs` waits for a fresh result. */
const PATIENCE_MS = 150;

/** What inference keeps from one build of a watch to the next. */
export class Memory {
  readonly #onLate: () => void;
  #last?: { inputs: readonly string[]; outputs: Output[] };
  #running?: Promise<void>;
  #isAwaited = false;
  #checker?: CheckerProcess;

  /** @param onLate - Hears of a result that `outputs` did not wait for. */
  constructor(onLate: () => void = () => undefined) {
    this.#onLate = onLate;
  }

  /**
   * The checker of the last build, which still has its files parsed. One that has failed is replaced.
   * @internal
   */
  checker(binary: string): CheckerProcess {
    if (!this.#checker || this.#checker.failure !== undefined) this.#checker = new CheckerProcess(binary, true);
    return this.#checker;
  }

  /** Stops the checker. */
  close(): void {
    this.#checker?.stop();
  }

  /**
   * What `compile` gives: a fresh result if it comes soon, or else the last. One run is under way at a time.
   * @param inputs - All that the outputs depend on.
   * @deprecated Builds wait for the checker, and do not use this.
   */
  async outputs(inputs: readonly string[], compile: () => Promise<Output[]>): Promise<Output[]> {
    const last = this.#last;
    if (last?.inputs.length === inputs.length && last.inputs.every((each, i) => each === inputs[i]))
      return last.outputs;
    // The run under way has older inputs, or these. The build that it asks for at its end will tell.
    if (this.#running) return last?.outputs ?? [];

    this.#running = compile().then((outputs) => {
      this.#last = { inputs, outputs };
      this.#running = undefined;
      if (!this.#isAwaited) this.#onLate();
    });
    let timer: NodeJS.Timeout | undefined;
    const patience = new Promise((resolve) => (timer = last && setTimeout(resolve, PATIENCE_MS)));
    this.#isAwaited = true;
    await Promise.race([this.#running, patience]);
    this.#isAwaited = false;
    clearTimeout(timer);
    return this.#last?.outputs ?? [];
  }
}
