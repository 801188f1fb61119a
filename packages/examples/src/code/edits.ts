/** Changes to a text, given in the offsets of the original. */
export class Edits {
  readonly #edits: { start: number; end: number; text: string; rank: number }[] = [];

  /** At one offset, what closes comes before what opens, and that before what is replaced. */
  #add(start: number, end: number, text: string, rank: number): void {
    this.#edits.push({ start, end, text, rank });
  }

  replace(start: number, end: number, text: string): void {
    this.#add(start, end, text, Number.MAX_SAFE_INTEGER);
  }

  /** Puts a statement between two others. */
  insert(at: number, text: string): void {
    this.#add(at, at, text, 0);
  }

  /** Of two wraps that share an edge, the wider or else the later is outside. */
  wrap({ start, end }: { start: number; end: number }, before: string, after: string): void {
    const nesting = 1 / (end - start + 1 + this.#edits.length / 1e6);
    this.#add(start, start, before, nesting);
    this.#add(end, end, after, -nesting);
  }

  applyTo(text: string): string {
    let result = '';
    let at = 0;
    for (const edit of this.#edits.toSorted((a, b) => a.start - b.start || a.rank - b.rank)) {
      result += text.slice(at, edit.start) + edit.text;
      at = Math.max(at, edit.end);
    }
    return result + text.slice(at);
  }
}
