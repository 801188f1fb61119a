import { keyOfCall } from '../model/key.js';
import { resolved } from '../model/meaning.js';
import {
  BOTH,
  type Call,
  type Flow,
  RETURNED,
  type Slot,
  TAKEN,
  type Type,
  type TypeParameter,
  UNKNOWN,
  computed,
  flipped,
  held,
  isKeyword,
} from '../model/type.js';
import type { Judge } from './judge.js';
import { SAME, type Verdict, at, best, breaking, breaks, isAlike, verdict, worst } from './verdict.js';

/** What one argument of a rest parameter is. */
function itemOf({ type, rest }: Slot): Type {
  const list = rest ? resolved(type) : undefined;
  if (!list || isKeyword(list, 'any')) return type;
  return (list.form === 'foreign' && /^(Readonly)?Array$/.test(list.name) && list.args[0]) || computed('item', type);
}

const slotAt = (slots: readonly Slot[], i: number): Slot | undefined =>
  slots[i] ?? (slots.at(-1)?.rest ? slots.at(-1) : undefined);
const isRequired = ({ optional, rest }: Slot): boolean => !optional && !rest;

/** Compares parameters or the items of tuples. `flow` is that of their values. */
export function compareSlots(
  old: readonly Slot[],
  now: readonly Slot[],
  flow: Flow,
  judge: Judge,
  noun = 'item',
): Verdict {
  const verdicts = Array.from({ length: Math.max(old.length, now.length) }, (_, i): Verdict => {
    const [before, after] = [slotAt(old, i), slotAt(now, i)];
    const step = `${noun} ${(after ?? before)?.name ? `\`${(after ?? before)?.name}\`` : i + 1}`;
    if (!after || (before?.rest && !after.rest && i === now.length - 1))
      return at(step, verdict('major', after ? 'no longer repeats' : 'was removed'));
    // A callback may ignore a further argument, but a longer tuple is another type.
    if (!before)
      return at(
        step,
        isRequired(after)
          ? breaking(noun === 'item' ? BOTH : TAKEN, flow, 'is new and required')
          : breaking(noun === 'item' ? RETURNED : 0, flow, 'is new'),
      );
    const isMarked = isRequired(before) !== isRequired(after);
    const typeOf = (slot: Slot): Type => held({ type: itemOf(slot), optional: slot.optional && !before.rest });
    return at(
      step,
      worst([
        !isMarked
          ? SAME
          : isRequired(after)
            ? breaking(TAKEN, flow, 'is now required')
            : breaking(RETURNED, flow, 'is now optional'),
        judge.compare(
          typeOf(before),
          after.rest && before.optional ? held({ type: itemOf(after), optional: true }) : typeOf(after),
          flow,
        ),
        after.rest && !before.rest ? verdict('minor', 'now repeats') : SAME,
        before.name === after.name || [before, after].some(({ name }) => /^(arg\d+|)$/.test(name))
          ? SAME
          : verdict('patch', 'was renamed'),
      ]),
    );
  });
  return worst(verdicts);
}

/** @param isInferred - Users who wrote no type arguments need write none now. */
export function compareGenerics(
  old: readonly TypeParameter[],
  now: readonly TypeParameter[],
  flow: Flow,
  judge: Judge,
  isInferred = false,
): Verdict {
  const verdicts = Array.from({ length: Math.max(old.length, now.length) }, (_, i): Verdict => {
    const [before, after] = [old[i], now[i]];
    const step = `type parameter \`${(after ?? before)?.name}\``;
    if (!after) return at(step, verdict('major', 'was removed'));
    if (!before)
      return at(
        step,
        after.fallback || isInferred ? verdict('minor', 'is new') : verdict('major', 'is new and required'),
      );
    const bound = ({ constraint }: TypeParameter): Type =>
      !constraint || isKeyword(constraint, 'any') ? UNKNOWN : constraint;
    const defaults = before.fallback && after.fallback && judge.compare(before.fallback, after.fallback, BOTH);
    const fallback = defaults
      ? isAlike(defaults)
        ? defaults
        : verdict(defaults.bump, 'has another default')
      : before.fallback
        ? verdict('major', 'has lost its default')
        : after.fallback
          ? verdict('minor', 'now has a default')
          : SAME;
    const renamed = before.name === after.name ? SAME : verdict('none', 'was renamed');
    return at(step, worst([judge.compare(bound(before), bound(after), flipped(flow)), fallback, renamed]));
  });
  return worst(verdicts);
}

function compareResults(old: Type, now: Type, flow: Flow, judge: Judge): Verdict {
  const found = judge.compare(old, now, flow);
  if (!breaks(found) || flow === BOTH) return found;
  // Nobody uses a result that is `void`, but one that becomes a promise must be awaited.
  if (flow === TAKEN) return isKeyword(now, 'void') ? verdict('minor', 'is now ignored') : found;
  const isLater = now.form === 'foreign' && /^(Promise|(Async)?Generator)/.test(now.name);
  return isKeyword(old, 'void') && !isLater ? verdict('minor', 'is no longer void') : found;
}

function compareCall(old: Call, given: Call, flow: Flow, judge: Judge): Verdict {
  const count = old.typeParams.length;
  const now = given.typeParams.length > count ? given.keeping(count) : given;
  const inputs = compareSlots(old.params, now.params, flipped(flow), judge, 'parameter');
  // A new type parameter is inferred from the arguments, so the result is at least as exact as its bound.
  const result = compareResults(old.result, now.result, flow, judge);
  const wasAny = now !== given && isKeyword(old.result, 'any');
  return worst([
    compareGenerics(old.typeParams, given.typeParams, flow, judge, count === 0),
    inputs,
    at('`this`', judge.compare(old.self ?? UNKNOWN, now.self ?? UNKNOWN, flipped(flow))),
    at('the result', wasAny && flow === RETURNED ? SAME : result),
  ]);
}

/** An overload that now comes first takes the calls that a later one had. */
function shadowing(old: readonly Call[], now: readonly Call[], judge: Judge): Verdict[] {
  const [before, after] = [old.map(keyOfCall), now.map(keyOfCall)];
  return old.flatMap((call, i) => {
    const earlier = now
      .slice(0, Math.max(0, after.indexOf(before[i] ?? '')))
      .filter((_, j) => !before.slice(0, i).includes(after[j] ?? ''));
    const taker = earlier.find(
      (other) => !breaks(compareSlots(call.keeping(0).params, other.keeping(0).params, TAKEN, judge, 'parameter')),
    );
    return taker && !taker.typeParams.length && breaks(compareResults(call.result, taker.result, RETURNED, judge))
      ? at(`overload ${i + 1}`, verdict('major', 'is now hidden by an earlier one'))
      : [];
  });
}

/** What users call must keep each old overload, and what they supply must need no new one. */
export function compareOverloads(
  old: readonly Call[],
  now: readonly Call[],
  flow: Flow,
  judge: Judge,
  noun: string,
): Verdict {
  const [[first], [second]] = [old, now];
  if (!first || !second)
    return first
      ? at(noun, verdict('major', 'was removed'))
      : second
        ? at(noun, breaking(TAKEN, flow, 'is new'))
        : SAME;
  if (old.length + now.length === 2) return compareCall(first, second, flow, judge);
  const table = old.map((before) => now.map((after) => compareCall(before, after, flow, judge)));
  const kept = table.map((row, i) => {
    const found = best(row) ?? SAME;
    if (!breaks(found)) return found;
    return at(
      `overload ${i + 1}`,
      old.length === now.length ? (row[i] ?? found) : verdict('major', 'has no counterpart any more'),
    );
  });
  const added = now.map((_, j) => {
    const found = best(table.flatMap((row) => row[j] ?? [])) ?? SAME;
    return breaks(found) ? at(`overload ${j + 1}`, breaking(TAKEN, flow, 'is new')) : found;
  });
  return worst([...kept, ...added, ...(flow & RETURNED ? shadowing(old, now, judge) : [])]);
}
