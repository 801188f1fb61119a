// The checker writes `any` both where the code means it and where it could not find out. Only the first is a fact.
import { isBuiltin } from 'node:module';
import type { Doclet, ParsedFile } from '@docweave/doclets';
import { isDeclarationFile, slashed } from '@docweave/files';

/** Comments and strings are matched only to be passed over. `any` before `:` or `(` is a member's name. */
const ANY = /\/\*[^]*?\*\/|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(?<![\w$.])any(?![\w$(]|\??:)/g;
const ONLY_ANY = /^(Promise<)?any(\[\])*>?$/;
const NODE_GLOBALS = /\b(process|global|import\.meta)\.|\b(Buffer|__dirname|__filename)\b|\brequire\(/;

const packageOf = (specifier: string): string => /^(@[^/]+\/)?[^/]*/.exec(specifier)?.[0] ?? specifier;
/** An `any` with the word and the signs before it, as in `Record<string,any` or `state?:any`. */
const contextOf = (text: string, at: number): string =>
  /[\w$]*[^\w$]*$/.exec(text.slice(Math.max(0, at - 60), at))?.[0].replace(/\s+/g, '') ?? '';

const writtenIn = (text: string): Set<string> =>
  new Set([...text.matchAll(/\bany\b/g)].map(({ index }) => contextOf(text, index)));

/** Tells what is unknown because a dependency's types are not installed. */
export class MissingTypes {
  readonly #textOf: (file: ParsedFile) => string;
  readonly #files: readonly ParsedFile[];
  readonly #loaded: ReadonlySet<string>;
  readonly #packages: ReadonlySet<string | undefined>;
  #affected?: Set<string>;

  /** @param loaded - Every file that the checker found. */
  constructor(files: readonly ParsedFile[], loaded: readonly string[], textOf: (file: ParsedFile) => string) {
    this.#files = files;
    this.#textOf = textOf;
    this.#loaded = new Set(loaded);
    this.#packages = new Set(loaded.map((file) => packageOf(slashed(file).split('/node_modules/').at(-1) ?? '')));
  }

  #isMissing(specifier: string, file: ParsedFile): boolean {
    const own = file.resolved?.get(specifier);
    if (own) return !this.#loaded.has(own);
    const name = isBuiltin(specifier) ? 'node' : packageOf(specifier);
    return !this.#packages.has(name) && !this.#packages.has(`@types/${name.replace(/^@(.*)\//, '$1__')}`);
  }

  /** The files that import, however indirectly, something whose types the checker did not find. */
  #findAffected(): Set<string> {
    const importers = new Map<string, string[]>();
    const affected = new Set<string>();
    for (const file of this.#files) {
      for (const target of file.resolved?.values() ?? [])
        if (!importers.get(target)?.push(file.path)) importers.set(target, [file.path]);
      const lacksNode = this.#isMissing('node:fs', file) && NODE_GLOBALS.test(this.#textOf(file));
      if (lacksNode || file.specifiers?.some((specifier) => this.#isMissing(specifier, file))) affected.add(file.path);
    }
    for (const path of affected) for (const importer of importers.get(path) ?? []) affected.add(importer);
    return affected;
  }

  /** The names that a file imports from where the checker found no types. */
  namesIn(file: ParsedFile): string[] {
    return [...file.imports].filter(([, { specifier }]) => this.#isMissing(specifier, file)).map(([name]) => name);
  }

  /** An inferred type without what the checker only guessed: an `any` inside becomes `unknown`, and a lone one no type. */
  withoutGuesses(type: string, doclet: Doclet, file: ParsedFile): string | undefined {
    if (!type.includes('any')) return type;
    const code = this.#textOf(file).slice(...(doclet.meta?.range ?? [0, 0]));
    const words = new Set(code.match(/[\w$]+/g));
    const usesMissing = [...words].some((word) => {
      const imported = file.imports.get(word);
      return imported !== undefined && this.#isMissing(imported.specifier, file);
    });
    // Where nothing is inferred, the checker prints a type that it lacks by its name.
    const isWritten = isDeclarationFile(file.path) || (doclet.type && !doclet.inferred && !words.has('typeof'));
    const isAffected = (usesMissing || !isWritten) && (this.#affected ??= this.#findAffected()).has(file.path);
    if (ONLY_ANY.test(type)) {
      // In JavaScript it only says that nobody wrote a type.
      if (!/\.[cm]?tsx?$/.test(file.path)) return undefined;
      return !isAffected || (words.has('any') && !usesMissing) ? type : undefined;
    }
    if (!isAffected) return type;
    // One that somebody wrote in such a place has been copied from there.
    const written = writtenIn(usesMissing ? code : this.#textOf(file));
    return type.replace(ANY, (match, at: number) =>
      match === 'any' && !written.has(contextOf(type, at)) ? 'unknown' : match,
    );
  }
}
