import type { Api, ApiSymbol } from '@docweave/doclets';

/** The site of a dependency, as its `api.json` describes it. */
export class ExternalSite {
  readonly #base: string;
  readonly #byLongname = new Map<string, ApiSymbol>();
  /** By parent and name. */
  readonly #members = new Map<string, ApiSymbol>();
  /** In a site of files, what modules hold, by name. A name that several hold leads nowhere. */
  readonly #topLevel = new Map<string, ApiSymbol | undefined>();
  readonly #hasEntryPoints: boolean;

  constructor({ packages, symbols }: Api, url: string) {
    this.#base = url.replace(/(^|\/)index\.html$/, '$1').replace(/([^/])$/, '$1/');
    this.#hasEntryPoints = packages.some(({ entryPoints }) => entryPoints.length > 0);
    const modules = new Set(symbols.filter(({ kind }) => kind === 'module').map(({ longname }) => longname));
    for (const symbol of symbols) {
      const { longname, name, memberof, reexports } = symbol;
      this.#byLongname.set(longname, symbol);
      this.#members.set(`${memberof} ${name}`, symbol);
      if (this.#hasEntryPoints || reexports || (memberof && !modules.has(memberof))) continue;
      const isShared = this.#topLevel.has(name) && this.#topLevel.get(name)?.longname !== longname;
      this.#topLevel.set(name, isShared ? undefined : symbol);
    }
  }

  #urlOf(start: ApiSymbol | undefined, steps: readonly string[]): string | undefined {
    let at = start;
    for (const step of steps) at &&= this.#members.get(`${at.reexports ?? at.longname} ${step}`);
    return at?.url === undefined ? undefined : this.#base + at.url;
  }

  urlOfLongname(longname: string): string | undefined {
    return this.#urlOf(this.#byLongname.get(longname), []);
  }

  /** @param steps - The exported name, then the names of members. None for the module itself. */
  urlOfImport(specifier: string, steps: readonly string[]): string | undefined {
    const [exported = '', ...members] = steps;
    if (!this.#hasEntryPoints) return this.#urlOf(this.#topLevel.get(exported), members);
    const module = `module:${specifier}`;
    if (steps.length === 0) return this.urlOfLongname(module);
    const symbol = this.#byLongname.get(`${module}.${exported}`) ?? this.#members.get(`${module} ${exported}`);
    return this.#urlOf(symbol, members);
  }
}
