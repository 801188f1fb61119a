import type { ApiSymbol } from '@docweave/doclets';
import type { Judge } from '../judge/judge.js';
import { type Target, textsOf } from '../judge/names.js';
import { type Side, Trial } from '../judge/trial.js';
import { BOTH, type Flow, RETURNED, TAKEN } from '../judge/type-text.js';
import { type Written, typeText } from '../judge/written.js';
import type { ChangeList, Subject } from './change-list.js';
import { compareCalls, compareGenerics, paramsOf } from './compare-calls.js';
import { compareComponents, isListedInFull } from './compare-components.js';
import { ancestorsOf, compareAccess, compareMember, compareValues, inheritedMember } from './compare-members.js';
import { compareTypes } from './compare-types.js';
import { type Model, isType, isValue } from './model.js';
import { type Usage, flowOfMember } from './usage.js';
import { SAME, type Verdict, major, minor, worst } from './verdict.js';

/** What all comparisons of symbols share. */
export interface Comparing {
  judge: Judge;
  usage: Usage;
  list: ChangeList;
  /** The names that `@internal` hides now. */
  internal: ReadonlySet<string>;
  /** Gives old types their old meaning where a mapped or conditional type works on them. */
  nameOf?: Side['nameOf'];
}

const classOf = (symbols: readonly ApiSymbol[]): ApiSymbol | undefined => symbols.find(({ kind }) => kind === 'class');
const keyOf = ({ scope, name }: ApiSymbol): string =>
  (scope === 'instance' ? '#' : '.') + name.replace(/^(["'])(.*)\1$/, '$2').replace(/^\[[\w$]+:/, '[key:');

export const removal = (name: string, internal: ReadonlySet<string>): Verdict =>
  major(internal.has(name) ? 'is now marked `@internal`' : 'was removed', 'Stop using it.');

/** Compares one symbol of each side, and reports each member by itself. */
export class SymbolComparison {
  readonly #old: Target;
  readonly #now: Target;
  readonly #trial: Trial;

  constructor(
    readonly subject: Subject,
    [before, after]: readonly [old: string, now: string],
    readonly comparing: Comparing,
  ) {
    const { judge, list, nameOf } = comparing;
    this.#old = { model: list.old, longname: before };
    this.#now = { model: list.now, longname: after };
    const sideOf = ({ model, longname }: Target): Side => {
      const generic = model.all(longname).find(({ typeParams }) => typeParams);
      const owner = model.all(longname).some(isType) ? longname : undefined;
      return { model, owner, params: generic ? paramsOf(generic.typeParams, generic) : [] };
    };
    this.#trial = new Trial(judge, { ...sideOf(this.#old), nameOf }, sideOf(this.#now));
  }

  /** Notes the type that users cannot import, where only that has changed. */
  #traced(found: Verdict, old: readonly ApiSymbol[], now: readonly ApiSymbol[]): Verdict {
    if (found.bump === 'none' || found.bump === 'patch') return found;
    const own = (target: Target, symbols: readonly ApiSymbol[]): Written[] =>
      textsOf(target).filter(({ symbol }) => symbols.includes(symbol));
    const [before, after] = [own(this.#old, old), own(this.#now, now)];
    const outline = (texts: Written[]): string => texts.map(({ text }) => text.replace(/\$\d+/g, '')).join('\n');
    const via =
      outline(before) === outline(after)
        ? this.comparing.judge.names.causeOf(this.#old, before, this.#now, after)
        : undefined;
    return via ? { ...found, via } : found;
  }

  #members(scope: 'instance' | 'static', flow: Flow): void {
    const {
      subject,
      comparing: { list, internal },
    } = this;
    const membersOf = ({ model, longname }: Target): Map<string, ApiSymbol> =>
      new Map(
        model
          .members(longname)
          .filter((each) => each.scope === scope && !model.isDeclaration(each))
          .map((each) => [keyOf(each), each]),
      );
    const [olds, news] = [membersOf(this.#old), membersOf(this.#now)];
    const trial =
      scope === 'instance'
        ? this.#trial
        : new Trial(
            this.#trial.judge,
            { ...this.#trial.old, params: [], owner: undefined },
            { ...this.#trial.now, params: [], owner: undefined },
          );
    for (const key of new Set([...olds.keys(), ...news.keys()])) {
      const [declared, declares] = [olds.get(key), news.get(key)];
      const symbol = (declares ?? declared) as ApiSymbol;
      const was = declared ?? inheritedMember(this.#old.model, this.#old.longname, symbol);
      const is = declares ?? inheritedMember(this.#now.model, this.#now.longname, symbol);
      const end = key.charAt(0) + symbol.name;
      const member: Subject = {
        ...subject,
        name: subject.name + end,
        old: declared ? [declared] : [],
        now: declares ? [declares] : [],
        longname: is && this.#now.longname + end,
      };
      const own = scope === 'instance' ? flowOfMember(was ?? symbol, subject.old, flow) : RETURNED;
      if (was && is) list.addKept(member, this.#traced(compareMember(trial, was, is, own), [was], [is]));
      else if (was) list.add(member, 'removed', removal(`${subject.old[0]?.name}${end}`, internal));
      else if (symbol.abstract)
        list.add(member, 'added', major('is new and abstract', 'Implement it in each subclass.'));
      else {
        const isNeeded =
          scope === 'instance' &&
          flow & TAKEN &&
          !symbol.optional &&
          !classOf(subject.old) &&
          !symbol.name.includes(': ');
        list.add(member, 'added', isNeeded ? major('is new and required', 'Supply it.') : minor('was added'));
      }
    }
  }

  /** A type by its name on its own side, with its type parameters for arguments. */
  #whole({ model, longname }: Target): Written {
    const symbol = model.all(longname).find(isType) as ApiSymbol;
    const args = symbol.typeParams ? `<${symbol.typeParams.map(({ name }) => name).join(', ')}>` : '';
    return { text: `Whole${args}`, symbol: { ...symbol, references: { Whole: longname } } };
  }

  #compareWholes(flow: Flow): Verdict {
    const { judge, old, now } = this.#trial;
    const nameOf: Side['nameOf'] = (target, mention) =>
      mention.name === 'Whole' ? judge.names.ownName(target) : undefined;
    return compareTypes(
      new Trial(judge, { ...old, nameOf }, { ...now, nameOf }),
      this.#whole(this.#old),
      this.#whole(this.#now),
      flow,
    );
  }

  /** What a type inherits. Its own members are judged one by one, so both sides are given the new ones. */
  #heritage(flow: Flow): Verdict {
    const { old, now } = this.subject;
    const [was, is] = [old, now].map(
      (symbols) => symbols.find((symbol) => symbol.extends) ?? (symbols.find(isType) as ApiSymbol),
    ) as [ApiSymbol, ApiSymbol];
    const kept = new Set(ancestorsOf(this.#now.model, this.#now.longname));
    const { model } = this.#old;
    const lost =
      classOf(old) &&
      ancestorsOf(model, this.#old.longname).find(
        (each) => classOf(model.all(each)) && model.shared.has(each) && !kept.has(model.shared.get(each) ?? ''),
      );
    if (lost) return major(`no longer extends \`${model.all(lost)[0]?.name}\``, 'Stop using it as one.');
    const parentsOf = (symbols: readonly ApiSymbol[]): string[] => symbols.flatMap((symbol) => symbol.extends ?? []);
    const written = (symbols: readonly ApiSymbol[], symbol: ApiSymbol): Written => ({
      text: parentsOf(symbols).join(' & ') || '{}',
      symbol: {
        ...symbol,
        references: Object.assign({}, ...symbols.map(({ references }) => references)) as ApiSymbol['references'],
      },
    });
    const [before, after] = [written(old, was), written(now, is)];
    if (this.#trial.spell(before, this.#trial.old) === this.#trial.spell(after, this.#trial.now)) return SAME;
    const declared = [this.#old, this.#now].flatMap((each) =>
      each.model.instanceMembers(each.longname).map(({ name }) => JSON.stringify(name.replace(/^["']|["']$/g, ''))),
    );
    const rest = ({ text, symbol }: Written): Written => ({
      text: declared.length ? `Omit<${text}, ${[...new Set(declared)].join(' | ')}>` : text,
      symbol,
    });
    return compareTypes(this.#trial, rest(before), rest(after), classOf(old) ? RETURNED : flow);
  }

  #types(flow: Flow): Verdict {
    const { old, now } = this.subject;
    const generics = compareGenerics(this.#trial, this.#trial.old.params, this.#trial.now.params);
    const [was, is] = [old, now].map((symbols) =>
      symbols.find((symbol) => symbol.kind === 'typedef' && typeText(symbol)),
    );
    if (was && is) return worst([generics, compareValues(this.#trial, was, is, flow)]);
    if (was ?? is) return worst([generics, this.#compareWholes(flow)]);
    this.#members('instance', flow);
    return worst([generics, this.#heritage(flow)]);
  }

  /** A class with no constructor of its own has its parent's. */
  #constructorsOf(model: Model, longname: string): ApiSymbol | undefined {
    return [longname, ...ancestorsOf(model, longname)]
      .map((each) => classOf(model.all(each)))
      .find((symbol) => symbol?.signatures);
  }

  #constructors(old: ApiSymbol, now: ApiSymbol): Verdict {
    const [was, is] = [
      this.#constructorsOf(this.#old.model, old.longname),
      this.#constructorsOf(this.#now.model, now.longname),
    ];
    // One that is inherited is judged where it is declared, and one from a dependency is not known.
    if ((was !== old && is !== now) || (!was && old.extends) || (!is && now.extends)) return SAME;
    if ([was, is].some((each) => each && each !== old && each !== now && each.typeParams)) return SAME;
    const calls = (symbol: ApiSymbol | undefined, own: ApiSymbol): Parameters<typeof compareCalls>[1] => ({
      signatures: symbol?.signatures ?? [{ params: [] }],
      symbol: symbol ?? own,
    });
    return now.constructorAccess === 'private' ? SAME : compareCalls(this.#trial, calls(was, old), calls(is, now));
  }

  #values(): Verdict {
    const { old, now } = this.subject;
    this.#members('static', RETURNED);
    const [before, after] = [classOf(old), classOf(now)];
    if (before && after)
      return worst([
        !before.abstract && after.abstract ? major('is now abstract', 'Construct a subclass instead.') : SAME,
        compareAccess(before.constructorAccess, after.constructorAccess, 'The constructor'),
        before.constructorAccess === 'private' ? SAME : this.#constructors(before, after),
      ]);
    const [was, is] = [old, now].map((symbols) =>
      symbols.find((symbol) => isValue(symbol) && typeText(symbol) && !symbol.isEnum),
    );
    const { judge, old: oldSide, now: newSide } = this.#trial;
    const plain = new Trial(
      judge,
      { ...oldSide, params: [], owner: undefined },
      { ...newSide, params: [], owner: undefined },
    );
    if (was && is) return compareValues(plain, was, is, RETURNED);
    if (!before && !after) return SAME;
    const valueOf = (symbols: readonly ApiSymbol[], longname: string): Written => ({
      text: 'typeof Whole',
      symbol: { ...(symbols[0] as ApiSymbol), references: { Whole: longname } },
    });
    const nameOf: Side['nameOf'] = (target) => judge.names.ownName(target);
    return compareTypes(
      new Trial(judge, { ...plain.old, nameOf }, { ...plain.now, nameOf }),
      valueOf(old, this.#old.longname),
      valueOf(now, this.#now.longname),
      RETURNED,
    );
  }

  /** @param asValue - Whether users could reach the value, and not only its type. */
  run(asValue: boolean): Verdict {
    const { old, now } = this.subject;
    if (old[0]?.exportedFrom ?? now[0]?.exportedFrom)
      return old[0]?.exportedFrom === now[0]?.exportedFrom ? SAME : minor('comes from elsewhere now');
    const [wasInlined, isInlined] = [old, now].map((symbols) => symbols.some(({ constEnum }) => constEnum));
    const verdicts = [compareAccess(old[0]?.access, now[0]?.access)];
    if (wasInlined !== isInlined)
      verdicts.push(
        isInlined ? major('is now a const enum', 'Use only its members.') : minor('is no longer a const enum'),
      );
    const [wasType, isNowType] = [old.some(isType), now.some(isType)];
    if (wasType && !isNowType) verdicts.push(major('is no longer a type', 'Stop using it as one.'));
    else if (!wasType && isNowType) verdicts.push(minor('is now a type too'));
    const flow = this.comparing.usage.flowOf(this.#old.longname) || BOTH;
    const [wasEnum, isEnum] = [old, now].map((symbols) => symbols.some((symbol) => symbol.isEnum));
    if (wasType && isNowType && !wasEnum && !isEnum) verdicts.push(this.#types(flow));
    else if (wasType && isNowType && wasEnum !== isEnum) verdicts.push(this.#compareWholes(flow));
    // A constructor function of JavaScript's has instances, and is no type.
    else if (!wasType) this.#members('instance', RETURNED);
    const [before, after] = [old, now].map((symbols) => symbols.find(({ component }) => component));
    if (before && after) verdicts.push(compareComponents(this.#trial, before, after));
    const isJudged = before && after && isListedInFull(after);
    if (!isJudged && (asValue || wasEnum) && old.some(isValue) && now.some(isValue)) verdicts.push(this.#values());
    return this.#traced(worst(verdicts), old, now);
  }
}
