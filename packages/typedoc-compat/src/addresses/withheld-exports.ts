// TypeDoc overlooks `@internal` and `@ignore` on an export list. Such names have no page here, but keep their addresses.
import { type FileIndex, isWithheld } from '@docweave/doclets';
import { type Reflection, kindsOf } from './reflection.js';

/** TypeDoc's pages for the names that an entry point's file withholds. They all lead to the entry point. */
export function withheldExports(index: FileIndex, entryFile: string, entryPoint: string): Reflection[] {
  const { graph } = index;
  const page = { subject: { longname: entryPoint }, isGuess: true };

  function pagesOf(name: string, longname: string, above: readonly string[]): Reflection[] {
    const all = index.all(longname).filter((doclet) => !isWithheld(doclet));
    const symbols = all.filter(({ kind }) => kind !== 'module');
    if (symbols.length)
      return Array.from(new Set(symbols.flatMap(kindsOf)), (kind) => ({ ...page, name, kind, children: [] }));
    const module = above.includes(longname) ? undefined : graph.module(longname);
    if (!module) return [];
    const children = [...graph.exportsOf(module)].flatMap((each) => pagesOf(...each, [...above, longname]));
    return [{ ...page, name, kind: 'Namespace', children }];
  }

  const file = graph.file(entryFile);
  const isOnList = (name: string): boolean => index.all(`${file?.module}.${name}`).some(isWithheld);
  return [...(file ? graph.exportsOf(file) : [])].flatMap(([name, longname]) =>
    isOnList(name) ? pagesOf(name, longname, []) : [],
  );
}
