/** Turns offsets into lines and columns, so that the syntax tree need not carry them. */
export class Lines {
  readonly #text: string;
  readonly #starts = [0];

  constructor(text: string) {
    this.#text = text;
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.#starts.push(at + 1);
  }

  /** The line of an offset, counted from 1. */
  lineAt(offset: number): number {
    let low = 0;
    let high = this.#starts.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((this.#starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  startOf(line: number): number {
    return this.#starts[line - 1] ?? this.#text.length;
  }

  /** A line's text. Minified code may have thousands of problems on one line, so by default it is cut short. */
  textOf(line: number, longest = 1000): string {
    const start = this.startOf(line);
    return this.#text.slice(start, Math.min(this.startOf(line + 1), start + longest)).trimEnd();
  }
}
