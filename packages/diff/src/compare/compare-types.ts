// Whether one type can stand for another, in the direction in which the API uses it.
import { BRAND } from '../judge/declarations.js';
import type { Refusal } from '../judge/judge.js';
import { textsOf } from '../judge/names.js';
import type { Side, Trial } from '../judge/trial.js';
import { type Flow, RETURNED, TAKEN, comparable } from '../judge/type-text.js';
import type { Written } from '../judge/written.js';
import { SAME, type Verdict, major, minor } from './verdict.js';

const INDEXED = /\bRecord<|\[[\w$]+: /;
const LONGEST_QUOTE = 80;
const quoted = (type: string): string =>
  `\`${type.length > LONGEST_QUOTE ? `${type.slice(0, LONGEST_QUOTE)}…` : type}\``;

/** What a consumer must change, from the checker's account of what does not fit. */
export function explained({ messages }: Refusal, flow: Flow, subject?: string): Verdict {
  const steps = messages.flatMap(
    (each) =>
      /^Types of property '(.*)' are|^The types (?:of|returned by) '(.*)' are/.exec(each)?.slice(1).find(Boolean) ?? [],
  );
  const path = steps.filter((step) => !step.startsWith(BRAND));
  const owner = subject ? ` of ${subject.charAt(0).toLowerCase()}${subject.slice(1)}` : '';
  const about = path.length ? `Property \`${path.join('.')}\`${owner}` : subject;
  // Inside a callback's parameter, values pass the other way.
  const isTaken =
    (flow === TAKEN) === (messages.filter((each) => each.startsWith('Types of parameters')).length % 2 === 0);
  const last = messages.at(-1) ?? '';
  const missing =
    /^Property '(.*?)' is (?:missing|optional)|is missing the following properties from type '.*': ([^,]*)/
      .exec(last)
      ?.slice(1)
      .find(Boolean);
  const [, absent] = /^instance\$(.*)\$\d+$/.exec(missing ?? '') ?? [];
  if (absent)
    return {
      ...major(`has changed, and \`${absent}\` is not installed`, 'Install the dependencies to have it judged.', about),
      unsure: true,
    };
  if (missing?.startsWith(BRAND)) {
    const instance = `an instance of \`${missing.slice(BRAND.length)}\``;
    return isTaken
      ? major(`now needs ${instance}`, 'Supply one.', about)
      : major(`may no longer be ${instance}`, 'Stop relying on that.', about);
  }
  if (missing)
    return isTaken
      ? major(`now needs \`${missing}\``, 'Supply it.', about)
      : major(`may now lack \`${missing}\``, 'Stop relying on it.', about);
  const [, from, to] =
    /^(?:Type|Argument of type) '(.*)' is not assignable to (?:parameter of )?type '(.*?)'\.(?: |$)/s.exec(last) ?? [];
  if (isTaken)
    return from && to
      ? major(`no longer takes ${quoted(from)}`, `Supply ${quoted(to)}.`, about)
      : major('takes less than before', 'Supply what the new type asks for.', about);
  return from && to
    ? major(`may now be ${quoted(from)}, where it was ${quoted(to)}`, 'Handle that too.', about)
    : major('may be more than before', 'Handle all that the new type allows.', about);
}

/** The texts of some types, and of all that they mention. */
function* closureOf(
  trial: Trial,
  start: Written,
  { model }: Side,
  follows: (longname: string) => boolean,
): Generator<Written> {
  const seen = new Set<string>();
  const texts = [start];
  for (const written of texts) {
    yield written;
    for (const mention of model.read(written.text)?.mentions ?? []) {
      const target = trial.judge.names.targetOf(mention, written, model);
      if (!target || seen.has(target.longname) || !follows(target.longname)) continue;
      seen.add(target.longname);
      texts.push(...textsOf(target));
    }
  }
}

/** What the conditional types in some types test for, as types to try them with. */
export function conditionsIn(trial: Trial, written: Written, side: Side): string[] {
  const texts = [...closureOf(trial, written, side, (longname) => !side.model.shared.has(longname))];
  return texts.flatMap(({ text, symbol }) =>
    (side.model.read(text)?.conditions ?? [])
      .map((condition) => condition.replace(/\binfer [\w$]+/g, 'string'))
      .filter(
        (condition) =>
          !side.model.read(condition)?.mentions.some(({ name }) => side.model.typeParamsAround(symbol).includes(name)),
      )
      .map((condition) => trial.spell({ text: condition, symbol }, side)),
  );
}

/** An optional property that is gone. Either type is assignable to the other, but code that names it does not compile. */
export function lostKey(trial: Trial, old: Written, now: Written): string | undefined {
  const [before, after] = [trial.old.model, trial.now.model];
  const keysIn = ({ text, symbol }: Written, { model }: Side): string[] => [
    ...(model.read(text)?.optionalKeys ?? []),
    ...(symbol.optional && symbol !== old.symbol ? [symbol.name] : []),
  ];
  const newTexts = [...closureOf(trial, now, trial.now, () => true)];
  const stillMentioned = new Set(newTexts.flatMap(({ symbol }) => [symbol.longname, symbol.memberof]));
  const isGone = (longname: string): boolean =>
    !stillMentioned.has(before.shared.get(longname) ?? '') || before.shared.get(longname) === now.symbol.memberof;
  const words = new Set(newTexts.flatMap(({ text, symbol }) => [symbol.name, ...text.split(/[^\w$-]+/)]));
  const candidates = [
    ...closureOf(
      trial,
      old,
      trial.old,
      (longname) =>
        isGone(longname) && !after.all(before.shared.get(longname) ?? '').some(({ kind }) => kind === 'class'),
    ),
  ]
    .flatMap((written) => keysIn(written, trial.old))
    .map((key) => key.replace(/^["']|["']$/g, ''))
    .filter((key) => /^[\w$-]+$/.test(key) && !words.has(key));
  // It may have been filtered out before, or come from a dependency now.
  const keysOf = (written: Written, side: Side): string => `DeepKeys<${trial.spell(written, side)}>`;
  return [...new Set(candidates)].find((key) => {
    const line = (written: Written, side: Side): string =>
      `${DEEP_KEYS} const key: ${keysOf(written, side)} = ${JSON.stringify(key)};`;
    return typeof trial.refusalOf(line(now, trial.now), [], line(old, trial.old)) === 'object';
  });
}

/** The keys of a type, of its properties and of its calls, three levels deep. An index signature takes any. */
const DEEP_KEYS =
  `type DeepKeys<T, D extends 0[] = []> = D['length'] extends 3 ? never : unknown extends T ? (D extends [] ? string : never)
  : T extends readonly (infer I)[] | Promise<infer I> ? DeepKeys<I, [...D, 0]>
  : T extends (...args: infer A) => infer R ? DeepKeys<A[number] | R, [...D, 0]>
  : T extends object ? { [K in keyof T]-?: (string extends K ? (D extends [] ? K : never) : K) | DeepKeys<T[K], [...D, 0]> }[keyof T] : never;`.replace(
    /\s+/g,
    ' ',
  );

/** Why a value of one type cannot be given where the other is wanted. The trial goes from the first to the second. */
function misfit(
  trial: Trial,
  from: Written,
  to: Written,
  sides: readonly [Side, Side],
  isOldFirst: boolean,
): ReturnType<Trial['refusalOf']> {
  const [source, target] = sides;
  const conditions = [...conditionsIn(trial, from, source), ...conditionsIn(trial, to, target)];
  const settersIn = ({ text }: Written, { model }: Side): string =>
    String(model.read(text)?.setters.map(({ start, keyEnd }) => text.slice(start, keyEnd)));
  const hasSetters = settersIn(from, source) === settersIn(to, target);
  const assignment = (value: string, other: string): string =>
    `function assign(value: ${value}) { const other: ${other} = value; }`;
  const spelled = (written: Written, side: Side, any?: string): string =>
    trial.spell(written, side, { any, hasSetters });
  const line = (sourceAny?: string, targetAny?: string): string =>
    assignment(spelled(from, source, sourceAny), spelled(to, target, targetAny));
  const [given, wanted] = [source.model.read(from.text), target.model.read(to.text)].map(
    (read) => read?.anys.length ?? 0,
  ) as [number, number];
  // `any` fits everything both ways. But old code may have passed anything for it, or used it as anything.
  const isTightened = isOldFirst ? given > wanted : wanted > given;
  // An object type fits an index signature by its known properties, but old code may have passed an object with more.
  const larger = from.text.endsWith('[]')
    ? `((${spelled(from, source)})[number] & { more: symbol })[]`
    : `(${spelled(from, source)}) & { more: symbol }`;
  const mayBeLarger = isOldFirst && INDEXED.test(to.text) && !INDEXED.test(from.text);
  const refusal =
    trial.refusalOf(line(), conditions) ??
    (mayBeLarger
      ? trial.refusalOf(assignment(larger, spelled(to, target)), conditions, assignment(larger, spelled(from, source)))
      : undefined);
  return (
    refusal ??
    (isTightened ? trial.refusalOf(isOldFirst ? line('unknown') : line(undefined, 'never'), conditions) : undefined)
  );
}

/** Judges a type that the API takes, returns or both. */
export function compareTypes(trial: Trial, old: Written, now: Written, flow: Flow, subject?: string): Verdict {
  const [before, after] = [trial.spell(old, trial.old), trial.spell(now, trial.now)];
  if (comparable(before) === comparable(after)) return SAME;
  if (trial.judge.failure !== undefined || !trial.old.model.read(old.text) || !trial.now.model.read(now.text))
    return { ...major('has changed in a way that cannot be judged', 'Check its uses.', subject), unsure: true };
  const taken = misfit(trial, old, now, [trial.old, trial.now], true);
  const returned = misfit(trial, now, old, [trial.now, trial.old], false);
  if (flow & TAKEN && typeof taken === 'object') return explained(taken, TAKEN, subject);
  if (flow & RETURNED && typeof returned === 'object') return explained(returned, RETURNED, subject);
  const key = lostKey(trial, old, now);
  if (key) return major(`no longer has \`${key}\``, 'Stop using it.', subject);
  if (typeof taken === 'object') return minor('is narrower', subject);
  if (typeof returned === 'object') return minor('takes more', subject);
  if (taken ?? returned) return minor('is computed differently', subject);
  const added = lostKey(trial.reversed, now, old);
  if (added) return minor(`now has \`${added}\``, subject);
  const anysIn = ({ text }: Written, { model }: Side): number => model.read(text)?.anys.length ?? 0;
  return old.text !== 'any' && now.text === 'any' && anysIn(old, trial.old) === 0
    ? minor('is now `any`', subject)
    : SAME;
}
