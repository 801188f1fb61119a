// The props and slots of components.
import type { TypeQuery } from '@docweave/doclets';
import type { Node } from 'typescript-7/ast';
import { SignatureKind, type Symbol, type Type, TypeFlags, all } from 'typescript-7/sync';
import type { Member, MemberList } from '../protocol.js';
import type { Asker } from './asker.js';
import { listOf, signaturesOf } from './member-list.js';
import type { Asking } from './session.js';

/** What a function returns that is a component. Svelte's return their exports, and take two arguments. */
const RENDERED = /Element\b|ReactNode|VNode|ComponentChild/;
const MOST_SIDES = 24;

function* sidesOf({ session: { checker } }: Asker, given: Type): Asking<Type[]> {
  const bound = (yield* checker.getBaseConstraintOfType.gen(given)) ?? given;
  const sides = bound.isUnionType() ? yield* bound.getTypes.gen() : [bound];
  return sides.filter(({ flags }) => !(flags & TypeFlags.Primitive)).slice(0, MOST_SIDES);
}

/** All that any side of a union has. What some side lacks is optional. */
function* everyMemberOf(asker: Asker, given: Type): Asking<MemberList> {
  if (given.isErrorType()) return { members: [], external: [], incomplete: 'missing-types' };
  const { checker } = asker.session;
  const sides = yield* sidesOf(asker, given);
  const lists = yield* all(...sides.map((side) => checker.getPropertiesOfType.gen(side)));
  const shared =
    sides.length > 1 ? yield* checker.getPropertiesOfType.gen(yield* checker.getNonNullableType.gen(given)) : [];
  const byName = new Map<string, Symbol>();
  for (const symbol of [shared, ...lists].flat()) if (!byName.has(symbol.name)) byName.set(symbol.name, symbol);
  const list = yield* listOf(asker, [...byName.values()], { resolvesTypeof: true });
  const isEverywhere = ({ name }: Member): boolean =>
    lists.every((each) => each.some((symbol) => symbol.name === name.replace(/^"|"$/g, '')));
  for (const member of list.members) member.optional ||= !isEverywhere(member);
  const calls = sides[0] && !sides[0].isMappedType() ? yield* signaturesOf(asker, sides[0]) : [];
  return { ...list, members: [...list.members, ...calls.filter(({ name }) => name === '[call]')] };
}

function* parameterOf({ session: { checker } }: Asker, callable: Type, position: number): Asking<Type | undefined> {
  const [signature] = yield* checker.getSignaturesOfType.gen(
    yield* checker.getNonNullableType.gen(callable),
    SignatureKind.Call,
  );
  const parameter = signature && (yield* signature.getParameters.gen())[position];
  return parameter && (yield* checker.getTypeOfSymbol.gen(parameter));
}

/** Each slot has the props that it is given as `inner`. */
function* slotsOf(asker: Asker, type: Type): Asking<MemberList> {
  const { checker } = asker.session;
  const list = yield* everyMemberOf(asker, type);
  function* withProps(member: Member): Asking<Member> {
    const symbol = yield* checker.getPropertyOfType.gen(type, member.name.replace(/^"|"$/g, ''));
    const props = symbol && (yield* parameterOf(asker, yield* checker.getTypeOfSymbol.gen(symbol), 0));
    return { ...member, inner: props && (yield* everyMemberOf(asker, props)) };
  }
  return { ...list, members: yield* all(...list.members.map(withProps)) };
}

/** A property of what a value constructs. */
function* ofInstances({ session: { checker } }: Asker, type: Type, names: readonly string[]): Asking<Type | undefined> {
  for (const signature of (yield* checker.getSignaturesOfType.gen(type, SignatureKind.Construct)).toReversed())
    for (const name of names) {
      const symbol = yield* checker.getPropertyOfType.gen(yield* checker.getReturnTypeOfSignature.gen(signature), name);
      if (symbol) return yield* checker.getTypeOfSymbol.gen(symbol);
    }
  return undefined;
}

/** The type of a value's props. Nothing, where it is no component. */
function* propsOf(asker: Asker, type: Type): Asking<Type | undefined> {
  const { checker } = asker.session;
  const ofClass = yield* ofInstances(asker, type, ['$props', '$$prop_def', 'props']);
  const [call] = ofClass ? [] : yield* checker.getSignaturesOfType.gen(type, SignatureKind.Call);
  if (!call) return ofClass;
  const [first] = yield* call.getParameters.gen();
  if (/^internals?$/.test(first?.name ?? '')) return yield* parameterOf(asker, type, 1);
  return RENDERED.test(yield* asker.type(yield* checker.getReturnTypeOfSignature.gen(call)))
    ? yield* parameterOf(asker, type, 0)
    : undefined;
}

export function* answerQuery(asker: Asker, { start, end, of }: TypeQuery): Asking<MemberList | undefined> {
  const { session, file } = asker;
  const text = session.textAround(file);
  let node: Node = text.nodeAt(start);
  while (node.parent && text.toParser(node.end) < end) node = node.parent;
  const type = yield* session.checker.getTypeAtLocation.gen(node);
  const subject =
    of === 'component-props'
      ? yield* propsOf(asker, type)
      : of === 'component-slots'
        ? yield* ofInstances(asker, type, ['$slots'])
        : type;
  return subject && (yield* (of.endsWith('slots') ? slotsOf : everyMemberOf)(asker, subject));
}
