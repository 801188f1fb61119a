import type { Alias } from '../../parsed-file.js';

const MOST_TRIED = 8;

/** The aliases of one name. A bundle has one in each of thousands of wrappers, so they are searched and not scanned. */
export class ScopedAliases {
  /** By where they start, with the one to try first last. */
  readonly #sorted: Alias[];
  /** For each, the position of the nearest earlier one that ends later, or -1. */
  readonly #outer: number[] = [];

  constructor(aliases: readonly Alias[]) {
    this.#sorted = aliases.toReversed().sort((a, b) => a.range[0] - b.range[0]);
    for (const [position, { range }] of this.#sorted.entries()) {
      let outer = position - 1;
      while ((this.#sorted[outer]?.range[1] ?? Infinity) <= range[1]) outer = this.#outer[outer] ?? -1;
      this.#outer.push(outer);
    }
  }

  /** The first few that hold at an offset, innermost first. Without an offset, all hold. */
  at(offset: number | undefined): Alias[] {
    if (offset === undefined) return this.#sorted.slice(-MOST_TRIED).reverse();
    const holding: Alias[] = [];
    for (let at = this.#countStarted(offset) - 1, alias; holding.length < MOST_TRIED && (alias = this.#sorted[at]);) {
      const holds = offset < alias.range[1];
      if (holds) holding.push(alias);
      at = holds ? at - 1 : (this.#outer[at] ?? -1);
    }
    return holding;
  }

  #countStarted(offset: number): number {
    let [low, high] = [0, this.#sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.#sorted[middle]?.range[0] ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
