// Types that wait for type arguments. An editor completes the members of their constraint.
import { type Type, TypeFlags, all } from 'typescript-7/sync';
import type { Asking } from './session.js';

const DEEPEST_CONDITION = 4;

/** Whether a type waits for type arguments to say which members it has. */
export function* isDeferred(type: Type): Asking<boolean> {
  if (type.isMappedType()) return yield* isDeferred(yield* type.getConstraintType.gen());
  if (!type.isIntersectionType() && !type.isUnionType()) return Boolean(type.flags & TypeFlags.Instantiable);
  return (yield* all(...(yield* type.getTypes.gen()).map(isDeferred))).includes(true);
}

/**
 * Whether a deferred type's constraint is worth asking for. That of a program in conditional types, which recurses or
 * ends in strings and tuples, has no members to show, and can take the checker minutes.
 */
export function* mayHaveMembers(type: Type, depth = 0): Asking<boolean> {
  if (type.isConditionalType()) {
    if (depth >= DEEPEST_CONDITION) return false;
    const branches = yield* all(type.getTrueType.gen(), type.getFalseType.gen());
    return !(yield* all(...branches.map((branch) => mayHaveMembers(branch, depth + 1)))).includes(false);
  }
  if (type.isIndexedAccessType()) return yield* mayHaveMembers(yield* type.getObjectType.gen(), depth + 1);
  if (type.isIntersectionType() || type.isUnionType())
    return !(yield* all(...(yield* type.getTypes.gen()).map((side) => mayHaveMembers(side, depth)))).includes(false);
  const isText = type.flags & (TypeFlags.Primitive | TypeFlags.Index) && !(type.flags & TypeFlags.Nullable);
  return !isText && !type.isTupleType();
}
