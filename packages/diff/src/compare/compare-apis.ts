import type { Api, ApiSymbol } from '@docweave/doclets';
import type { Diagnostic } from '@docweave/files';
import { type ApiDiff, RANKS, bumpOf } from '../change.js';
import { Judge } from '../judge/judge.js';
import { Names, type Target, textsOf } from '../judge/names.js';
import { type Mention, type TypeText, readType } from '../judge/type-text.js';
import { ChangeList, type Subject } from './change-list.js';
import { compareContracts } from './compare-contracts.js';
import { type Comparing, SymbolComparison, removal } from './compare-symbols.js';
import { Model, isValue } from './model.js';
import { type Pair, pairNames } from './pairs.js';
import { withRevisions } from './revisions.js';
import { Usage } from './usage.js';
import { SAME, major, minor, worst } from './verdict.js';

/** What two APIs do not say of themselves. */
export interface CompareOptions {
  /** Where the types of dependencies are looked for. Default: the working directory. */
  cwd?: string;
  /** The names that `@internal` hides in the current API, such as `Pot#size`. */
  internal?: ReadonlySet<string>;
  /** Hears that the checker did not run through. Changed types then count as major. */
  report?(diagnostic: Diagnostic): void;
}

/** Each round may raise further questions, such as which type arguments show a difference. */
const MOST_ROUNDS = 12;
const UTILITY = /^(Required|Partial|Readonly|Pick|Omit|Exclude|Extract|NonNullable|Parameters|ReturnType|Record)$/;

/** Whether a name gives users a value. A namespace that holds only types does not. */
function givesValue(model: Model, longname: string): boolean {
  const target = model.follow(longname);
  const isLive = (symbol: ApiSymbol): boolean =>
    isValue(symbol) && (symbol.kind !== 'namespace' || model.members(target).some(isValue));
  return !model.all(longname).some(({ typeOnly }) => typeOnly) && model.all(target).some(isLive);
}

function rootsOf(model: Model): ApiSymbol[] {
  const isRoot = (symbol: ApiSymbol): boolean =>
    !symbol.reexports &&
    model.isDeclaration(symbol) &&
    model.lineage(symbol).every(({ supporting }) => !(supporting && model.entryPoints.size));
  return [...model.longnames].flatMap((longname) => model.all(longname).filter(isRoot));
}

function share(pairs: readonly Pair[], old: Model, now: Model): void {
  const add = (before: string, after: string): void => {
    old.shared.set(before, after);
    now.shared.set(after, after);
  };
  for (const pair of pairs) {
    if (pair.old === undefined || pair.now === undefined) continue;
    const [before, after] = [old.follow(pair.old), now.follow(pair.now)];
    if (old.shared.has(before)) continue;
    add(before, after);
    for (const member of old.members(before).filter((each) => !old.isDeclaration(each))) {
      const twin = after + member.longname.slice(before.length);
      if (now.all(twin).length) add(member.longname, twin);
    }
  }
}

/** A second name for a symbol that has been compared. Only its own deprecation is news. */
function asSecondName(subject: Subject, { old, now }: ChangeList, pair: Required<Pick<Pair, 'old' | 'now'>>): Subject {
  const own = (symbols: readonly ApiSymbol[], target: readonly ApiSymbol[]): ApiSymbol[] =>
    target.map((each) => ({
      ...each,
      docs: undefined,
      stability: undefined,
      signatures: each.signatures?.map((call) => ({ ...call, deprecated: undefined })),
      deprecated: subject.now.some(({ deprecated }) => deprecated) ? undefined : symbols[0]?.deprecated,
    }));
  return { ...subject, old: own(old.all(pair.old), subject.old), now: own(now.all(pair.now), subject.now) };
}

function comparePairs(pairs: readonly Pair[], comparing: Comparing): void {
  const { list, internal } = comparing;
  const { old, now } = list;
  const compared = new Set<string>();
  for (const { name, entry, old: was = '', now: is = '' } of pairs) {
    const [before, after] = [old.follow(was), now.follow(is)];
    const [symbol] = old.all(before);
    const stability = old.lineage(symbol).find((each) => each.stability)?.stability;
    const subject: Subject = {
      name,
      entry,
      old: old.all(before),
      now: now.all(after),
      longname: is || undefined,
      stability,
    };
    // What a missing file exports is not known, so it has not been seen to go.
    if (/^\./.test(symbol?.exportedFrom ?? '')) continue;
    if (!was || !is) {
      const isUnknown = now
        .members(entry ?? '')
        .some((each) => each.name === '*' && /^\./.test(each.exportedFrom ?? ''));
      const isKept = name === entry?.replace(/^module:/, '') && [old, now].every((model) => model.hasSubpath(name));
      if (!isKept && (is || !isUnknown))
        list.add(subject, is ? 'added' : 'removed', is ? minor('was added') : removal(symbol?.name ?? name, internal));
      continue;
    }
    const [wasValue, isNowValue] = [givesValue(old, was), givesValue(now, is)];
    const reach =
      wasValue === isNowValue
        ? SAME
        : isNowValue
          ? minor('is now a value too')
          : major('is now only a type', 'Stop using it as a value.');
    const key = `${before}\n${after}`;
    if (compared.has(key)) list.addKept(asSecondName(subject, list, { old: was, now: is }), reach);
    else list.addKept(subject, worst([reach, new SymbolComparison(subject, [before, after], comparing).run(wasValue)]));
    compared.add(key);
  }
}

/**
 * A change that is harmless where it is declared may break what is computed from it, as a new optional property does
 * `Required<Options>`. So what computes from such a type is compared again, with the type as it was.
 */
function compareDerived(pairs: readonly Pair[], comparing: Comparing): void {
  const {
    list,
    judge: { names },
  } = comparing;
  const { old, now } = list;
  const broken = new Set(
    list.changes.filter(({ bump }) => bump === 'major').map(({ longname }) => longname?.split('#')[0]),
  );
  const changed = new Set(
    list.changes.filter(({ bump }) => bump === 'minor').map(({ longname }) => longname?.split('#')[0]),
  );
  const isDerived = ({ longname }: Target, { isComputed, within }: Mention): boolean => {
    const twin = old.shared.get(longname);
    return (
      changed.has(twin) &&
      !broken.has(twin) &&
      !old.all(longname).some(({ kind, isEnum }) => kind === 'class' || isEnum) &&
      (isComputed || UTILITY.test(within.at(-1)?.name ?? ''))
    );
  };
  const computes = (longname: string): boolean =>
    textsOf({ model: old, longname }).some((written) =>
      old.read(written.text)?.mentions.some((mention) => {
        const target = names.targetOf(mention, written, old);
        return target && target.longname !== longname && isDerived(target, mention);
      }),
    );
  const again = new ChangeList(old, now);
  const nameOf = (target: Target, mention: Mention): string | undefined =>
    isDerived(target, mention) ? names.ownName(target) : undefined;
  const users = changed.size
    ? pairs.filter((pair) => pair.old && pair.now && pair.old !== pair.entry && computes(old.follow(pair.old)))
    : [];
  comparePairs(users, { ...comparing, list: again, nameOf });
  list.addBreaksOf(again);
}

/** Says what has changed from one API to another, and which version bump that needs. */
export function compareApis(stored: Api, currentApi: Api, options: CompareOptions = {}): ApiDiff {
  const texts = new Map<string, TypeText | undefined>();
  const read = (text: string): TypeText | undefined =>
    (texts.has(text) ? texts : texts.set(text, readType(text))).get(text);
  const [old, now] = [new Model(withRevisions(stored, currentApi), 'old', read), new Model(currentApi, 'new', read)];
  // A symbol is reported under its own name rather than under a re-export's.
  const isHome = ({ old: longname = '' }: Pair): number => Number(old.follow(longname) === longname);
  const pairs = pairNames(old, now).sort((a, b) => isHome(b) - isHome(a));
  share(pairs, old, now);

  const judge = new Judge(new Names(old, now), options.cwd ?? process.cwd());
  const shared = { judge, usage: new Usage(old, rootsOf(old)), internal: options.internal ?? new Set<string>() };
  let list: ChangeList;
  try {
    let rounds = 0;
    do {
      list = new ChangeList(old, now);
      comparePairs(pairs, { ...shared, list });
      compareDerived(pairs, { ...shared, list });
    } while (++rounds < MOST_ROUNDS && judge.settle());
  } finally {
    judge.close();
  }
  if (judge.failure !== undefined)
    options.report?.({
      code: 'infer-failed',
      severity: 'warning',
      message: `Every changed type counts as major, since TypeScript's checker did not run through: ${judge.failure}.`,
      hint: 'Install docweave with its optional dependencies.',
    });
  const { changes: found } = list;
  const promised = compareContracts(stored.packages, currentApi.packages).filter(
    ({ name, change }) => !found.some((each) => each.name === name && each.change === change && change === 'removed'),
  );
  const changes = [...promised, ...found].sort((a, b) => RANKS[b.bump] - RANKS[a.bump]);
  return { bump: bumpOf(changes), changes };
}
