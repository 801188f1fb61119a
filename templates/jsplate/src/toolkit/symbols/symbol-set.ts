import type { Realm } from '../realm.js';
import type { ToolkitSymbol } from './symbol.js';

/** A source file, as version 1 gives it. */
export interface DocFile {
  path: string;
  filename: string;
  overview: ToolkitSymbol;
  symbols: ToolkitSymbol[];
  namespaces: ToolkitSymbol[];
}

/** Version 2's symbol set, which also serves as version 1's file group. */
export class SymbolSet {
  files: DocFile[] = [];
  readonly #byAlias = new Map<string, ToolkitSymbol>();
  readonly #realm: Realm;

  constructor(realm: Realm) {
    this.#realm = realm;
  }

  addSymbol(symbol: ToolkitSymbol): void {
    this.#byAlias.set(symbol.alias, symbol);
  }

  deleteSymbol(alias: string): void {
    this.#byAlias.delete(String(alias));
  }

  renameSymbol(oldAlias: string, alias: string): string {
    const symbol = this.getSymbol(oldAlias);
    this.deleteSymbol(oldAlias);
    if (symbol) this.addSymbol(Object.assign(symbol, { alias }));
    return alias;
  }

  getSymbol(alias: string): ToolkitSymbol | undefined {
    return this.#byAlias.get(String(alias));
  }

  getSymbolByName(name: string): ToolkitSymbol | undefined {
    return this.getSymbol(name) ?? this.toArray().find((symbol) => symbol.name === name);
  }

  hasSymbol(alias: string): boolean {
    return this.#byAlias.has(String(alias));
  }

  keys(): string[] {
    return this.#realm.list(this.#byAlias.keys());
  }

  toArray(): ToolkitSymbol[] {
    return this.#realm.list(this.#byAlias.values());
  }
}
