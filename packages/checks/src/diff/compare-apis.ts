import type { Api, ApiSymbol } from '@docweave/doclets';
import { ChangeList, type Subject } from './change-list.js';
import { type ApiDiff, bumpOf } from './change.js';
import { SymbolComparison } from './compare-symbols.js';
import { Judge } from './judge/judge.js';
import { SAME, verdict, worst } from './judge/verdict.js';
import { Model, TypeParser, isValue } from './model/model.js';
import { Usage } from './model/usage.js';
import { type Pair, pairNames, pairSupporting } from './pairs.js';
import { withRevisions } from './revisions.js';

const stabilityOf = (model: Model, symbol: ApiSymbol | undefined): ApiSymbol['stability'] =>
  model.lineage(symbol).find(({ stability }) => stability)?.stability;

/** Whether a name gives users a value. A namespace that holds only types does not. */
function givesValue(model: Model, longname: string): boolean {
  const target = model.follow(longname);
  const isLive = (symbol: ApiSymbol): boolean =>
    isValue(symbol) && (symbol.kind !== 'namespace' || model.members(target).some(isValue));
  return !model.all(longname).some(({ typeOnly }) => typeOnly) && model.all(target).some(isLive);
}

/** Learns how the old API uses its types, on a model of its own, since keys change once symbols are paired. */
function usageOf(api: Api, parser: TypeParser, onlyStable: boolean): Usage {
  const model = new Model(api, 'old', parser);
  const isRoot = (symbol: ApiSymbol): boolean =>
    !symbol.reexports &&
    model.isDeclaration(symbol) &&
    model
      .lineage(symbol)
      .every(({ supporting, stability }) => !(supporting && model.entryPoints.size) && !(onlyStable && stability));
  return new Usage(
    model,
    [...model.longnames].flatMap((longname) => model.all(longname).filter(isRoot)),
  );
}

function share(pairs: readonly Pair[], old: Model, now: Model): void {
  for (const pair of pairs) {
    if (pair.old === undefined || pair.now === undefined) continue;
    const [before, after] = [old.follow(pair.old), now.follow(pair.now)];
    if (old.shared.has(before)) continue;
    old.shared.set(before, after);
    now.shared.set(after, after);
  }
}

/** Says what has changed from one API to another, and which version bump that needs. */
export function compareApis(stored: Api, currentApi: Api): ApiDiff {
  const oldApi = withRevisions(stored, currentApi);
  const parser = new TypeParser();
  const [old, now] = [new Model(oldApi, 'old', parser), new Model(currentApi, 'new', parser)];
  const usage = usageOf(oldApi, parser, false);
  const unstable = oldApi.symbols.find(({ stability }) => stability)?.stability;
  const stableUsage = unstable ? usageOf(oldApi, parser, true) : usage;
  const isIn = (where: Usage, longname: string): boolean => where.flowOf(longname) + where.flowOf(longname, true) > 0;

  // A symbol is reported under its own name rather than under a re-export's.
  const isHome = ({ old: longname = '' }: Pair): number => Number(old.follow(longname) === longname);
  const named = pairNames(old, now).sort((a, b) => isHome(b) - isHome(a));
  const pairs = [...named, ...pairSupporting(old, now, (longname) => isIn(usage, longname))];
  share(pairs, old, now);

  const list = new ChangeList(old, now);
  const judge = new Judge(usage);
  const compared = new Set<string>();
  for (const { name, entry, old: was = '', now: is = '' } of pairs) {
    const [before, after] = [old.follow(was), now.follow(is)];
    const [symbol] = old.all(before);
    const stability = symbol?.supporting && !isIn(stableUsage, before) ? unstable : stabilityOf(old, symbol);
    const subject: Subject = {
      name,
      entry,
      old: old.all(before),
      now: now.all(after),
      longname: is || undefined,
      stability,
    };
    if (!was || !is) {
      list.add(subject, is ? 'added' : 'removed', is ? verdict('minor', 'was added') : verdict('major', 'was removed'));
      continue;
    }
    const [wasValue, isNowValue] = [givesValue(old, was), givesValue(now, is)];
    const reach =
      wasValue === isNowValue || symbol?.supporting
        ? SAME
        : isNowValue
          ? verdict('minor', 'is now a value too')
          : verdict('major', 'is now only a type');
    const key = `${before}\n${after}`;
    if (compared.has(key)) {
      const own = (symbols: readonly ApiSymbol[], target: readonly ApiSymbol[]): ApiSymbol[] =>
        target.map((each) => ({
          ...each,
          docs: undefined,
          stability: undefined,
          signatures: each.signatures?.map((call) => ({ ...call, deprecated: undefined })),
          deprecated: subject.now.some(({ deprecated }) => deprecated) ? undefined : symbols[0]?.deprecated,
        }));
      list.addKept({ ...subject, old: own(old.all(was), subject.old), now: own(now.all(is), subject.now) }, reach);
      continue;
    }
    compared.add(key);
    const found = new SymbolComparison(subject, [before, after], list, judge).run(wasValue);
    list.addKept(subject, worst([reach, found]));
  }
  const { changes } = list;
  return { bump: bumpOf(changes), changes };
}
