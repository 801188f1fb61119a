import type { Doclet, Param } from '@docweave/doclets';
import { type SymbolGroup, type Token, displayName } from '@docweave/template-engine';
import { formsOf } from './briefs.js';
import { qualifiedName } from './facts.js';
import type { Link, SiteBasics } from '../site.js';

/** The functions that give a type, or those that take it. */
export interface Uses {
  label: string;
  links: Link[];
}

const TYPE_KINDS = /^(class|interface|typedef|mixin|external)$/;
const PRIMITIVE = /^(string|number|boolean|void|undefined|null|any|unknown|\*)$/;

/** The URLs of the types that a value is or holds. What a callback is given, or a guard tests for, is neither. */
function urlsIn(tokens: readonly Token[]): string[] {
  const levels: string[][] = [[]];
  for (const [at, { kind, text, url }] of tokens.entries()) {
    if (kind === 'keyword' && text === ' is ') break;
    if (kind === 'name' && url) levels.at(-1)?.push(url);
    if (kind !== 'punctuation') continue;
    if (text === '(') levels.push([]);
    else if (text.startsWith(')') && levels.length > 1) {
      const inner = levels.pop() ?? [];
      if (!/=>|:/.test(text + (tokens[at + 1]?.text ?? ''))) levels.at(-1)?.push(...inner);
    }
  }
  return levels.flat();
}

/** Makes a function that says what returns a type and what takes it. All functions are read once, on first use. */
export function createUses(site: SiteBasics): (type: Doclet) => Uses[] {
  const { links, signatures } = site;
  const [returners, takers] = [new Map<string, Set<SymbolGroup>>(), new Map<string, Set<SymbolGroup>>()];
  const note = (users: typeof takers, user: SymbolGroup, values: Param[] | undefined, from: Doclet): void => {
    for (const value of values ?? []) {
      if (!value.type?.names?.some((name) => name !== from.memberof && !PRIMITIVE.test(name))) continue;
      for (const url of urlsIn(signatures.type(value, from))) users.set(url, (users.get(url) ?? new Set()).add(user));
    }
  };
  const read = (group: SymbolGroup): void => {
    const { kind, inherited, mixed, reexports, hideconstructor } = group.doclet;
    if (inherited || mixed || reexports || kind === 'typedef' || kind === 'event' || hideconstructor) return;
    for (const form of formsOf(group.doclets)) {
      note(returners, group, form.returns, form);
      note(returners, group, form.yields, form);
      for (const { params } of form.constructorOverloads ?? [form]) note(takers, group, params, form);
    }
  };
  let isRead = false;

  const nameOf = ({ doclet }: SymbolGroup): string =>
    doclet.kind === 'class' ? `new ${displayName(doclet)}` : qualifiedName(site, doclet);
  const linksTo = (users: Iterable<SymbolGroup>, type: Doclet): Link[] => {
    // A type's own members are on its page already.
    const others = [...users].filter(({ doclet }) => ![doclet.longname, doclet.memberof].includes(type.longname));
    const names = others.map(nameOf);
    const shared = new Set(names.toSorted().filter((name, i, all) => name === all[i - 1]));
    return others.map(({ longname, doclet }, i) => {
      const name = names[i] ?? '';
      const home = shared.has(name) && (links.api?.entryPointOf(longname)?.entryPoint ?? doclet.meta?.filename);
      return { text: home ? `${name} (${home})` : name, url: links.urlOf(longname) };
    });
  };

  return (type) => {
    if (!TYPE_KINDS.test(type.kind) && !type.isEnum) return [];
    for (const { owner, members } of isRead ? [] : links.pages) {
      if (owner) read(owner);
      for (const member of members) if (!member.doclet.inherited && !links.pageOf(member.longname)) read(member);
    }
    isRead = true;
    const url = links.urlOf(type.longname) ?? '';
    return [
      { label: 'Returned by', links: linksTo(returners.get(url) ?? [], type) },
      { label: 'Accepted by', links: linksTo(takers.get(url) ?? [], type) },
    ].filter((uses) => uses.links.length);
  };
}
