import type { Access } from '@docweave/doclets';
import {
  BOTH,
  type Field,
  type Flow,
  RETURNED,
  type Shape,
  TAKEN,
  flowOfField,
  flowOfSetter,
  held,
} from '../model/type.js';
import { compareOverloads } from './calls.js';
import type { Judge } from './judge.js';
import { SAME, type Verdict, at, best, breaking, breaks, verdict, worst } from './verdict.js';

const REACH: Readonly<Record<Access, number>> = { private: 0, package: 1, protected: 2, public: 3 };
const INDEX_SIGNATURE = /^\[(string|number|symbol)\]$/;

export const compareAccess = (old: Access = 'public', now: Access = 'public'): Verdict =>
  old === now ? SAME : verdict(REACH[now] < REACH[old] ? 'major' : 'minor', `is now ${now}`);

/** A mark that takes something from users when it is set, if the type passes one of some ways. */
export const compareMark = (
  old: boolean | undefined,
  now: boolean | undefined,
  name: string,
  ways = BOTH,
  flow = BOTH,
): Verdict =>
  !old === !now ? SAME : now ? breaking(ways, flow, `is now ${name}`) : verdict('minor', `is no longer ${name}`);

const flowOfShapes = (old: Shape, now: Shape, flow: Flow): Flow => (old.isClass && now.isClass ? RETURNED : flow);

function compareAdded(name: string, { optional, symbol }: Field, flow: Flow): Verdict {
  if (symbol?.abstract && !optional) return verdict('major', 'is new and abstract');
  return flow & TAKEN && !optional && !INDEX_SIGNATURE.test(name)
    ? verdict('major', 'is new and required')
    : verdict('minor', 'was added');
}

/** Where a setter has a type of its own, what is read and what is written are judged apart. */
function compareValues(before: Field, after: Field, owner: Shape, flow: Flow, judge: Judge): Verdict[] {
  const read = flowOfField({ ...before, written: before.written ?? after.written }, owner, flow);
  const found = judge.compare(held(before), held(after), read);
  if (!(before.written ?? after.written) || before.readonly || after.readonly) return [found];
  const [was, is] = [before.written ?? held(before), after.written ?? held(after)];
  return [found, at('the setter', judge.compare(was, is, flowOfSetter(owner, flow)))];
}

/** Judges the member that either shape has under a name. */
export function compareField(name: string, old: Shape, now: Shape, given: Flow, judge: Judge): Verdict {
  const flow = flowOfShapes(old, now, given);
  const [before, after] = [old.fields.get(name), now.fields.get(name)];
  if (!after) return verdict('major', 'was removed');
  if (!before) return compareAdded(name, after, flow);
  const isMarked = !before.optional !== !after.optional;
  return worst([
    compareAccess(before.symbol?.access, after.symbol?.access),
    compareMark(before.symbol?.abstract, after.symbol?.abstract, 'abstract'),
    compareMark(before.symbol?.writeonly, after.symbol?.writeonly, 'write-only'),
    compareMark(before.readonly, after.readonly, 'readonly', before.isMethod ? 0 : RETURNED, flow),
    !isMarked
      ? SAME
      : after.optional
        ? breaking(RETURNED, flow, 'is now optional')
        : breaking(TAKEN, flow, 'is now required'),
    ...compareValues(before, after, old, given, judge),
  ]);
}

/** Judges all of two shapes but their named members. */
export function compareFrames(old: Shape, now: Shape, given: Flow, judge: Judge): Verdict {
  const flow = flowOfShapes(old, now, given);
  const table = old.bases.map((before) => now.bases.map((after) => judge.compare(before, after, flow)));
  const kept = table.map((row) => best(row) ?? verdict('major', 'was removed'));
  const isNew = now.bases.some((_, j) => table.every((row) => breaks(row[j] ?? SAME)));
  return worst([
    compareOverloads(old.calls, now.calls, flow, judge, 'the call signature'),
    compareOverloads(old.news, now.news, flow, judge, 'the constructor'),
    at('a base type', worst([...kept, isNew ? breaking(TAKEN, flow, 'is new') : SAME])),
  ]);
}

export const fieldNames = (old: Shape, now: Shape): Set<string> =>
  new Set([...old.fields.keys(), ...now.fields.keys()]);

export const compareShapes = (old: Shape, now: Shape, flow: Flow, judge: Judge): Verdict =>
  worst([
    compareFrames(old, now, flow, judge),
    ...[...fieldNames(old, now)].map((name) => at(`property \`${name}\``, compareField(name, old, now, flow, judge))),
  ]);
