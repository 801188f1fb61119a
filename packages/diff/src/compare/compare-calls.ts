// Whether the calls that old code made still compile. The checker is given those very calls.
import type { ApiParam, ApiSignature, ApiSymbol, ApiTypeParam } from '@docweave/doclets';
import type { Refusal } from '../judge/judge.js';
import { type Params, type Side, type Trial, paramName } from '../judge/trial.js';
import { RETURNED, TAKEN, comparable } from '../judge/type-text.js';
import { type Written, callableText, typeOfParam } from '../judge/written.js';
import { compareTypes, conditionsIn, explained } from './compare-types.js';
import { SAME, type Verdict, major, minor, worst } from './verdict.js';

/** The signatures of a function, method or constructor. */
export interface Calls {
  signatures: readonly ApiSignature[];
  symbol: ApiSymbol;
}

export const paramsOf = (typeParams: readonly ApiTypeParam[] | undefined, symbol: ApiSymbol): Params =>
  (typeParams ?? []).map((each) => ({ ...each, symbol }));

const MANY = 6;

const argumentsOf = ({ params }: ApiSignature): ApiParam[] => params.filter(({ name }) => name !== 'this');
const isPredicate = (text = ''): boolean => /^(asserts [\w$]+|[\w$]+ is )/.test(text);

/** Compares type parameters. The trial can see them. */
export function compareGenerics(trial: Trial, old: Params, now: Params): Verdict {
  const verdicts = now.map((is, i): Verdict => {
    const was = old[i];
    const subject = `Type parameter \`${is.name}\``;
    if (!was)
      return is.default
        ? minor('was added', subject)
        : major('is new and required', 'Give it a type argument.', subject);
    if (was.isConst && !is.isConst)
      return major('is no longer `const`', 'Add `as const` to arguments whose literal types matter.', subject);
    if (was.default && !is.default) return major('has lost its default', 'Give it a type argument.', subject);
    const part = (field: 'constraint' | 'default', flow: number): Verdict =>
      compareTypes(
        trial,
        { text: was[field] ?? 'unknown', symbol: was.symbol },
        { text: is[field] ?? 'unknown', symbol: is.symbol },
        flow,
        `The ${field} of \`${is.name}\``,
      );
    const fallback = was.default ? part('default', RETURNED) : is.default ? minor('now has a default', subject) : SAME;
    // A default that is wider than the last is felt only where a type is left to it.
    return worst([part('constraint', TAKEN), fallback]);
  });
  const [lost] = old.slice(now.length);
  return worst([
    ...verdicts,
    lost ? major('was removed', 'Leave out its type argument.', `Type parameter \`${lost.name}\``) : SAME,
  ]);
}

function compareArity(old: readonly ApiParam[], now: readonly ApiParam[]): Verdict {
  const hasRest = now.some(({ rest }) => rest);
  return worst(
    Array.from({ length: Math.max(old.length, now.length) }, (_, i): Verdict => {
      const [was, is] = [old[i], now[i]];
      const subject = `Parameter \`${(is ?? was)?.name}\``;
      const isRequired = is && !is.optional && !is.rest;
      if (!is) return hasRest ? SAME : major('was removed', 'Stop passing it.', subject);
      if (!was)
        return isRequired
          ? major('is new and required', 'Pass it in every call.', subject)
          : minor('was added', subject);
      if (isRequired && (was.optional || was.rest)) return major('is now required', 'Pass it in every call.', subject);
      if (was.rest && !hasRest) return major('no longer repeats', 'Pass it once.', subject);
      return !isRequired && !was.optional && !was.rest ? minor('is now optional', subject) : SAME;
    }),
  );
}

/** Two signatures of the same form, part by part. */
function compareParts(
  outer: Trial,
  old: ApiSignature,
  now: ApiSignature,
  [before, after]: readonly [ApiSymbol, ApiSymbol],
): Verdict {
  const [oldParams, newParams] = [paramsOf(old.typeParams, before), paramsOf(now.typeParams, after)];
  const trial = outer.within(oldParams, newParams);
  const compare = (was: string | undefined, is: string | undefined, flow: number, subject: string): Verdict =>
    was === undefined || is === undefined
      ? SAME
      : compareTypes(trial, { text: was, symbol: before }, { text: is, symbol: after }, flow, subject);
  const [olds, news] = [argumentsOf(old), argumentsOf(now)];
  const typeOf = (param: ApiParam | undefined, other: ApiParam | undefined): string | undefined =>
    param?.type && (param.optional && other?.optional ? `(${param.type}) | undefined` : param.type);
  const params = olds.map((was, i) => {
    const is = news[i];
    const isSame = was.type === is?.type;
    const [from, to] = isSame
      ? [was.type, is?.type]
      : [typeOf(was, is), is?.optional && is.type ? `(${is.type}) | undefined` : is?.type];
    return compare(from, to, TAKEN, `Parameter \`${is?.name}\``);
  });
  const selfOf = ({ params: [first] }: ApiSignature): string =>
    first?.name === 'this' ? typeOfParam(first) : 'unknown';
  const predicateOf = (text: string | undefined, { params }: ApiSignature): string | undefined =>
    text &&
    (isPredicate(text)
      ? callableText([{ params: params.map(({ name }) => ({ name })), returns: text }])
      : `{ (...args: any[]): ${text} }`);
  const isUnused = old.returns === 'void' && !/^(void|Promise\b)/.test(now.returns ?? 'void');
  const result = isUnused
    ? minor('is no longer `void`', 'The result')
    : isPredicate(old.returns) || isPredicate(now.returns)
      ? compare(predicateOf(old.returns, old), predicateOf(now.returns, now), RETURNED, 'The result')
      : compare(old.returns, now.returns, RETURNED, 'The result');
  const generics = compareGenerics(
    trial,
    oldParams,
    newParams.map((each, i) => ({
      ...each,
      default: each.default ?? (oldParams[i] && oldParams.every((was) => !was.default) ? undefined : each.default),
    })),
  );
  return worst([
    compareArity(olds, news),
    ...params,
    compare(selfOf(old), selfOf(now), TAKEN, '`this`'),
    result,
    generics,
  ]);
}

/** Makes the calls that one signature allows to a function with others, and says why they are refused, if they are. */
function tryCalls(outer: Trial, signature: ApiSignature, old: Calls, now: Calls): Verdict | undefined {
  const trial = outer.within(paramsOf(signature.typeParams, old.symbol), []);
  const first = Math.max(outer.old.params.length, outer.now.params.length);
  const typeArguments = (signature.typeParams ?? []).map((_, i) => paramName(first + i));
  const written = (text: string): Written => ({ text, symbol: old.symbol });
  const params = argumentsOf(signature);
  const self = signature.params[0]?.name === 'this' ? typeOfParam(signature.params[0]) : 'unknown';
  const returns =
    signature.returns === undefined || signature.returns === 'void' || signature.returns.startsWith('asserts ')
      ? 'unknown'
      : isPredicate(signature.returns)
        ? 'boolean'
        : signature.returns;
  const conditions = conditionsIn(trial, written(callableText([signature])), trial.old);
  const required = params.findLastIndex(({ optional, rest }) => !optional && !rest) + 1;

  const spread = params.map(({ rest }, i) => `${rest ? '...' : ''}a${i}`);
  // A spread array fits optional parameters too, so a rest parameter is also given one by one.
  const repeated = params.map(({ rest }, i) =>
    rest ? Array.from({ length: MANY }, () => `a${i}[0]`).join(', ') : `a${i}`,
  );
  for (const names of [spread, spread.slice(0, required), repeated]) {
    const given = params.slice(0, names.length);
    const call = `holder.call${typeArguments.length ? `<${typeArguments.join(', ')}>` : ''}(${names.join(', ')}); }`;
    const line = ({ signatures, symbol }: Calls, side: Side): string => {
      const holder = `holder: (${trial.spell(written(self), trial.old)}) & { call: ${outer.spell({ text: callableText(signatures), symbol }, side)} }`;
      const declared = given.map((param, i) => `a${i}: ${trial.spell(written(typeOfParam(param)), trial.old)}`);
      return `function use(${[holder, ...declared].join(', ')}) { const result: ${trial.spell(written(returns), trial.old)} = ${call}`;
    };
    const refusal = trial.refusalOf(line(now, outer.now), conditions, line(old, outer.old));
    if (typeof refusal === 'object')
      return explainedCall(refusal, given, call, old.signatures.indexOf(signature) + 1, old.signatures.length);
  }
  return undefined;
}

/** A new overload may take over some of the calls that a later one had. Their results must still fit. */
function tryTakenOver(trial: Trial, signature: ApiSignature, old: Calls, now: Calls): Verdict | undefined {
  const params = argumentsOf(signature);
  const declared = params.map(
    (param, i) => `a${i}: ${trial.spell({ text: typeOfParam(param), symbol: now.symbol }, trial.now)}`,
  );
  const names = params.map(({ rest }, i) => `${rest ? '...' : ''}a${i}`).join(', ');
  const callable = ({ signatures, symbol }: Calls, side: Side): string =>
    trial.spell({ text: callableText(signatures), symbol }, side);
  const line = (calls: Calls, side: Side): string => {
    const all = [`was: ${callable(old, trial.old)}`, `is: ${callable(calls, side)}`, ...declared].join(', ');
    return `function use(${all}) { const before = was(${names}); const after: typeof before extends void ? unknown : typeof before = is(${names}); }`;
  };
  const refusal = trial.refusalOf(line(now, trial.now), [], line(old, trial.old));
  return typeof refusal === 'object' ? explained(refusal, RETURNED, 'The result of some calls') : undefined;
}

function explainedCall(
  refusal: Refusal,
  params: readonly ApiParam[],
  call: string,
  number: number,
  count: number,
): Verdict {
  const of = count > 1 ? ` of overload ${number}` : '';
  if (refusal.fromEnd > call.length) return explained(refusal, RETURNED, `The result${of}`);
  const [, position] = /^(?:\.\.\.)?a(\d+)/.exec(call.slice(-refusal.fromEnd)) ?? [];
  const param = params[Number(position)];
  if (param && refusal.code !== 2769 && refusal.code !== 2554)
    return explained(refusal, TAKEN, `Parameter \`${param.name}\`${of}`);
  const shown = `\`(${params.map(({ name, rest }) => (rest ? `...${name}` : name)).join(', ')})\``;
  return major(`is no longer taken`, 'Change it to fit a new signature.', `A call with ${shown}${of}`);
}

/** Judges something that users call. */
export function compareCalls(trial: Trial, old: Calls, now: Calls): Verdict {
  const keyOf = (signature: ApiSignature, { symbol }: Calls, side: Side): string => {
    const inner = trial.within(paramsOf(signature.typeParams, symbol), paramsOf(signature.typeParams, symbol));
    return comparable(
      inner.spell({ text: callableText([signature]), symbol }, side === trial.old ? inner.old : inner.now),
    );
  };
  const [oldKeys, newKeys] = [
    old.signatures.map((each) => keyOf(each, old, trial.old)),
    now.signatures.map((each) => keyOf(each, now, trial.now)),
  ];
  const namesOf = ({ signatures }: Calls): string =>
    signatures.map(({ params }) => params.map(({ name }) => name)).join(';');
  const renamed: Verdict = namesOf(old) === namesOf(now) ? SAME : { bump: 'patch', what: 'has other parameter names' };
  if (oldKeys.join('\n') === newKeys.join('\n')) return renamed;

  const isAlike = (was: ApiSignature, is: ApiSignature | undefined): is is ApiSignature =>
    is !== undefined &&
    (was.typeParams?.length ?? 0) <= (is.typeParams?.length ?? 0) &&
    (is.typeParams ?? []).slice(was.typeParams?.length ?? 0).every((each) => each.default) &&
    Boolean(was.typeParams) === Boolean(is.typeParams) &&
    argumentsOf(was).findIndex(({ rest }) => rest) === argumentsOf(is).findIndex(({ rest }) => rest);
  const byParts = old.signatures.map((was, i) => {
    const is = now.signatures[i];
    return old.signatures.length === now.signatures.length && isAlike(was, is)
      ? compareParts(trial, was, is, [old.symbol, now.symbol])
      : undefined;
  });
  // One signature leaves the checker nothing to choose from. Of several, another may take the calls.
  if (byParts.every((found) => found && (byParts.length === 1 || found.bump !== 'major')))
    return worst([...(byParts as Verdict[]), renamed]);
  if (trial.judge.failure !== undefined)
    return { ...major('has changed in a way that cannot be judged', 'Check its calls.'), unsure: true };
  // An overload that is unchanged, as all before it are, takes the same calls.
  const unchanged = oldKeys.findIndex((key, i) => key !== newKeys[i]);
  const refused = (unchanged < 0 ? [] : old.signatures.slice(unchanged)).map((each) => tryCalls(trial, each, old, now));
  const inserted = now.signatures
    .slice(0, -1)
    .filter((each, i) => !each.typeParams && !oldKeys.includes(newKeys[i] ?? ''));
  return (
    [...refused, ...inserted.map((each) => tryTakenOver(trial, each, old, now))].find(Boolean) ??
    minor(
      now.signatures.length > old.signatures.length
        ? 'has a new overload'
        : 'has another signature, which takes the same calls',
    )
  );
}
