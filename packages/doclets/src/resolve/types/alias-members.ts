import type { Doclet } from '../../doclet.js';
import { followsCode } from '../../structure/language.js';
import { MemberLister } from '../../structure/members.js';
import { isOffered, propertyOfMember } from '../../structure/properties.js';
import { type Source, SourceFinder } from '../../structure/sources.js';
import { ownParameters } from '../../structure/type-mover.js';
import { type Pass, type PassState, isDocumented, mayCopy } from '../pass.js';

/** Another name for a class says all there is to say with its link. */
const isClassAlone = ([first, second]: Source[]): boolean =>
  !second && first?.owner?.kind === 'class' && first.edits.length === 0;

/** Lists on a type alias, such as `A & Omit<B, 'c'>`, the members that its syntax says it takes from other types. */
export function takeAliasMembers(state: PassState, alias: Doclet, lister = new MemberLister(state.mover)): void {
  const { index, mover } = state;
  const type = mover.treeOf(alias.type);
  if (!type || type.form === 'union') return;
  const { sources } = new SourceFinder(mover).add(mover.qualify(type, alias, ownParameters(alias)), alias);
  if (isClassAlone(sources)) return;

  const taken = [...(alias.inheritedProperties ?? [])];
  const own = new Set([...(alias.properties ?? []), ...taken].map(({ name }) => name));
  const earlier = new Map<string, (typeof taken)[number]>();
  for (const source of sources.filter(({ longname }) => longname !== alias.longname)) {
    const members = lister.of(source).filter((member) => isOffered(member) && !own.has(member.name));
    if (!mayCopy(state, members.length, alias)) return;
    // Overloads share a name within one source.
    const fresh = members.filter(({ name }) => !earlier.has(name));
    // In an intersection, one side that requires a member is enough.
    for (const { name, optional } of members) if (!optional) delete earlier.get(name)?.optional;
    for (const property of fresh.map((member) => propertyOfMember(member, index, mover.types))) {
      taken.push(property);
      earlier.set(property.name ?? '', property);
    }
  }
  if (taken.length) alias.inheritedProperties = taken;
}

/** Does that for the aliases that the checker has not answered for. */
export const aliasMembers: Pass = (state) => {
  const lister = new MemberLister(state.mover);
  for (const alias of state.index.doclets) {
    if (alias.kind !== 'typedef' || !isDocumented(alias) || alias.unexported) continue;
    const isComposed = /&|^(Partial|Required|Readonly|Pick|Omit)\b/.test(alias.type?.names[0] ?? '');
    if (state.checked.get(alias)?.members || !(followsCode(state, alias) || isComposed)) continue;
    takeAliasMembers(state, alias, lister);
    // The checker has run, but was not asked about this one.
    if (state.checked.size && alias.typeParams && alias.inheritedProperties) alias.incompleteMembers ??= 'generic';
  }
};
