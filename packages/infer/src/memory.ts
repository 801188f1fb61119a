import type { Output } from './compiler.js';

/** How long a rebuild waits for the compiler before it goes on with the types of the build before. */
const PATIENCE_MS = 150;

/** What inference keeps from one build of a watch to the next. */
export class Memory {
  readonly #onLate: () => void;
  #last?: { inputs: readonly string[]; outputs: Output[] };
  #running?: Promise<void>;
  #isAwaited = false;

  /** @param onLate - Asks for another build, since types have come that the last one did not wait for. */
  constructor(onLate: () => void) {
    this.#onLate = onLate;
  }

  /**
   * The compiler's outputs: fresh ones if they come soon, or else the last. One run is under way at a time.
   * @param inputs - All that the outputs depend on.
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
