import { type Doclet, type Param, resolveRelation } from '@docweave/doclets';
import { adoptDoclet } from '../modules/doclet.js';
import { offerParsedType } from '../modules/tags/tag.js';
import { deepCopy } from '../modules/values.js';
import type { Runtime } from '../runtime.js';

type Table = Record<string, Doclet[]>;

/** Doclets with the look-up tables that JSDoc keeps on its list of them. */
export type DocletList = Doclet[] & {
  index: { borrowed: Doclet[]; documented: Table; longname: Table; memberof: Table };
};

function file(under: Table, key: string, doclet: Doclet): void {
  if (Object.hasOwn(under, key)) under[key]?.push(doclet);
  else if (key !== '__proto__') under[key] = [doclet];
  else Object.defineProperty(under, key, { value: [doclet], enumerable: true, writable: true, configurable: true });
}

/** Enters a doclet in the tables. Plugins work names out by JSDoc's rules, so its former names lead to it too. */
export function addToIndex({ index }: DocletList, doclet: Doclet): void {
  for (const longname of new Set([doclet, ...(doclet.formerNames ?? [])].map((each) => each.longname))) {
    file(index.longname, longname, doclet);
    if (!doclet.undocumented) file(index.documented, longname, doclet);
  }
  if (doclet.memberof) file(index.memberof, doclet.memberof, doclet);
  if (doclet.borrowed) index.borrowed.push(doclet);
}

/** Gives a list fresh tables. */
export function indexed(doclets: Doclet[]): DocletList {
  const value = { borrowed: [], documented: {}, longname: {}, memberof: {} };
  const list = Object.defineProperty(doclets, 'index', { value, writable: true, configurable: true }) as DocletList;
  for (const doclet of list) addToIndex(list, doclet);
  return list;
}

const typedParts = (doclet: Doclet): Param[] =>
  ([doclet] as Param[])
    .concat(
      doclet.params ?? [],
      doclet.properties ?? [],
      doclet.returns ?? [],
      doclet.yields ?? [],
      doclet.exceptions ?? [],
    )
    .filter((part) => typeof part === 'object' && part !== null);

/** Makes a doclet what code written for JSDoc expects. */
export function present(doclet: Doclet, runtime: Runtime): Doclet {
  // Templates take a type for granted, and were never given TypeScript's comments or a signature from the code.
  if (/\.[cm]?tsx?$/i.test(doclet.meta?.filename ?? '') || (!doclet.comment && doclet.meta))
    for (const part of [doclet.params, doclet.returns, doclet.properties].flat())
      if (part) part.type ??= { names: ['*'] };
  for (const part of typedParts(doclet)) offerParsedType(part, runtime);
  return adoptDoclet(doclet, runtime);
}

/** Makes `jsdoc/augment` and `jsdoc/borrow`. What they add shares nothing with its source, so plugins may change it. */
export function createRelations(runtime: Runtime): { augment: object; borrow: object } {
  const follow =
    (...relations: Parameters<typeof resolveRelation>[1][]) =>
    (doclets: DocletList): void => {
      for (const relation of relations) {
        for (const copy of resolveRelation(doclets, relation)) {
          const own = present(deepCopy(copy), runtime);
          doclets.push(own);
          if (doclets.index) addToIndex(doclets, own);
        }
      }
    };
  return {
    augment: {
      addInherited: follow('augments'),
      addMixedIn: follow('mixes'),
      addImplemented: follow('implements'),
      augmentAll: follow('mixes', 'implements', 'augments', 'implements'),
    },
    borrow: { resolveBorrows: follow('borrowed') },
  };
}
