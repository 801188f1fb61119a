import type { ApiSymbol } from '@docweave/doclets';
import type { Model } from './model.js';

/** A name by which users reach a symbol, and its longname on each side that has it. */
export interface Pair {
  name: string;
  old?: string;
  now?: string;
  /** The entry point's module. */
  entry?: string;
}

/** The declarations directly in a symbol, by the end of their longnames. */
function childrenOf(model: Model, longname: string): Map<string, ApiSymbol> {
  const members = model.members(longname).filter(({ supporting }) => !supporting || model.entryPoints.size === 0);
  const endOf = (member: ApiSymbol): string =>
    member.longname.startsWith(longname) ? member.longname.slice(longname.length) : `.${member.name}`;
  return new Map(members.map((member) => [endOf(member), member]));
}

/** In the package view: the entry points and globals. In the file view: whatever has no parent. */
function rootsOf(model: Model): string[] {
  const isRoot = ({ memberof, longname, supporting }: ApiSymbol): boolean =>
    !supporting && (!memberof || memberof === longname || model.all(memberof).length === 0);
  return [...model.longnames].filter((longname) => model.all(longname).some(isRoot));
}

/** Matches what users can name on one side with the same name on the other, through re-exports. */
export function pairNames(old: Model, now: Model): Pair[] {
  const isEntry = (longname = ''): boolean => old.entryPoints.has(longname) || now.entryPoints.has(longname);
  const pairs = [...new Set([...rootsOf(old), ...rootsOf(now)])].map((longname): Pair => ({
    name: isEntry(longname) ? longname.replace(/^module:/, '') : longname,
    old: old.all(longname).length ? longname : undefined,
    now: now.all(longname).length ? longname : undefined,
    entry: isEntry(longname) ? longname : undefined,
  }));
  const opened = new Set<string>();
  for (const pair of pairs) {
    if (pair.old === undefined || pair.now === undefined) continue;
    const [before, after] = [old.follow(pair.old), now.follow(pair.now)];
    const key = `${before}\n${after}`;
    if (opened.has(key)) continue;
    opened.add(key);
    const [olds, news] = [childrenOf(old, before), childrenOf(now, after)];
    for (const end of new Set([...olds.keys(), ...news.keys()])) {
      const [was, is] = [olds.get(end), news.get(end)];
      if (!(was && old.isDeclaration(was)) && !(is && now.isDeclaration(is))) continue;
      const name = pair.old === pair.entry ? end.slice(1).replace(/^"(.*)"$/, '$1') : pair.name + end;
      pairs.push({ name, old: was?.longname, now: is?.longname, entry: pair.entry });
    }
  }
  return pairs;
}
