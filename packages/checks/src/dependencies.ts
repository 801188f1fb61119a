import type { FileIndex, ImportTarget, ParsedFile } from '@docweave/doclets';

/** Tells which names come from packages that are not being documented. */
export class Dependencies {
  readonly #graph: FileIndex['graph'];
  #names?: { specifiers: Set<string>; passedOn: Set<string | undefined> };

  constructor(graph: FileIndex['graph']) {
    this.#graph = graph;
  }

  #gather(): { specifiers: Set<string>; passedOn: Set<string | undefined> } {
    const names = { specifiers: new Set<string>(), passedOn: new Set<string | undefined>() };
    for (const file of this.#graph.modules) {
      const isOutside = ({ specifier }: ImportTarget): boolean =>
        !specifier.startsWith('.') && !this.#graph.locate(specifier, file);
      for (const { specifier } of [...file.imports.values(), ...file.reexports].filter(isOutside))
        names.specifiers.add(specifier);
      for (const { as } of file.reexports.filter(isOutside)) names.passedOn.add(as);
    }
    return names;
  }

  /** Whether some file imports from this package. */
  has(specifier: string): boolean {
    return (this.#names ??= this.#gather()).specifiers.has(specifier);
  }

  /** Whether some file exports a dependency's symbol under this name. */
  passesOn(name: string): boolean {
    return (this.#names ??= this.#gather()).passedOn.has(name);
  }

  /** Whether an import leaves the project, at once or through the re-exports of its files. */
  leadsOut({ specifier, name }: ImportTarget, from: ParsedFile, seen = new Set<ParsedFile>()): boolean {
    const file = this.#graph.locate(specifier, from);
    if (!file) return true;
    if (seen.has(file) || file.exports.has(name)) return false;
    seen.add(file);
    const named = file.reexports.find(({ as }) => as === name) ?? file.imports.get(name);
    if (named) return this.leadsOut(named, file, seen);
    return file.reexports.some((each) => each.as === undefined && this.leadsOut({ ...each, name }, file, seen));
  }
}
