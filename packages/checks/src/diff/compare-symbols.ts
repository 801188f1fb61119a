import type { ApiSymbol } from '@docweave/doclets';
import type { ChangeList, Subject } from './change-list.js';
import { compareGenerics } from './judge/calls.js';
import { type Judge, isSameSymbol } from './judge/judge.js';
import { compareAccess, compareField, compareFrames, compareMark, fieldNames } from './judge/shapes.js';
import { SAME, type Verdict, at, verdict, worst } from './judge/verdict.js';
import { declared, fieldName } from './model/declarations.js';
import { keyOf } from './model/key.js';
import { ancestorsOf, meaningOf, shapeOf } from './model/meaning.js';
import { type Model, isType, isValue } from './model/model.js';
import { ANY, type Flow, RETURNED, type Reference, type Type } from './model/type.js';

const classOf = (symbols: readonly ApiSymbol[]): ApiSymbol | undefined => symbols.find(({ kind }) => kind === 'class');
const isShared = (type: Type): boolean => type.form === 'reference' && type.model.shared.has(type.longname);

/** Compares one symbol of each side, and reports each member by itself. */
export class SymbolComparison {
  readonly #before: Reference;
  readonly #after: Reference;
  /** The exported parents that a class has lost. Their members are not listed one by one. */
  readonly #lost: Reference[];

  constructor(
    readonly subject: Subject,
    readonly longnames: readonly [old: string, now: string],
    readonly list: ChangeList,
    readonly judge: Judge,
  ) {
    this.#before = declared(list.old, longnames[0]).type;
    // A new type parameter takes its default, as it does in code that was written before it.
    this.#after = declared(list.now, longnames[1], this.#before.args.length).type;
    const ancestors = ancestorsOf(this.#after);
    this.#lost = (classOf(subject.old) ? ancestorsOf(this.#before) : [])
      .filter((parent): parent is Reference => parent.form === 'reference' && isShared(parent))
      .filter(
        (parent) =>
          classOf(list.old.all(parent.longname))?.supporting !== true &&
          !ancestors.some((other) => isSameSymbol(parent, other)),
      );
  }

  #members(old: Reference, now: Reference, flow: Flow): Verdict {
    const { subject, list, judge } = this;
    const [meant, means] = [meaningOf(old) ?? ANY, meaningOf(now) ?? ANY];
    const isInline = (type: Type): boolean => type.form === 'object' || (!old.isValue && !isShared(type));
    const [before, after] = isInline(meant) || isInline(means) ? [shapeOf(meant), shapeOf(means)] : [];
    if (!before || !after || (meant.form !== 'object' && keyOf(meant) === keyOf(means)))
      return judge.compare(meant, means, flow);

    const declaredIn = (model: Model, longname: string): string[] =>
      model
        .members(longname)
        .filter((member) => old.isValue && model.isDeclaration(member))
        .map(({ name }) => fieldName(name));
    const declarations = new Set([...declaredIn(list.old, old.longname), ...declaredIn(list.now, now.longname)]);
    const inline: Verdict[] = [];
    for (const name of fieldNames(before, after)) {
      if (declarations.has(name)) continue;
      const [was, is] = [before.fields.get(name), after.fields.get(name)];
      if (!is && this.#lost.some(({ longname }) => longname === was?.symbol?.memberof)) continue;
      const found = compareField(name, before, after, flow, judge);
      const symbol = is?.symbol ?? was?.symbol;
      if (!symbol) {
        inline.push(at(`property \`${name}\``, found));
        continue;
      }
      const end = (old.isValue ? '.' : '#') + symbol.name;
      const member: Subject = {
        name: subject.name + end,
        old: was?.symbol ? [was.symbol] : [],
        now: is?.symbol ? [is.symbol] : [],
        entry: subject.entry,
        longname: is && now.longname + end,
        cause: symbol.longname,
        isInherited: symbol.memberof !== (is?.symbol ? now : old).longname,
        stability: subject.stability,
      };
      if (was && is) list.addKept(member, found);
      else list.add(member, is ? 'added' : 'removed', found);
    }
    const frame = old.isValue && this.#inheritsConstructor() ? { ...before, news: after.news } : before;
    return worst([compareFrames(frame, after, flow, judge), ...inline]);
  }

  /** Whether both versions take their constructor from one exported parent, which answers for it. */
  #inheritsConstructor(): boolean {
    const [[old], [now]] = [ancestorsOf(this.#before), ancestorsOf(this.#after)];
    const classes = [classOf(this.subject.old), classOf(this.subject.now)];
    if (old?.form !== 'reference' || !now || classes.some((each) => !each || each.signatures)) return false;
    return keyOf(old) === keyOf(now) && !old.model.all(old.longname)[0]?.supporting;
  }

  #types(flow: Flow): Verdict {
    const { list, judge, longnames } = this;
    const [old, now] = [declared(list.old, longnames[0]), declared(list.now, longnames[1])];
    const generics = compareGenerics(old.typeParams, now.typeParams, RETURNED, judge);
    // An enum's members are reported as values.
    if (this.subject.old.some(({ isEnum }) => isEnum) && this.subject.now.some(({ isEnum }) => isEnum)) return SAME;
    const [lost] = this.#lost;
    const heritage = lost ? verdict('major', `no longer extends \`${list.old.all(lost.longname)[0]?.name}\``) : SAME;
    return worst([heritage, generics, this.#members(this.#before, this.#after, flow)]);
  }

  #values(flow: Flow): Verdict {
    const [old, now] = [classOf(this.subject.old), classOf(this.subject.now)];
    const isEnum = this.subject.old.some((symbol) => symbol.isEnum);
    const found = this.#members(
      { ...this.#before, isValue: true },
      { ...this.#after, isValue: true },
      isEnum ? RETURNED : flow,
    );
    if (!old || !now) return found;
    const access = at('the constructor', compareAccess(old.constructorAccess, now.constructorAccess));
    return worst([compareMark(old.abstract, now.abstract, 'abstract'), access, found]);
  }

  /** @param asValue - Whether users could reach the value, and not only its type. */
  run(asValue: boolean): Verdict {
    const { subject, judge, longnames, list } = this;
    const { old, now } = subject;
    const [typeFlow, valueFlow] = [judge.usage.flowOf(longnames[0]), judge.usage.flowOf(longnames[0], true)];
    const [wasInlined, isInlined] = [old, now].map((symbols) => symbols.some(({ constEnum }) => constEnum));
    const verdicts = [
      compareAccess(old[0]?.access, now[0]?.access),
      compareMark(wasInlined, isInlined, 'a const enum'),
    ];
    const hasInstances = (model: Model, longname: string): boolean =>
      model.members(longname).some(({ scope }) => scope === 'instance');
    const [wasType, isNowType] = [old.some(isType), now.some(isType)];
    if (wasType && !isNowType && !now[0]?.exportedFrom) verdicts.push(verdict('major', 'is no longer a type'));
    else if (!wasType && isNowType) verdicts.push(verdict('minor', 'is now a type too'));
    const isConstructor = !wasType && (hasInstances(list.old, longnames[0]) || hasInstances(list.now, longnames[1]));
    if (typeFlow && ((wasType && isNowType) || isConstructor)) verdicts.push(this.#types(typeFlow));
    if (now[0]?.exportedFrom && !old[0]?.exportedFrom)
      verdicts.push(judge.compare(this.#before, meaningOf({ ...this.#after, isValue: true }) ?? ANY, RETURNED));
    else if (((asValue && valueFlow) || old[0]?.isEnum) && old.some(isValue) && now.some(isValue))
      verdicts.push(this.#values(valueFlow));
    return worst(verdicts);
  }
}
