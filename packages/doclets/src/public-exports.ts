import type { Doclet, ImportHint } from './doclet.js';
import type { ExportTarget, ModuleGraph } from './module-graph.js';
import type { ParsedFile, Reexport } from './parsed-file.js';
import { isWithheld } from './withheld.js';

/** Something that users import from a package, and the file that says what they get. */
export interface PublicEntry {
  specifier: string;
  /** An absolute path. */
  file: string;
  /** The folder of its package. */
  folder: string;
  /** For a declaration file: the JavaScript that it describes. */
  implementation?: string;
  /** It is one of the files that a pattern of `exports` matches. */
  isMatched?: boolean;
}

/** A name that a dependency declares, and what that says of it. */
interface Foreign {
  from: string;
  description?: string;
}

/** What an exported name stands for. */
export type Exported = { longname: string } | { namespace: ParsedFile } | Foreign;

const LONGEST_CHAIN = 200;

/** The names of the re-exports whose own comments withhold them. */
function withheldIn({ doclets, module }: ParsedFile): Set<string> {
  const isOnExport = ({ memberof, meta }: Doclet): boolean =>
    memberof === module && /^Export/.test(meta?.code.type ?? '');
  return new Set(doclets.filter((doclet) => isWithheld(doclet) && isOnExport(doclet)).map(({ name }) => name));
}

/** Tells what users get from each file. */
export class PublicExports {
  readonly #known = new Map<ParsedFile, Map<string, Exported>>();
  /** The re-exports whose file has nothing of that name, with the files that they stand in. */
  readonly unmet = new Map<Reexport, ParsedFile>();
  readonly #typeOnly = new Map<ParsedFile, Set<string>>();

  constructor(readonly graph: ModuleGraph) {}

  /** The file, or the `declare module` block in it, that an entry point is. */
  fileOf({ file, specifier }: PublicEntry): ParsedFile | undefined {
    const whole = this.graph.file(file);
    return whole?.ambientModules?.find(({ module }) => module === `module:${specifier}`) ?? whole;
  }

  /** The specifiers of the `export *` lines that lead out of the project. */
  starredDependencies(file: ParsedFile): string[] {
    const outward = [...this.graph.sourcesOf(file)].flatMap((source) =>
      source.reexports.filter(({ as, specifier }) => as === undefined && !this.graph.locate(specifier, source)),
    );
    return [...new Set(outward.map(({ specifier }) => specifier))];
  }

  /** Where a re-export that leads to no symbol of ours leaves the project. */
  #exitOf({ specifier, name, as = '' }: Reexport, from: ParsedFile, depth = 0): Foreign | undefined {
    const file = this.graph.locate(specifier, from);
    if (!file) return { from: specifier, description: from.checked?.reexports?.get(as) };
    if (depth > LONGEST_CHAIN) return undefined;
    for (const source of this.graph.sourcesOf(file)) {
      const next = source.reexports.find(({ as }) => as === name);
      if (next) return this.#exitOf(next, source, depth + 1);
    }
    const [starred] = this.starredDependencies(file);
    return starred === undefined ? undefined : { from: starred };
  }

  #described(reached: ExportTarget): Exported {
    return reached.namespace && !reached.rest
      ? { namespace: reached.namespace }
      : { longname: reached.longname + reached.rest };
  }

  /** The names that pass an `export type` on their way out of a file. */
  #typesOf(file: ParsedFile): ReadonlySet<string> {
    const known = this.#typeOnly.get(file);
    if (known) return known;
    const names = new Set(file.typeExports);
    this.#typeOnly.set(file, names);
    const named = new Set([...file.exports.keys(), ...file.reexports.map(({ as }) => as)]);
    for (const { specifier, name, as, isType } of file.reexports) {
      const source = this.graph.locate(specifier, file);
      if (!source) continue;
      if (as === undefined) {
        for (const each of isType ? this.of(source).keys() : this.#typesOf(source))
          if (!named.has(each)) names.add(each);
      } else if (isType || this.#typesOf(source).has(name)) names.add(as);
    }
    return names;
  }

  /** How users import one of an entry point's exports, whose doclets are given. */
  hintFor(file: ParsedFile, from: string, name: string, doclets: readonly Doclet[]): ImportHint {
    const isValue = doclets.some(({ kind }) => kind !== 'typedef' && kind !== 'interface');
    const isType = this.#typesOf(file).has(name) || file.importedTypedefs?.includes(name);
    return { from, name, ...(isValue && isType && { isType: true }) };
  }

  /** Every name that users can import from a file. */
  of(file: ParsedFile): ReadonlyMap<string, Exported> {
    const known = this.#known.get(file);
    if (known) return known;
    const names = new Map<string, Exported>();
    for (const source of this.graph.sourcesOf(file)) {
      const isNew = (name: string): boolean =>
        name !== '*' && !names.has(name) && (source === file || name !== 'default');
      for (const [name, longname] of source.exports) if (isNew(name)) names.set(name, { longname });
      const withheld = withheldIn(source);
      for (const reexport of source.reexports) {
        // `module.exports = require('./main')` passes the single export on, and that is the default one.
        const name = reexport.as === '*' ? 'default' : reexport.as;
        if (name === undefined || !isNew(name) || withheld.has(name)) continue;
        const reached = this.graph.follow(reexport, source);
        const foreign = reached ? undefined : this.#exitOf(reexport, source);
        if (reached && !(reexport.as === '*' && reached.namespace)) names.set(name, this.#described(reached));
        else if (foreign && reexport.as !== '*') names.set(name, foreign);
        else if (reexport.as !== '*') this.unmet.set(reexport, source);
      }
      // To TypeScript, a module exports the types that its comments define.
      for (const { kind, scope, memberof, name, longname, meta } of source.doclets)
        if (kind === 'typedef' && scope === 'inner' && memberof === source.module && !meta?.range && isNew(name))
          names.set(name, { longname });
    }
    // In the files behind an entry point such a line is only an import, and so is one for a dependency's type.
    for (const name of file.importedTypedefs ?? []) {
      const target = names.has(name) ? undefined : file.imports.get(name);
      const reached = target && this.graph.follow(target, file);
      if (reached && !reached.namespace) names.set(name, this.#described(reached));
    }
    this.#known.set(file, names);
    return names;
  }
}
