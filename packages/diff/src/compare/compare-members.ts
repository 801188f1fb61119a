// The members of a class, interface or object, each judged where it is declared.
import type { ApiSymbol } from '@docweave/doclets';
import type { Trial } from '../judge/trial.js';
import { type Flow, RETURNED, TAKEN } from '../judge/type-text.js';
import { type Written, callableText, typeText } from '../judge/written.js';
import { compareCalls } from './compare-calls.js';
import { compareTypes } from './compare-types.js';
import type { Model } from './model.js';
import { SAME, type Verdict, major, minor, worst } from './verdict.js';

const ACCESS = ['public', 'package', 'protected', 'private'];

export function compareAccess(old = 'public', now = 'public', subject?: string): Verdict {
  if (old === now) return SAME;
  return ACCESS.indexOf(now) > ACCESS.indexOf(old)
    ? major(`is now ${now}`, 'Stop using it from outside.', subject)
    : minor(`is now ${now}`, subject);
}

const isMethod = ({ kind, scope, type }: ApiSymbol): boolean => kind === 'function' && scope === 'instance' && !type;
const methodText = ({ signatures = [] }: ApiSymbol): string => `${callableText(signatures, 'method')}['method']`;

/** Judges the type of a variable, function, property or method. */
export function compareValues(trial: Trial, old: ApiSymbol, now: ApiSymbol, flow: Flow): Verdict {
  const [before, after] = [typeText(old), typeText(now)];
  // A type that one side does not know is no change that anybody could name.
  if (before === undefined || after === undefined) return SAME;
  const isCalled = old.signatures && now.signatures && !(old.type && now.type) && old.kind !== 'class';
  const written = [
    { text: before, symbol: old },
    { text: after, symbol: now },
  ] as const;
  if (!isCalled) return compareTypes(trial, ...written, flow);
  const calls = compareCalls(
    trial,
    { signatures: old.signatures ?? [], symbol: old },
    { signatures: now.signatures ?? [], symbol: now },
  );
  if (!(flow & TAKEN) || calls.bump === 'none' || calls.bump === 'patch') return calls;
  // Users implement it, so what they wrote must still fit. For a method, the checker takes narrower parameters too.
  const asDeclared = ({ text, symbol }: Written): Written => ({
    symbol,
    text: isMethod(now) && !symbol.type ? methodText(symbol) : text,
  });
  const implemented = compareTypes(trial, asDeclared(written[0]), asDeclared(written[1]), TAKEN);
  return worst([implemented, flow & RETURNED ? calls : minor('has another signature')]);
}

/** Judges a member that both sides have. */
export function compareMember(trial: Trial, old: ApiSymbol, now: ApiSymbol, flow: Flow): Verdict {
  const verdicts = [compareAccess(old.access, now.access)];
  if (old.optional && !now.optional)
    verdicts.push(flow & TAKEN ? major('is now required', 'Supply it.') : minor('is now always there'));
  if (!old.optional && now.optional)
    verdicts.push(flow & RETURNED ? major('is now optional', 'Handle its absence.') : minor('is now optional'));
  if (!old.abstract && now.abstract) verdicts.push(major('is now abstract', 'Implement it in each subclass.'));
  const isWritten = flow & RETURNED && old.kind !== 'function';
  if (!old.readonly && now.readonly && isWritten) verdicts.push(major('is now readonly', 'Stop assigning to it.'));
  if (old.readonly && !now.readonly && now.kind !== 'function') verdicts.push(minor('is no longer readonly'));
  if (!old.writeonly && now.writeonly) verdicts.push(major('can no longer be read', 'Stop reading it.'));
  const lenient = (symbol: ApiSymbol, other: ApiSymbol): ApiSymbol =>
    symbol.optional && other.optional && symbol.type && symbol.type !== other.type
      ? { ...symbol, type: `(${symbol.type}) | undefined` }
      : symbol;
  const hasSetter = old.setterType ?? now.setterType;
  verdicts.push(compareValues(trial, lenient(old, now), lenient(now, old), hasSetter ? RETURNED : flow));
  const [before, after] = [old.setterType ?? old.type, now.setterType ?? now.type];
  if (hasSetter && before && after)
    verdicts.push(
      compareTypes(trial, { text: before, symbol: old }, { text: after, symbol: now }, TAKEN, 'Its setter'),
    );
  return worst(verdicts);
}

/** The classes and interfaces that a symbol extends, the nearest first. */
export function ancestorsOf(model: Model, longname: string): string[] {
  const found = new Set([longname]);
  for (const each of found)
    for (const { extends: parents = [], references } of model.all(each))
      for (const name of parents.map((parent) => parent.replace(/<.*/s, '')))
        found.add(model.follow(references?.[name] ?? name));
  return [...found].slice(1);
}

/** A member that a symbol inherits, as if it declared it. The checker works out its type. */
export function inheritedMember(model: Model, owner: string, like: ApiSymbol): ApiSymbol | undefined {
  const [symbol] = model.all(owner).filter(({ extends: parents }) => parents);
  if (!symbol) return undefined;
  const end = like.longname.slice(like.memberof?.length);
  const declared = ancestorsOf(model, owner).flatMap((ancestor) => model.all(ancestor + end))[0];
  const listed = [...(symbol.members ?? []), ...model.inherited(owner)].find(({ name }) => name === like.name);
  if (like.scope !== 'instance' || /^\[/.test(like.name)) return declared;
  const { optional, readonly } = listed ?? declared ?? {};
  const args = symbol.typeParams ? `<${symbol.typeParams.map(({ name }) => name).join(', ')}>` : '';
  const type = `(${symbol.extends?.join(' & ')})[${JSON.stringify(like.name.replace(/^["']|["']$/g, ''))}]`;
  const isPlain =
    declared && !model.all(declared.memberof ?? '').some(({ typeParams }) => typeParams) && !listed && args === '';
  if (isPlain) return declared;
  return (
    (declared ?? listed) && {
      ...like,
      ...declared,
      optional,
      readonly,
      type,
      signatures: undefined,
      setterType: undefined,
      references: symbol.references,
      memberof: owner,
    }
  );
}
