import { type Doclet, type ParsedFile, type PublicEntry, resolveFiles } from '@docweave/doclets';
import { gapsIn, isWithheld, lineOf } from './gaps.js';

/** Of several doclets with one longname, the one that is shown. */
function byLongname(doclets: readonly Doclet[]): Map<string, Doclet> {
  const found = new Map<string, Doclet>();
  for (const doclet of doclets)
    if (!doclet.undocumented || !found.has(doclet.longname)) found.set(doclet.longname, doclet);
  return found;
}

/** The longnames of a file's symbols that lack a type, or have a member that does. */
function incompleteIn(file: ParsedFile): Set<string> {
  // Whether a value can be followed to its declaration is known only once all files are there.
  const gaps = gapsIn(file).filter(
    ({ scope, undocumented, memberof, valueFrom }) =>
      scope !== 'inner' && !valueFrom && (!undocumented || memberof === file.module),
  );
  const known = byLongname(gaps.length ? file.doclets : []);
  const lines = gaps.map((gap) => lineOf(gap, known)).filter((line) => !line.some(isWithheld));
  return new Set(lines.flat().map(({ longname }) => longname));
}

/** Follows exports from the entry points while files are still being parsed, and tells of each that lacks a type. */
export class ExportTracker {
  readonly #parsed = new Map<string, { file: ParsedFile; incomplete?: Set<string> }>();
  /** The names under which each file's exports are public. `*` is all of them. */
  readonly #wanted = new Map<string, Set<string>>();
  readonly #onGap: (file: string) => void;

  constructor(entries: readonly PublicEntry[], onGap: (file: string) => void) {
    this.#onGap = onGap;
    for (const { file } of entries) this.#wanted.set(file, new Set('*'));
  }

  add(file: ParsedFile): void {
    this.#parsed.set(file.path, { file });
    const queue = [...(this.#wanted.get(file.path) ?? [])].map((name) => [file.path, name] as const);
    for (const [path, name] of queue)
      for (const [next, nextName] of this.#visit(path, name)) {
        const names = this.#wanted.get(next) ?? new Set();
        if (names.has(nextName) || names.has('*')) continue;
        this.#wanted.set(next, names.add(nextName));
        queue.push([next, nextName]);
      }
  }

  /** Looks at an export, and gives the files and names that it is passed on from. */
  #visit(path: string, name: string): (readonly [string, string])[] {
    const parsed = this.#parsed.get(path);
    if (!parsed) return [];
    const { exports, reexports, resolved } = parsed.file;
    const own = name === '*' ? [...exports.values()] : [exports.get(name) ?? []].flat();
    if (own.some((longname) => (parsed.incomplete ??= incompleteIn(parsed.file)).has(longname))) this.#onGap(path);
    if (name !== '*' && own.length > 0) return [];
    return reexports.flatMap(({ as, name: original, specifier }) => {
      const target = resolved?.get(specifier);
      if (!target || (name !== '*' && as !== undefined && as !== name)) return [];
      return [[target, as === undefined ? name : original] as const];
    });
  }
}

/** Which of some files leave out a type that the package view shows. Only the resolve passes know, so a copy is resolved. */
export function withPublicGaps(
  candidates: readonly ParsedFile[],
  files: readonly ParsedFile[],
  entries: readonly PublicEntry[],
): ParsedFile[] {
  const copies = new Map(files.map((file) => [file, { ...file, doclets: file.doclets.map((each) => ({ ...each })) }]));
  const { doclets } = resolveFiles([...copies.values()], { modules: true, isPackageView: true, entries });
  const known = byLongname(doclets);
  const isShown = (doclet: Doclet): boolean => !doclet.unexported && !doclet.undocumented && !isWithheld(doclet);
  return candidates.filter((file) => gapsIn(copies.get(file) ?? file).some((gap) => lineOf(gap, known).every(isShown)));
}
