import path from 'node:path';
import type { DocFile, SymbolSet } from './symbol-set.js';
import { ToolkitSymbol } from './symbol.js';

/** Links back are not enumerable, so that a template can dump or copy a symbol. */
const linkBack = (from: object, key: string, value: object): object =>
  Object.defineProperty(from, key, { value, writable: true, configurable: true });

/** Sorts the symbols by source file, which is how version 1 gives them. */
export function filesOf(symbols: SymbolSet, paths: readonly string[]): DocFile[] {
  const files = new Map<string, DocFile>();
  for (const name of paths) {
    const filename = path.basename(name);
    const overview = symbols.getSymbol(name)?.clone() ?? new ToolkitSymbol('', [], 'FILE');
    Object.assign(overview, { alias: name, name: overview.name || filename });
    const file = { path: name, filename, overview, symbols: [], namespaces: [] };
    files.set(name, file);
    linkBack(file, 'fileGroup', symbols);
  }
  for (const symbol of symbols.toArray()) {
    const file = files.get(symbol.srcFile);
    if (!file || symbol.is('FILE')) continue;
    linkBack(symbol, 'file', file);
    file.symbols.push(symbol);
    if (symbol.isNamespace) file.namespaces.push(symbol);
  }
  return [...files.values()];
}

/** Changes the fields that version 1 has under the same name but with another meaning. */
export function adaptToVersion1(symbols: SymbolSet): void {
  for (const symbol of symbols.toArray()) {
    symbol.events = symbol.getEvents();
    symbol.methods = symbol.getMethods();
    symbol.inherits = symbol.augments.map(({ desc }) => desc);
    if (symbol.is('CONSTRUCTOR') || symbol.isNamespace) symbol.name = symbol.alias;
    for (const exception of symbol.exceptions) exception.name = exception.type;
  }
}
