import type { Doclet } from '@docweave/doclets';
import { displayName } from '@docweave/template-engine';
import type { Link, Site } from '../site.js';

/** Where a class stands among others. */
export interface Lineage {
  /** From the root down to the parent. */
  ancestors: Link[];
  relatives: { label: string; links: Link[] }[];
}

const LONGEST_CHAIN = 30;
const RELATIONS = [
  ['augments', 'Extended by'],
  ['implements', 'Implemented by'],
  ['mixes', 'Mixed into'],
] as const;
const bare = (name: string): string => name.replace(/\.?<.*/s, '');

/** Makes a function that gives a symbol's lineage. What points at a symbol is gathered once for all. */
export function createHierarchy({ project: { index, externalUrlOf }, links }: Site): (doclet: Doclet) => Lineage {
  const linkTo = (doclet: Doclet): Link => ({ text: displayName(doclet), url: links.urlOf(doclet.longname) });
  const below = new Map<string, Doclet[]>();
  const fullNameOf = ({ longname }: Doclet): string => {
    const { api } = links;
    const from = api?.entryPointOf(longname)?.entryPoint;
    if (!api) return longname;
    return from ? `${api.nameOf(longname)} (${from})` : longname.replace(/^module:/, '');
  };
  // Where two share a name, all go by their full names.
  const linksTo = (doclets: Doclet[]): Link[] => {
    const distinct = new Set(doclets.map(displayName)).size === doclets.length;
    return doclets.map((doclet) => (distinct ? linkTo(doclet) : { ...linkTo(doclet), text: fullNameOf(doclet) }));
  };
  for (const { owner } of links.pages) {
    for (const [relation] of owner ? RELATIONS : []) {
      for (const parent of owner?.doclet[relation] ?? []) {
        const key = `${relation} ${bare(parent)}`;
        if (!below.has(key)) below.set(key, []);
        if (owner) below.get(key)?.push(owner.doclet);
      }
    }
  }

  return (doclet) => {
    const ancestors: Link[] = [];
    const seen = new Set([doclet]);
    for (let child: Doclet | undefined = doclet; child?.augments?.[0] && ancestors.length < LONGEST_CHAIN;) {
      const name: string = bare(child.augments[0]);
      const parent: Doclet | undefined = index.get(name);
      if (parent && seen.has(parent)) break;
      ancestors.unshift(
        parent
          ? linkTo(parent)
          : { text: links.labelOf(name), url: externalUrlOf?.(name, child) ?? links.resolve(name) },
      );
      if (parent) seen.add(parent);
      child = parent;
    }
    const relatives = RELATIONS.map(([relation, label]) => ({
      label,
      links: linksTo(below.get(`${relation} ${doclet.longname}`) ?? []),
    }));
    return { ancestors, relatives: relatives.filter((relative) => relative.links.length) };
  };
}
