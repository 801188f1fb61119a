import type { Diagnostic } from '@docweave/doclets';

/** Gathers diagnostics so that one cause, which one edit may mend, is one diagnostic. */
export class Causes {
  readonly #byCause = new Map<string, Diagnostic[]>();
  readonly #seen = new Set<string>();

  /** Without a cause, a diagnostic stands alone. */
  add(diagnostic: Diagnostic, cause?: string): void {
    const { code, file, line, column, message } = diagnostic;
    const identity = [code, file, line, column, cause ?? message].join('\n');
    if (this.#seen.has(identity)) return;
    this.#seen.add(identity);
    const key = cause === undefined ? identity : `${code}\n${cause}`;
    const group = this.#byCause.get(key);
    if (group) group.push(diagnostic);
    else this.#byCause.set(key, [diagnostic]);
  }

  list(): Diagnostic[] {
    return [...this.#byCause.values()].map((group) => {
      const [first, ...rest] = group as [Diagnostic, ...Diagnostic[]];
      if (!rest.length) return first;
      const others = rest.map(({ file, line, column }) => ({ file, line, column }));
      return { ...first, message: `${first.message} (${group.length} places)`, count: group.length, others };
    });
  }
}
