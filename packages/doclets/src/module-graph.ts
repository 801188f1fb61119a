import path from 'node:path';
import type { Doclet } from './doclet.js';
import type { ImportTarget, ParsedFile } from './parsed-file.js';
import { shareFile, sourcePathOf } from './source-path.js';

/** A longname, and the steps still to take from it. */
export interface ExportTarget {
  longname: string;
  rest: string;
  /** Present where it is a whole module, rather than the single export that shares its longname. */
  namespace?: ParsedFile;
}

const LONGEST_CHAIN = 200;
const EXTENSIONS = ['.js', '.ts', '.tsx', '.jsx', '.mjs', '.mts', '.cjs', '.cts', '.d.ts', '.d.mts', '.d.cts'];

/** Follows imports and exports from file to file. */
export class ModuleGraph {
  readonly #byPath = new Map<string, ParsedFile>();
  readonly #byModule = new Map<string, ParsedFile>();
  readonly #located = new Map<ParsedFile, Map<string, ParsedFile | undefined>>();
  readonly #exported = new Map<ParsedFile, Map<string, string>>();
  readonly #named = new Map<ParsedFile, Map<string | undefined, ImportTarget>>();
  readonly #starred = new Map<ParsedFile, Map<string, ParsedFile[]>>();

  /** Neighbours mostly share a file, whose path then need not be made again. */
  #last?: { doclet: Doclet; path: string };
  /** The files, and the `declare module` blocks in them. */
  readonly modules: readonly ParsedFile[];

  constructor(files: readonly ParsedFile[]) {
    this.modules = [...files, ...files.flatMap(({ ambientModules }) => ambientModules ?? [])];
    for (const file of files) this.#byPath.set(file.path, file);
    for (const file of this.modules) if (file.module) this.#byModule.set(file.module, file);
  }

  /** @param offset - With it, the `declare module` block at that place, if there is one. */
  file(filePath: string, offset = -1): ParsedFile | undefined {
    const file = this.#byPath.get(filePath);
    return file?.ambientModules?.find(({ range = [0, 0] }) => range[0] <= offset && offset < range[1]) ?? file;
  }

  /** The file, or the `declare module` block, that a doclet comes from. */
  fileOf(doclet: Doclet): ParsedFile | undefined {
    if (!this.#last || !shareFile(doclet, this.#last.doclet)) this.#last = { doclet, path: sourcePathOf(doclet) ?? '' };
    return this.file(this.#last.path, doclet.meta?.range?.[0]);
  }

  module(longname: string): ParsedFile | undefined {
    return this.#byModule.get(longname);
  }

  /** The input file that a specifier names, trying the endings that bundlers and TypeScript try. */
  locate(specifier: string, from: ParsedFile): ParsedFile | undefined {
    let known = this.#located.get(from);
    if (!known) this.#located.set(from, (known = new Map()));
    if (!known.has(specifier)) known.set(specifier, this.#search(specifier, from));
    return known.get(specifier);
  }

  #search(specifier: string, from: ParsedFile): ParsedFile | undefined {
    const block = this.#byModule.get(`module:${specifier}`);
    const resolved = this.#byPath.get(this.#byPath.get(from.path)?.resolved?.get(specifier) ?? '');
    if (resolved && !block?.range) return resolved;
    if (!specifier.startsWith('.')) return block ?? this.#byModule.get(`module:${specifier.replace(/\.[cm]?js$/, '')}`);
    const target = path.resolve(path.dirname(from.path), specifier);
    const stems = [target.replace(/\.[cm]?jsx?$/, ''), target + path.sep + 'index'];
    let found = this.#byPath.get(target);
    for (const stem of stems) for (const ending of EXTENSIONS) found ??= this.#byPath.get(stem + ending);
    return found;
  }

  /** Where an import leads. */
  follow({ specifier, name }: ImportTarget, from: ParsedFile, seen = new Set<string>()): ExportTarget | undefined {
    const file = this.locate(specifier, from);
    if (!file) return undefined;
    const [first = '', ...more] = name.split('.');
    const reached = this.#find(file, first === 'default' && this.#isOwnDefault(file) ? '*' : first, seen);
    if (reached) return { ...reached, rest: [reached.rest, ...more].join('.') };
    // CommonJS hangs named exports on the single export.
    const whole = first === '*' ? undefined : file.exports.get('*');
    return whole ? { longname: whole, rest: `.${name}` } : undefined;
  }

  /** The default import of CommonJS that only has named exports is the whole module. */
  #isOwnDefault(file: ParsedFile): boolean {
    const hasExports = file.exports.size + file.reexports.length > 0;
    return hasExports && !file.exports.has('default') && !this.#namedIn(file).has('default');
  }

  #find(file: ParsedFile, name: string, seen: Set<string>): ExportTarget | undefined {
    const visit = `${file.path}${file.range?.[0]}\n${name}`;
    if (seen.has(visit) || seen.size > LONGEST_CHAIN) return undefined;
    seen.add(visit);

    const own = file.exports.get(name);
    if (own) return { longname: own, rest: '' };
    if (name === '*' && file.module && !this.#namedIn(file).has(name))
      return { longname: file.module, rest: '', namespace: file };
    const passedOn = this.#namedIn(file).get(name);
    if (passedOn) return this.follow(passedOn, file, seen);
    for (const source of (name === 'default' || name === '*' ? undefined : this.#starredIn(file).get(name)) ?? []) {
      const reached = this.#find(source, name, seen);
      if (reached) return reached.rest ? { longname: reached.longname + reached.rest, rest: '' } : reached;
    }
    // Typedefs are importable without an export, also those that rename an import.
    const local = file.locals.get(name);
    const renamed = file.imports.get(name);
    return local ? { longname: local, rest: '' } : renamed && this.follow(renamed, file, seen);
  }

  /** A file's re-exports by name. A barrel has thousands, and is asked for each. */
  #namedIn(file: ParsedFile): ReadonlyMap<string | undefined, ImportTarget> {
    const named = this.#named.get(file) ?? new Map(file.reexports.toReversed().map((each) => [each.as, each]));
    this.#named.set(file, named);
    return named;
  }

  /** A file and all that its `export *` lines reach, nearest first. */
  sourcesOf(file: ParsedFile): Set<ParsedFile> {
    // A set visits what is added to it during the loop, and each file once, so cycles end.
    const sources = new Set([file]);
    for (const source of sources) {
      for (const { as, specifier } of source.reexports) {
        const next = as === undefined ? this.locate(specifier, source) : undefined;
        if (next) sources.add(next);
      }
    }
    return sources;
  }

  /** For each name that comes through a file's `export *` lines, the files that export it by name. */
  #starredIn(file: ParsedFile): ReadonlyMap<string, ParsedFile[]> {
    let names = this.#starred.get(file);
    if (names) return names;
    this.#starred.set(file, (names = new Map<string, ParsedFile[]>()));
    for (const source of [...this.sourcesOf(file)].slice(1)) {
      for (const name of [...source.exports.keys(), ...this.#namedIn(source).keys()]) {
        if (name === undefined) continue;
        const sources = names.get(name);
        if (sources) sources.push(source);
        else names.set(name, [source]);
      }
    }
    return names;
  }

  /** Every name that a file exports, `export *` included, with the longname it leads to. */
  exportsOf(file: ParsedFile): ReadonlyMap<string, string> {
    let names = this.#exported.get(file);
    if (names) return names;
    this.#exported.set(file, (names = new Map<string, string>()));
    for (const source of this.sourcesOf(file)) {
      const add = (name: string, longname: string): void => {
        if (name !== '*' && !names.has(name) && (source === file || name !== 'default')) names.set(name, longname);
      };
      for (const [name, longname] of source.exports) add(name, longname);
      for (const reexport of source.reexports) {
        const reached = reexport.as === undefined ? undefined : this.follow(reexport, source);
        if (reached && reexport.as) add(reexport.as, reached.longname + reached.rest);
      }
    }
    return names;
  }
}
