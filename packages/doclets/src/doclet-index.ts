import { CONTAINER_KINDS, type Doclet, type ImportHint } from './doclet.js';
import { ModuleGraph } from './module-graph.js';
import { NameResolver } from './name-resolver.js';
import type { ImportTarget, ParsedFile } from './parsed-file.js';

const NONE: readonly Doclet[] = Object.freeze([]);

function push(map: Map<string, Doclet[]>, key: string, doclet: Doclet): void {
  const list = map.get(key);
  if (list) list.push(doclet);
  else map.set(key, [doclet]);
}

const FEW = 8;

function bestOf(all: readonly Doclet[]): Doclet | undefined {
  if (all.length < 2) return all[0];
  let documented: Doclet | undefined;
  for (const doclet of all) {
    if (doclet.undocumented) continue;
    if (doclet.kind !== 'module' && CONTAINER_KINDS.has(doclet.kind)) return doclet;
    documented ??= doclet;
  }
  return documented ?? all[0];
}

/** Finds doclets by name or parent without scanning them all. */
export interface DocletIndex {
  /** In source order, followed by inherited and other copies. */
  readonly doclets: readonly Doclet[];
  /** Every doclet of a longname. Overloads share one, and so do a module and its default export. */
  all(longname: string): readonly Doclet[];
  /** The doclet that best stands for a longname: a documented one, and a class before its module. */
  get(longname: string): Doclet | undefined;
  /** The doclets whose `memberof` is this longname. */
  members(longname: string): readonly Doclet[];
  /**
   * The longname that a reader of `from`'s comment would take `name` to mean: looked up in the enclosing
   * class, the module, the file's imports, then globally. With `asType`, methods and properties are passed over.
   */
  resolve(name: string, from?: Doclet, asType?: boolean): string | undefined;
  /** The longname of what an entry point exports under a name. */
  exported?(name: string, entryPoint: string): string | undefined;
  /** What `from`'s file imports from a dependency under a name. */
  importOf?(name: string, from: Doclet): ImportTarget | undefined;
}

/** The index, open for the resolve passes to add to. */
export class GrowingIndex implements DocletIndex {
  readonly doclets: Doclet[] = [];
  readonly graph: ModuleGraph;
  readonly #byLongname = new Map<string, Doclet[]>();
  readonly #byParent = new Map<string, Doclet[]>();
  /** The longnames that are exported under each name. */
  readonly #exports = new Map<string, Set<string>>();
  /** By entry point and name. */
  readonly #imported = new Map<string, string>();
  readonly #best = new Map<string, Doclet | undefined>();
  readonly #resolver: NameResolver;

  constructor(doclets: Iterable<Doclet>, files: readonly ParsedFile[] = []) {
    this.graph = new ModuleGraph(files);
    this.#resolver = new NameResolver(this, this.graph);
    for (const doclet of doclets) this.add(doclet);
  }

  add(doclet: Doclet): void {
    this.doclets.push(doclet);
    if (this.#best.size) this.#best.delete(doclet.longname);
    push(this.#byLongname, doclet.longname, doclet);
    if (doclet.memberof) push(this.#byParent, doclet.memberof, doclet);
    if (doclet.importHint) this.#addExport(doclet, doclet.importHint);
  }

  #addExport({ longname, reexports }: Doclet, { from, name }: ImportHint): void {
    this.#imported.set(`${from} ${name}`, reexports ?? longname);
    const longnames = this.#exports.get(name) ?? new Set<string>();
    this.#exports.set(name, reexports ? longnames : longnames.add(longname));
  }

  /** To be called once doclets have changed in a way that bears on what names mean. */
  forgetNames(): void {
    this.#resolver.forget();
  }

  isExportName(name: string): boolean {
    return this.#exports.has(name);
  }

  exported(name: string, entryPoint: string): string | undefined {
    return this.#imported.get(`${entryPoint} ${name}`);
  }

  importOf(name: string, from: Doclet): ImportTarget | undefined {
    const file = this.graph.fileOf(from);
    const imported = file?.imports.get(name);
    return file && imported && !imported.specifier.startsWith('.') && !this.graph.locate(imported.specifier, file)
      ? imported
      : undefined;
  }

  onlyExport(name: string): string | undefined {
    const [first, second] = this.#exports.get(name) ?? [];
    return second === undefined ? first : undefined;
  }

  all(longname: string): readonly Doclet[] {
    return this.#byLongname.get(longname) ?? NONE;
  }

  get(longname: string): Doclet | undefined {
    const all = this.all(longname);
    if (all.length <= FEW) return bestOf(all);
    // Thousands of files may share one module, and each of their symbols asks for it.
    if (!this.#best.has(longname)) this.#best.set(longname, bestOf(all));
    return this.#best.get(longname);
  }

  members(longname: string): readonly Doclet[] {
    return this.#byParent.get(longname) ?? NONE;
  }

  resolve(name: string, from?: Doclet, asType = false): string | undefined {
    return this.#resolver.resolve(name, from, asType);
  }
}

/** An index that also knows what files import and export. */
export interface FileIndex extends DocletIndex {
  readonly graph: Pick<ModuleGraph, 'exportsOf' | 'file' | 'follow' | 'locate' | 'module' | 'modules'>;
}

/**
 * Indexes doclets, such as those read back from `-X` output.
 * @param files - Those that the doclets come from. With them, names are also looked up through imports.
 */
export function indexDoclets(doclets: Iterable<Doclet>, files: readonly ParsedFile[] = []): FileIndex {
  return new GrowingIndex(doclets, files);
}
