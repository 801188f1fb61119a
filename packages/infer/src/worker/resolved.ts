// What a computed type comes to, where a list of members does not tell.
import { type Type, TypeFlags, all } from 'typescript-7/sync';
import type { Asker } from './asker.js';
import type { Asking } from './session.js';
import { withoutUndefined } from './type-text.js';

const MOST_LITERALS = 200;

const isPrimitive = ({ flags }: Type): boolean => Boolean(flags & (TypeFlags.Primitive | TypeFlags.Never));

/** The checker would write the `keyof` that a union came from, so its members are joined here. */
function* literalsOf(asker: Asker, sides: readonly Type[]): Asking<string> {
  function* spell(type: Type): Asking<string> {
    const isPlain = (type.isStringLiteralType() || type.isNumberLiteralType()) && !(type.flags & TypeFlags.EnumLike);
    return isPlain ? JSON.stringify(type.value) : yield* asker.type(type);
  }
  const isNullish = ({ flags }: Type): number => Number(Boolean(flags & TypeFlags.Nullable));
  const shown = sides.toSorted((a, b) => isNullish(a) - isNullish(b)).slice(0, MOST_LITERALS);
  const texts = yield* all(...shown.map(spell));
  const isBoolean = texts.includes('true') && texts.includes('false');
  const joined = isBoolean ? texts.filter((text) => text !== 'true').with(texts.indexOf('false'), 'boolean') : texts;
  return [...joined, ...(sides.length > shown.length ? ['…'] : [])].join(' | ');
}

/** The literals or primitives that a type comes to, if it does. */
export function* primitivesOf(asker: Asker, type: Type, isOptional = false): Asking<string | undefined> {
  const sides = type.isUnionType() ? yield* type.getTypes.gen() : [type];
  if (!sides.every(isPrimitive)) return undefined;
  const text = yield* literalsOf(asker, sides);
  return isOptional ? withoutUndefined(text) : text;
}

/** What an alias comes to. An object type with no name is told by its members instead. */
export function* meaningOfAlias(asker: Asker, type: Type): Asking<string | undefined> {
  if (type.flags & TypeFlags.Instantiable || type.isErrorType() || type.isIntersectionType()) return undefined;
  const primitives = yield* primitivesOf(asker, type);
  if (primitives || type.isMappedType()) return primitives;
  const text = yield* asker.aliasedType(type);
  return text.startsWith('{') && !type.isUnionType() ? undefined : text;
}
