// All members of a type.
import { ObjectFlags, SignatureKind, type Symbol, SymbolFlags, type Type, TypeFlags, all } from 'typescript-7/sync';
import type { Member, MemberList } from '../protocol.js';
import type { Asker } from './asker.js';
import { declarationOf } from './declarations.js';
import { isDeferred, mayHaveMembers } from './deferred.js';
import { externalLists } from './external.js';
import { type Listing, callOf, memberOf } from './member.js';
import { type Asking, PLATFORM } from './session.js';

const MOST_MEMBERS = 1000;
/** The methods of a larger union would each have a union of as many results. */
const MOST_SIDES = 8;
const NULLISH = TypeFlags.Null | TypeFlags.Undefined | TypeFlags.Void;

const isDefined = <Value>(value: Value | undefined): value is Value => value !== undefined;

/** The dependency that declares a symbol, or `PLATFORM`. One that the project adds to is its own. */
export function packageOfSymbol(asker: Asker, { declarations }: Symbol): string | undefined {
  const packages = declarations.map(({ path }) => asker.packageOf(path));
  return packages.includes(undefined) ? undefined : packages[0];
}

/** Whether a type has members that are worth a list. A tuple's, or those of a `Map` or `Date`, are not. */
function* isListable(asker: Asker, type: Type): Asking<boolean> {
  if (!type.isObjectType()) return type.isIntersectionType() || Boolean(type.flags & TypeFlags.Instantiable);
  if (!(type.objectFlags & (ObjectFlags.Reference | ObjectFlags.Interface))) return true;
  const symbol = yield* type.getSymbol.gen();
  return symbol !== undefined && packageOfSymbol(asker, symbol) !== PLATFORM;
}

/** A type's calls, constructions and index signatures, as members. */
export function* signaturesOf(asker: Asker, type: Type, withOptions = false): Asking<Member[]> {
  const { checker } = asker.session;
  function* signatures(name: string, kind: SignatureKind): Asking<Member[]> {
    const found = yield* checker.getSignaturesOfType.gen(type, kind);
    const calls = yield* all(...found.map((signature) => callOf(asker, signature, withOptions)));
    return calls.length ? [{ name, declarations: [], calls }] : [];
  }
  function* indexes(): Asking<Member[]> {
    const members: Member[] = [];
    for (const { declaration: handle, valueType, isReadonly } of yield* checker.getIndexInfosOfType.gen(type)) {
      const key = handle && asker.packageOf(handle.path) === undefined ? handle.resolve()?.parameters[0] : undefined;
      if (!handle || !key) continue;
      const declarations = [yield* declarationOf(asker.session, handle)];
      const text = yield* asker.type(valueType);
      members.push({ name: `[${key.getText()}]`, declarations, type: text, readonly: isReadonly });
    }
    return members;
  }
  const lists = [signatures('[call]', SignatureKind.Call), signatures('[new]', SignatureKind.Construct), indexes()];
  return (yield* all(...lists)).flat();
}

/** Sorts properties into the project's own, which are listed in full, and those from elsewhere. */
export function* listOf(asker: Asker, properties: readonly Symbol[], listing: Listing = {}): Asking<MemberList> {
  const listed = properties.filter(({ flags }) => !(flags & SymbolFlags.Prototype));
  const isOwn = (symbol: Symbol): boolean => packageOfSymbol(asker, symbol) === undefined;
  const own = listed.filter(isOwn);
  const [members, external] = yield* all(
    all(...own.slice(0, MOST_MEMBERS).map((symbol) => memberOf(asker, symbol, listing))),
    externalLists(
      asker,
      listed.filter((symbol) => !isOwn(symbol)),
      listing,
    ),
  );
  return { members: members.filter(isDefined), external, ...(own.length > MOST_MEMBERS && { incomplete: 'too-many' }) };
}

/** The members that an editor completes on a value of a type: of a union, those that all its sides have. */
export function* membersOf(asker: Asker, given: Type, listing: Listing = {}): Asking<MemberList | undefined> {
  const { checker } = asker.session;
  if (given.isErrorType()) return { members: [], external: [], incomplete: 'missing-types' };
  const allSides = given.isUnionType() ? yield* given.getTypes.gen() : [given];
  const sides = allSides.filter(({ flags }) => !(flags & NULLISH));
  const listable = yield* all(...sides.map((side) => isListable(asker, side)));
  if (!listable.includes(true) || sides.some(({ flags }) => flags & TypeFlags.Primitive))
    return { members: [], external: [] };

  const whole = sides.length < allSides.length ? yield* checker.getNonNullableType.gen(given) : given;
  const deferred = yield* isDeferred(whole);
  if (deferred && !(yield* mayHaveMembers(whole))) return { members: [], external: [], incomplete: 'generic' };
  const type = (deferred ? yield* checker.getBaseConstraintOfType.gen(whole) : undefined) ?? whole;
  const operands = type.isIntersectionType() || type.isUnionType() ? yield* type.getTypes.gen() : [type];
  // What strings or arrays have in common is nobody's reason to read on.
  const isOwnOnly = type.isUnionType() || operands.some(({ flags }) => flags & TypeFlags.Primitive);
  const found = yield* checker.getPropertiesOfType.gen(type);
  const own = found.filter((symbol) => packageOfSymbol(asker, symbol) === undefined);
  const properties =
    own.length < found.length && (isOwnOnly || (yield* checker.isArrayLikeType.gen(type))) ? own : found;
  const [signatures, list] = yield* all(
    // A mapped type has no calls, and its index signatures no declaration.
    type.isMappedType() ? all() : signaturesOf(asker, type, listing.withOptions),
    listOf(asker, properties, { ...listing, namesOnly: listing.namesOnly || sides.length > MOST_SIDES }),
  );
  if (type.isUnionType()) for (const member of list.members) member.isShared = true;
  return { ...(deferred && { incomplete: 'generic' }), ...list, members: [...signatures, ...list.members] };
}

/** Whether a type is one of the project's own, with no arguments. Its page lists its members. */
function* isOwnPlainName(asker: Asker, type: Type): Asking<boolean> {
  const alias = yield* type.getAliasSymbol.gen();
  if (alias) return !(yield* type.getAliasTypeArguments.gen()).length && packageOfSymbol(asker, alias) === undefined;
  const symbol = type.isClassOrInterface() ? yield* type.getSymbol.gen() : undefined;
  return symbol !== undefined && packageOfSymbol(asker, symbol) === undefined;
}

/** The members of an options parameter. In `Options | boolean`, those of `Options`. */
export function* optionsOf(asker: Asker, given: Type): Asking<MemberList | undefined> {
  const { checker } = asker.session;
  const isGeneric = (given.isUnionType() ? yield* given.getTypes.gen() : [given]).some((side) =>
    side.isTypeParameter(),
  );
  const bound = isGeneric ? yield* checker.getBaseConstraintOfType.gen(given) : given;
  if (!bound) return undefined;
  const sides = bound.isUnionType() ? yield* bound.getTypes.gen() : [bound];
  const [only, second] = sides.filter(({ flags }) => !(flags & TypeFlags.Primitive));
  const type = only && !second ? only : yield* checker.getNonNullableType.gen(bound);
  if (bound === given && sides.length <= 2 && (yield* isOwnPlainName(asker, type))) return undefined;
  return yield* asker.session.remembered(asker.file, `options ${type.id}`, () => membersOf(asker, type));
}
