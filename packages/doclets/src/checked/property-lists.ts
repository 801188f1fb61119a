// Lists the checker's members below an alias, a value, a parameter or a result.
import type { Doclet, ExternalMembers, Param, Property } from '../doclet.js';
import { movedText } from '../resolve/relations/inherit-doc.js';
import { type PassState, isDocumented } from '../resolve/pass.js';
import { isOffered, propertyOfMember } from '../structure/properties.js';
import type { CheckedMember, CheckedMembers } from './checked.js';
import { docletsOf, moved } from './member-doclets.js';

type Inherited = NonNullable<Param['inheritedProperties']>[number];

/** The symbol that declares a member, if readers can go to it. */
function shownOwnerOf({ index }: PassState, { memberof }: Doclet): Doclet | undefined {
  const owner = index.get(memberof ?? '');
  const isShown = owner && isDocumented(owner) && !owner.unexported && !owner.internal && owner.access !== 'private';
  return isShown && owner.kind !== 'module' ? owner : undefined;
}

/** A member as properties, one for each overload. Each is listed under its owner, or else under `holder`. */
function propertiesOf(state: PassState, member: CheckedMember, holder: Doclet, home?: Doclet): Inherited[] {
  const { index, mover } = state;
  return docletsOf(state, member, holder)
    .filter(isOffered)
    .map((doclet) => {
      const owner = home ?? (member.declarations.length ? shownOwnerOf(state, doclet) : undefined) ?? holder;
      const property = moved(state, propertyOfMember(doclet, index, mover.types), doclet, owner);
      if (property.description && owner.longname !== doclet.memberof)
        property.description = movedText(index, property.description, doclet, owner);
      if (member.inner?.members.length) property.properties = plainProperties(state, member.inner, holder, owner);
      return { ...property, inherits: owner.longname };
    });
}

/** Members as the properties of one symbol, wherever they are declared. */
export function plainProperties(state: PassState, list: CheckedMembers, holder: Doclet, home = holder): Property[] {
  return list.members
    .flatMap((member) => propertiesOf(state, member, holder, home))
    .map(({ inherits, ...rest }) => rest);
}

/** The members from dependencies and the platform, but for those whose names are taken. */
export function externalMembersOf(
  state: PassState,
  { external }: CheckedMembers,
  holder: Doclet,
  taken: ReadonlySet<string | undefined>,
): ExternalMembers[] {
  return external.flatMap((group) => {
    if (group.members.length === 0) return { ...group, members: [] };
    const members = plainProperties(
      state,
      { members: group.members.filter(({ name }) => !taken.has(name)), external },
      holder,
    );
    return members.length ? { ...group, count: new Set(members.map(({ name }) => name)).size, members } : [];
  });
}

/** A property that is written in place, with what other declarations of its name add. */
function joined(own: Property, member: CheckedMember, [whole]: readonly Property[]): Property {
  if (!whole || member.declarations.length < 2 || whole.params || own.params) return own;
  const { inherits, optional, ...said } = whole;
  const { optional: _, ...written } = own;
  return { ...said, ...written, ...(member.type && { type: whole.type }), ...(optional && { optional }) };
}

/** A commented object that is only an argument of the type would show its members twice. */
function withoutListed(parts: readonly Property[], listed: ReadonlySet<string | undefined>): Property[] {
  return parts.filter(
    ({ type, properties, ...said }) => Object.keys(said).length || !properties?.every(({ name }) => listed.has(name)),
  );
}

/**
 * The fields that list a type's members.
 * @param typed - What has the type: `holder` itself, or one of its parameters.
 */
export function memberFields(state: PassState, list: CheckedMembers, typed: Param, holder: Doclet): Param {
  const symbols =
    typed === holder ? state.index.members(holder.longname).filter(({ scope }) => scope === 'static') : [];
  const written = new Set(
    [...(typed.properties ?? []), ...symbols].map(({ name }) => name?.replace(/^'(.*)'$/, '"$1"')),
  );
  const byName = new Map(list.members.map((member) => [member.name, member]));
  const properties = typed.properties?.map((own) => {
    const member = byName.get(own.name ?? '');
    const isAlone = typed.properties?.filter(({ name }) => name === own.name).length === 1;
    return member && member.declarations.length > 1 && isAlone
      ? joined(own, member, propertiesOf(state, member, holder, holder))
      : own;
  });
  const inherited = list.members
    .filter(({ name }) => !written.has(name))
    .flatMap((member) => propertiesOf(state, member, holder));
  const external = externalMembersOf(state, list, holder, written);
  const parts = typed.parts && withoutListed(typed.parts, new Set(inherited.map(({ name }) => name)));
  return {
    ...(properties && { properties }),
    ...(parts && { parts: parts.length ? parts : undefined }),
    ...(inherited.length > 0 && { inheritedProperties: inherited }),
    ...(external.length > 0 && { externalMembers: external }),
  };
}
