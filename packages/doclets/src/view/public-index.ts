import { type DocletIndex, GrowingIndex } from '../doclet-index.js';
import type { Doclet } from '../doclet.js';
import type { ImportTarget } from '../parsed-file.js';

/** The index of the package view. A name is looked up where its comment was written, and the result then renamed. */
export class PublicIndex extends GrowingIndex {
  /**
   * @param declared - Every doclet, under the names that files give.
   * @param origins - For each public longname, a doclet of `declared`.
   * @param rename - Gives the public longname for one of `declared`.
   */
  constructor(
    doclets: Iterable<Doclet>,
    readonly declared: DocletIndex,
    readonly origins: ReadonlyMap<string, Doclet>,
    readonly rename: (longname: string) => string | undefined,
  ) {
    super(doclets);
  }

  override importOf(name: string, from: Doclet): ImportTarget | undefined {
    return this.declared.importOf?.(name, from);
  }

  override resolve(name: string, from?: Doclet, asType = false): string | undefined {
    const known = name.startsWith('module:') ? super.resolve(name) : undefined;
    if (known) return known;
    const origin = from && (this.origins.get(from.reexports ?? from.longname) ?? from);
    const found = this.declared.resolve(name, origin, asType);
    // What no file declares, such as an export of a dependency, is known only here.
    const longname = found === undefined ? super.resolve(name, from, asType) : (this.rename(found) ?? found);
    return longname !== undefined && this.all(longname).length > 0 ? longname : undefined;
  }
}
