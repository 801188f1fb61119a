// One member of a type.
import {
  CheckFlags,
  type Signature,
  SignatureKind,
  type Symbol,
  SymbolFlags,
  type Type,
  TypeFlags,
  all,
} from 'typescript-7/sync';
import type { Call, Declaration, Member } from '../protocol.js';
import type { Asker } from './asker.js';
import { declarationOf, declaredTypeOf } from './declarations.js';
import { membersOf, optionsOf } from './member-list.js';
import type { Asking } from './session.js';
import type { Parts } from './syntax.js';
import { withoutUndefined } from './type-text.js';

/** How a type's members are asked for. */
export interface Listing {
  /** How many object types, with comments inside, it is nested in. */
  depth?: number;
  /** Leaves out the types of methods, each of which would repeat a very long type. */
  namesOnly?: boolean;
  /** The class or interface that inherits the members, and that their `this` means. */
  heir?: Type;
  /** Also lists the members of its calls' options parameters. */
  withOptions?: boolean;
  /** Spells out a type that names a variable, which readers may not see. */
  resolvesTypeof?: boolean;
}

const DEEPEST = 5;
/** A union of hundreds of types may declare a member in each. */
const MOST_DECLARATIONS = 50;

/** A member's name as docweave spells it: `[Symbol.iterator]`, and in quotes where it is no identifier. */
function nameOf({ name }: Symbol, [first]: readonly Declaration[]): string {
  const [, key] = /^(?:__|\uFFFD|\u00FE)@(.*)@\d+$/.exec(name) ?? [];
  if (key !== undefined) return first?.name || `[Symbol.${key}]`;
  return /^[\p{L}\d_$]+$/u.test(name) ? name : JSON.stringify(name);
}

/** @param withOptions - Also lists the members of its options parameters. */
export function* callOf(asker: Asker, signature: Signature, withOptions = false): Asking<Call> {
  const { session } = asker;
  const text = yield* asker.signature(signature);
  const handle = signature.declaration;
  const isOwn = handle && asker.packageOf(handle.path) === undefined;
  const declaration = isOwn ? yield* declarationOf(session, handle) : undefined;
  if (!withOptions) return { signature: text, declaration };
  function* optionsIn(parameter: Symbol): ReturnType<typeof optionsOf> {
    // A destructured parameter goes by a number.
    const isNamed = session.optionsName.test(parameter.name) || /^__\d/.test(parameter.name);
    return isNamed ? yield* optionsOf(asker, yield* session.checker.getTypeOfSymbol.gen(parameter)) : undefined;
  }
  const parameters = yield* signature.getParameters.gen();
  return { signature: text, declaration, options: yield* all(...parameters.map(optionsIn)) };
}

/** Whether a member has the type that its declaration writes out, which is then better shown in the author's words. */
function* isAsWritten(asker: Asker, symbol: Symbol, type: Type): Asking<boolean> {
  const [handle] = symbol.declarations;
  const declared = handle && (yield* declaredTypeOf(asker.session, handle));
  if (!declared || declared === type) return declared === type;
  const isOptional = Boolean(symbol.flags & SymbolFlags.Optional);
  return isOptional && type === (yield* asker.session.checker.getNullableType.gen(declared, TypeFlags.Undefined));
}

/** Whether a member's type or value has comments inside. */
function hasInnerComments(asker: Asker, { declarations: [handle] }: Symbol): boolean {
  const node: Parts | undefined = handle && asker.packageOf(handle.path) === undefined ? handle.resolve() : undefined;
  const inner = node?.type ?? node?.initializer;
  return (
    inner !== undefined && /^\s*\{[^]*\/\*\*/.test(asker.session.textAround(inner).text.slice(inner.pos, inner.end))
  );
}

function* typeOfMember(asker: Asker, symbol: Symbol, member: Member, listing: Listing): Asking<Partial<Member>> {
  const { checker } = asker.session;
  const [first] = member.declarations;
  if (listing.namesOnly && first?.isMethod) return { calls: [] };
  const isWritten =
    first?.written !== undefined &&
    asker.packageOf(first.file) === undefined &&
    !(listing.resolvesTypeof && /\btypeof\b/.test(first.written));
  if (isWritten && !(symbol.flags & SymbolFlags.Transient)) return {};
  const type = yield* checker.getNonMissingTypeOfSymbol.gen(symbol);
  if (type.isErrorType() || (isWritten && (yield* isAsWritten(asker, symbol, type)))) return {};
  if (first?.isMethod) {
    const callable = member.optional ? yield* checker.getNonNullableType.gen(type) : type;
    const signatures = yield* checker.getSignaturesOfType.gen(callable, SignatureKind.Call);
    if (signatures.length) return { calls: yield* all(...signatures.map((each) => callOf(asker, each))) };
  }
  const text = yield* asker.type(type);
  const { depth = 0 } = listing;
  const listsInner = depth < DEEPEST && hasInnerComments(asker, symbol);
  return {
    type: member.optional ? withoutUndefined(text) : text,
    inner: listsInner ? yield* membersOf(asker, type, { depth: depth + 1 }) : undefined,
  };
}

/** The flags of most members tell, which saves a request for each. */
function* isReadonly({ session }: Asker, symbol: Symbol, { declarations: [first] }: Member): Asking<boolean> {
  if (symbol.checkFlags & (CheckFlags.Mapped | CheckFlags.Synthetic))
    return Boolean(symbol.checkFlags & CheckFlags.Readonly);
  if (symbol.flags & SymbolFlags.Method) return false;
  return first?.readonly ?? (yield* session.checker.isReadonlySymbol.gen(symbol));
}

/** A member's name and declarations, without its type. */
export function* bareMemberOf(asker: Asker, symbol: Symbol): Asking<Member> {
  const handles = symbol.declarations.slice(0, MOST_DECLARATIONS);
  const declarations = yield* all(...handles.map((handle) => declarationOf(asker.session, handle, symbol)));
  return { name: nameOf(symbol, declarations), declarations };
}

/** A member as a type has it. One that is private has no place in a list. */
export function* memberOf(asker: Asker, given: Symbol, listing: Listing): Asking<Member | undefined> {
  const { checker } = asker.session;
  // A module's members may be re-exports.
  const declared = given.flags & SymbolFlags.Alias ? yield* checker.getAliasedSymbol.gen(given) : given;
  const member = yield* bareMemberOf(asker, declared);
  if (declared !== given) member.name = nameOf(given, []);
  const access = member.declarations[0]?.access;
  if (access === 'private' || (access && !listing.heir)) return undefined;

  const inherited = listing.heir && (yield* checker.getPropertyOfType.gen(listing.heir, given.name));
  const isSame = inherited?.declarations[0]?.index === declared.declarations[0]?.index;
  const symbol = inherited && isSame ? inherited : declared;
  member.optional = Boolean(symbol.flags & SymbolFlags.Optional);
  const readonly = yield* isReadonly(asker, symbol, member);
  return { ...member, readonly, ...(yield* typeOfMember(asker, symbol, member, listing)) };
}
