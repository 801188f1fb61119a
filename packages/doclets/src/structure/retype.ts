import type { Doclet } from '../doclet.js';
import { replaceNames } from '../types/replace-names.js';
import type { TypeNode } from '../types/type-node.js';
import type { Edit } from './edits.js';
import { propertyOfMember } from './properties.js';
import type { TypeMover } from './type-mover.js';

/** Stands for `T[K]` until a member's own type is put in. */
const OWN_TYPE = '$docweaveOwnType';

/** The value of a mapped type for one name. */
export function valueFor(name: string, key: string, value: TypeNode): TypeNode {
  const literal: TypeNode = { form: 'atom', token: { kind: 'literal', text: /^["']/.test(name) ? name : `'${name}'` } };
  return replaceNames(value, ({ text }) => (text === key ? literal : undefined));
}

/** A member as `{ [K in keyof T]: T[K] | null }` gives it: with its comment, and as a property of the new type. */
export function retyped(member: Doclet, { key, value, object }: NonNullable<Edit['retype']>, mover: TypeMover): Doclet {
  const { params, returns, typeParams, thisType, overload, async, generator, ...rest } = member;
  const own = mover.treeOf(propertyOfMember(member, mover.index, mover.types).type);
  const written = mover.spell(value, member);
  const marked = own ? written.replaceAll(`${mover.spell(object, member)}[${key}]`, () => OWN_TYPE) : written;
  const tree = mover.types.tree(marked);
  const type =
    tree && replaceNames(valueFor(member.name, key, tree), ({ text }) => (text === OWN_TYPE ? own : undefined));
  return { ...rest, kind: 'member', type: type && mover.typeAt(type, member) };
}
