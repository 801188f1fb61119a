import path from 'node:path';
import type { ImportTarget, ParsedFile } from './parsed-file.js';

/** A longname, and the steps still to take from it. */
export interface Lead {
  longname: string;
  rest: string;
}

const LONGEST_CHAIN = 200;
const EXTENSIONS = ['.js', '.ts', '.tsx', '.jsx', '.mjs', '.mts', '.cjs', '.cts', '.d.ts'];

/** Follows imports and exports from file to file. */
export class ModuleGraph {
  readonly #byPath = new Map<string, ParsedFile>();
  readonly #byModule = new Map<string, ParsedFile>();
  readonly #located = new Map<string, ParsedFile | undefined>();
  readonly #exported = new Map<ParsedFile, Map<string, string>>();

  constructor(files: readonly ParsedFile[]) {
    for (const file of files) {
      this.#byPath.set(file.path, file);
      if (file.module) this.#byModule.set(file.module, file);
    }
  }

  file(filePath: string): ParsedFile | undefined {
    return this.#byPath.get(filePath);
  }

  /** The input file that a specifier names, trying the endings that bundlers and TypeScript try. */
  locate(specifier: string, from: ParsedFile): ParsedFile | undefined {
    if (!specifier.startsWith('.'))
      return (
        this.#byModule.get(`module:${specifier}`) ?? this.#byModule.get(`module:${specifier.replace(/\.[cm]?js$/, '')}`)
      );
    const target = path.resolve(path.dirname(from.path), specifier);
    if (!this.#located.has(target)) {
      const stems = [target.replace(/\.[cm]?jsx?$/, ''), path.join(target, 'index')];
      const found = [target, ...stems.flatMap((stem) => EXTENSIONS.map((ending) => stem + ending))].find((name) =>
        this.#byPath.has(name),
      );
      this.#located.set(target, found ? this.#byPath.get(found) : undefined);
    }
    return this.#located.get(target);
  }

  /** Where an import leads. */
  follow({ specifier, name }: ImportTarget, from: ParsedFile, seen = new Set<string>()): Lead | undefined {
    const file = this.locate(specifier, from);
    if (!file) return undefined;
    const [first = '', ...more] = name.split('.');
    const lead = this.#find(file, first, seen);
    if (lead) return { longname: lead.longname, rest: [lead.rest, ...more].join('.') };
    // CommonJS hangs named exports on the single export.
    const whole = first === '*' ? undefined : file.exports.get('*');
    return whole ? { longname: whole, rest: `.${name}` } : undefined;
  }

  #find(file: ParsedFile, name: string, seen: Set<string>): Lead | undefined {
    const visit = `${file.path}\n${name}`;
    if (seen.has(visit) || seen.size > LONGEST_CHAIN) return undefined;
    seen.add(visit);

    const own = file.exports.get(name) ?? (name === '*' ? file.module : undefined);
    if (own) return { longname: own, rest: '' };
    const passedOn = file.reexports.find(({ as }) => as === name);
    if (passedOn) return this.follow(passedOn, file, seen);
    for (const { as, specifier } of name === 'default' ? [] : file.reexports) {
      const source = as === undefined ? this.locate(specifier, file) : undefined;
      const longname = source && this.exportsOf(source).get(name);
      if (longname) return { longname, rest: '' };
    }
    // Typedefs are importable without an export, also those that rename an import.
    const local = file.locals.get(name);
    const renamed = file.imports.get(name);
    return local ? { longname: local, rest: '' } : renamed && this.follow(renamed, file, seen);
  }

  /** Every name that a file exports, `export *` included, with the longname it leads to. */
  exportsOf(file: ParsedFile): ReadonlyMap<string, string> {
    let names = this.#exported.get(file);
    if (names) return names;
    this.#exported.set(file, (names = new Map<string, string>()));
    // A set visits what is added to it during the loop, and each file once, so cycles end.
    const sources = new Set([file]);
    for (const source of sources) {
      const add = (name: string, longname: string): void => {
        if (name !== '*' && !names.has(name) && (source === file || name !== 'default')) names.set(name, longname);
      };
      for (const [name, longname] of source.exports) add(name, longname);
      for (const reexport of source.reexports) {
        const next = reexport.as === undefined ? this.locate(reexport.specifier, source) : undefined;
        const lead = reexport.as === undefined ? undefined : this.follow(reexport, source);
        if (next) sources.add(next);
        if (lead && reexport.as) add(reexport.as, lead.longname + lead.rest);
      }
    }
    return names;
  }
}
