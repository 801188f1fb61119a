import type { Doclet, FormerName } from './doclet.js';

/** Just the fields that decide a symbol's address. */
export function nameOf({ longname, name, kind, memberof, scope }: FormerName): FormerName {
  return { longname, name, kind, ...(memberof && { memberof }), ...(scope && { scope }) };
}

const isSame = (a: FormerName, b: FormerName): boolean =>
  a.longname === b.longname && a.name === b.name && a.memberof === b.memberof && a.scope === b.scope;

/** Records a name, unless it is the current one or known already. Copies share the list, so it is replaced. */
export function addFormerName(doclet: Doclet, former: FormerName): void {
  const known = doclet.formerNames ?? [];
  if (!isSame(doclet, former) && !known.some((each) => isSame(each, former)))
    doclet.formerNames = [...known, nameOf(former)];
}

/** The same member under another parent. */
export function movedUnder(member: FormerName, memberof: string): FormerName {
  const { longname, memberof: parent = '' } = member;
  const moved = longname.startsWith(parent) ? memberof + longname.slice(parent.length) : longname;
  return { ...nameOf(member), memberof, longname: moved };
}
