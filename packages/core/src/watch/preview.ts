import type { Doclet, Meta, ParsedFile } from '@docweave/doclets';
import { applyProseEdit, proseEditOf } from './prose-edits.js';

/** The files of a site that can be made one at a time, by path. */
export type Pages = ReadonlyMap<string, () => string>;

/** A file's parse, and the way to a new one. */
export interface KeptParse {
  file: ParsedFile;
  parse(): ParsedFile;
}

/** One build's symbols, and the way to their pages. It follows edits to words without another build. */
export class Preview {
  readonly #doclets: readonly Doclet[];
  readonly #parses: Map<string, KeptParse>;
  /** The places that the symbols have are those of a file's first parse, however often it is edited. */
  readonly #places = new Map<string, Meta[]>();

  constructor(
    doclets: readonly Doclet[],
    parses: ReadonlyMap<string, KeptParse>,
    readonly pages: () => Pages,
  ) {
    this.#doclets = doclets;
    this.#parses = new Map(parses);
  }

  /** Takes in the changes of some files, if all are sources in which only words have changed. Says whether it did. */
  patch(paths: readonly string[]): boolean {
    const sources = Array.from(this.#parses.values(), ({ file }) => file.text ?? '');
    const edits = paths.flatMap((path) => {
      const old = this.#parses.get(path);
      const now = old && { file: old.parse(), parse: old.parse };
      const edit = now && proseEditOf(old.file, now.file, sources);
      return edit ? { path, now, ...edit } : [];
    });
    if (edits.length === 0 || edits.length < paths.length) return false;
    for (const { path, now, texts, places } of edits) {
      const shown = this.#places.get(path) ?? places.map(([old]) => old);
      applyProseEdit({ texts, places: places.map(([old, place], i) => [shown[i] ?? old, place]) }, this.#doclets);
      this.#places.set(path, shown);
      this.#parses.set(path, now);
    }
    return true;
  }
}
