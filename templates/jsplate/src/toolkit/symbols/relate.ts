import type { SymbolSet } from './symbol-set.js';
import { ToolkitSymbol, isBuiltin } from './symbol.js';

const hasPage = (symbol: ToolkitSymbol): boolean => symbol.is('CONSTRUCTOR') || symbol.isNamespace;

/** In Toolkit's namepaths a hyphen means "inside". Where nothing has the name before it, it is part of a name. */
function splitAtHyphen(symbol: ToolkitSymbol, symbols: SymbolSet): void {
  const at = symbol.name.lastIndexOf('-');
  const name = symbol.name.slice(at + 1);
  const memberOf = symbol.alias.slice(0, -name.length - 1);
  if (at > 0 && symbols.hasSymbol(memberOf) && symbol.comment.getTag('name').length > 0)
    Object.assign(symbol, { name, memberOf, isInner: true, isStatic: false });
}

/** `@memberOf a` on `a.b.c` makes it a member of `a` named `b.c`. */
function followMemberOf(symbol: ToolkitSymbol): void {
  const { alias, comment } = symbol;
  const [tag] = comment.getTag('name').length ? [] : comment.getTag('memberOf');
  if (tag && symbol.memberOf.startsWith(`${tag.desc}.`))
    Object.assign(symbol, { memberOf: tag.desc, name: alias.slice(tag.desc.length + 1) });
}

/** Lists each symbol among the members of its parent. */
export function addMembers(members: readonly ToolkitSymbol[], symbols: SymbolSet): void {
  for (const member of members) {
    splitAtHyphen(member, symbols);
    followMemberOf(member);
    if (!hasPage(member)) member.memberOf ||= '_global_';
    member.memberof = member.memberOf;
    symbols.getSymbol(member.memberOf)?.addMember(member);
  }
}

function parentNamed(alias: string, symbols: SymbolSet): ToolkitSymbol | undefined {
  if (isBuiltin(alias) && !symbols.hasSymbol(alias))
    symbols.addSymbol(Object.assign(new ToolkitSymbol(alias, [], 'CONSTRUCTOR'), { isNamespace: true }));
  return symbols.getSymbol(alias);
}

/** An inherited member is its ancestor's own symbol, which is how templates tell that it is inherited. */
export function addInherited(symbols: SymbolSet): void {
  const settled = new Set<ToolkitSymbol>();
  const settle = (heir: ToolkitSymbol): void => {
    if (settled.has(heir) || heir.augments.length === 0) return;
    settled.add(heir);
    for (const parent of heir.augments.flatMap(({ desc }) => parentNamed(desc, symbols) ?? [])) {
      settle(parent);
      heir.inheritsFrom.push(parent.alias);
      const taken = new Set(
        [...heir.methods, ...heir.properties].flatMap(({ name, isStatic }) => (isStatic ? [] : name)),
      );
      for (const member of [...parent.methods, ...parent.properties])
        if (!member.isStatic && !member.isInner && !taken.has(member.name)) heir.addMember(member);
    }
  };
  symbols.toArray().forEach(settle);
}

/**
 * Templates make pages only for classes and namespaces, so the commented members of anything else would be on none.
 * Such a holder is a namespace in the set, and stays a plain member in the lists of its parent.
 */
export function givePages(symbols: SymbolSet): void {
  const needsPage = ({ comment, isInner }: ToolkitSymbol): boolean => comment.isUserComment && !isInner;
  for (const symbol of symbols.toArray())
    if (!hasPage(symbol) && !symbol.isInner && [...symbol.methods, ...symbol.properties].some(needsPage))
      symbols.addSymbol(Object.assign(symbol.clone(), { isNamespace: true }));
}
