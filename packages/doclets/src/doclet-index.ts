import path from 'node:path';
import { CONTAINER_KINDS, type Doclet } from './doclet.js';
import { ModuleGraph } from './module-graph.js';
import { NameResolver } from './name-resolver.js';
import type { ParsedFile } from './parsed-file.js';

const NONE: readonly Doclet[] = Object.freeze([]);

function push(map: Map<string, Doclet[]>, key: string, doclet: Doclet): void {
  const list = map.get(key);
  if (list) list.push(doclet);
  else map.set(key, [doclet]);
}

const FEW = 8;

function bestOf(all: readonly Doclet[]): Doclet | undefined {
  if (all.length < 2) return all[0];
  const documented = all.filter((doclet) => !doclet.undocumented);
  return documented.find(({ kind }) => kind !== 'module' && CONTAINER_KINDS.has(kind)) ?? documented[0] ?? all[0];
}

/** The absolute path of the file that a doclet comes from. */
export function sourcePathOf({ meta }: Doclet): string | undefined {
  return meta && (meta.path.endsWith(path.sep) ? meta.path : meta.path + path.sep) + meta.filename;
}

/** Whether two doclets come from one file. Cheaper than comparing their paths. */
export function shareFile(a: Doclet, b: Doclet | undefined): boolean {
  return a.meta?.filename === b?.meta?.filename && a.meta?.path === b?.meta?.path;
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
    this.#resolver = new NameResolver(
      this,
      (doclet) => this.graph.file(sourcePathOf(doclet) ?? '', doclet.meta?.range?.[0]),
      this.graph,
    );
    for (const doclet of doclets) this.add(doclet);
  }

  add(doclet: Doclet): void {
    this.doclets.push(doclet);
    if (this.#best.size) this.#best.delete(doclet.longname);
    push(this.#byLongname, doclet.longname, doclet);
    if (doclet.memberof) push(this.#byParent, doclet.memberof, doclet);
    if (doclet.importHint)
      this.#imported.set(`${doclet.importHint.from} ${doclet.importHint.name}`, doclet.reexports ?? doclet.longname);
    if (doclet.importHint && !doclet.reexports) {
      const { name } = doclet.importHint;
      this.#exports.set(name, (this.#exports.get(name) ?? new Set<string>()).add(doclet.longname));
    }
  }

  exported(name: string, entryPoint: string): string | undefined {
    return this.#imported.get(`${entryPoint} ${name}`);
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
