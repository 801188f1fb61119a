import type { ApiSymbol } from '@docweave/doclets';
import { BOTH, type Flow, type Position, RETURNED, TAKEN, through } from '../judge/type-text.js';
import { type Written, callableText, genericsText, typeText } from '../judge/written.js';
import { type Model, isType, isValue } from './model.js';

/** The arguments of other generics, such as `Promise` and `Array`, pass as the whole does. */
const FOREIGN_FLOWS: Readonly<Record<string, readonly Flow[]>> = {
  Exclude: [RETURNED, BOTH],
  Omit: [RETURNED, BOTH],
  Pick: [RETURNED, BOTH],
  Record: [BOTH, RETURNED],
  Parameters: [TAKEN],
  ConstructorParameters: [TAKEN],
};

const isClass = (symbols: readonly ApiSymbol[]): boolean => symbols.some(({ kind }) => kind === 'class');

/** Users call a class's methods, write its fields too, and implement its abstract members. */
export function flowOfMember(member: ApiSymbol, owners: readonly ApiSymbol[], flow: Flow): Flow {
  if (!isClass(owners)) return flow;
  return member.abstract || (member.kind !== 'function' && !member.readonly && !member.setterType) ? BOTH : RETURNED;
}

/** Knows of each type whether the API takes it, returns it or both. */
export class Usage {
  readonly #flows = new Map<string, Flow>();
  readonly #variances = new Map<string, Flow[] | undefined>();
  readonly #pending: [longname: string, flow: Flow][] = [];

  /** @param roots - The symbols that users can reach by name. */
  constructor(
    readonly model: Model,
    roots: readonly ApiSymbol[],
  ) {
    for (const { longname } of roots.filter(isValue)) {
      for (const [written, flow] of this.#valueTexts(longname)) this.#markIn(written, flow);
      if (isClass(model.all(longname))) this.#mark(longname, RETURNED);
    }
    this.#spread();
    // Nothing says what users do with a type that no signature mentions.
    for (const { longname } of roots.filter((symbol) => isType(symbol) && !this.flowOf(symbol.longname)))
      this.#mark(longname, BOTH);
    this.#spread();
  }

  /** Zero for a type that no signature leads to. */
  flowOf(longname: string): Flow {
    return this.#flows.get(longname) ?? 0;
  }

  *#valueTexts(longname: string): Generator<[Written, Flow]> {
    const statics = this.model
      .members(longname)
      .filter((member) => member.scope === 'static' && !this.model.isDeclaration(member));
    for (const symbol of [...this.model.all(longname).filter(isValue), ...statics]) {
      const { kind, signatures, typeParams } = symbol;
      const text =
        kind === 'class' ? callableText((signatures ?? []).map((each) => ({ ...each, typeParams }))) : typeText(symbol);
      if (text) yield [{ text, symbol }, RETURNED];
    }
  }

  /** The types that a type is made of, each with its flow where that of the whole is `flow`. */
  *#typeTexts(longname: string, flow: Flow): Generator<[Written, Flow]> {
    const owners = this.model.all(longname);
    for (const symbol of owners.filter(isType)) {
      const aliased = symbol.kind === 'typedef' ? [typeText(symbol) ?? []].flat() : [];
      for (const text of [...aliased, ...(symbol.extends ?? [])])
        yield [{ text, symbol }, isClass(owners) ? RETURNED : flow];
      if (symbol.typeParams)
        yield [
          { text: `${genericsText(symbol.typeParams.map(({ default: _, ...rest }) => rest))}() => void`, symbol },
          RETURNED,
        ];
      for (const { default: text } of symbol.typeParams ?? []) if (text) yield [{ text, symbol }, flow];
    }
    for (const symbol of this.model.instanceMembers(longname)) {
      const text = typeText(symbol);
      if (text) yield [{ text, symbol }, flowOfMember(symbol, owners, flow)];
      if (symbol.setterType) yield [{ text: symbol.setterType, symbol }, TAKEN];
    }
  }

  #longnameOf(name: string, { symbol }: Written): string | undefined {
    const longname = this.model.follow(symbol.references?.[name] ?? name);
    return this.model.all(longname).length ? longname : undefined;
  }

  #flowAt({ flow, within }: Position, written: Written): Flow {
    return within.reduce((inner, { name, position }) => {
      const longname = this.#longnameOf(name, written);
      const variances = longname ? this.#variancesOf(longname) : FOREIGN_FLOWS[name];
      // While a type's variances are being found, its mention of itself passes its arguments on as they are.
      return through(
        variances ? (longname ? variances[position] || BOTH : (variances[position] ?? RETURNED)) : RETURNED,
        inner,
      );
    }, flow);
  }

  /** Which way each type parameter of a symbol passes. Zero where it is not used. */
  #variancesOf(longname: string): readonly Flow[] | undefined {
    if (this.#variances.has(longname)) return this.#variances.get(longname);
    this.#variances.set(longname, undefined);
    const names = this.model.all(longname).flatMap(({ typeParams = [] }) => typeParams.map(({ name }) => name));
    const variances = names.map(() => 0);
    for (const [written, flow] of this.#typeTexts(longname, RETURNED))
      for (const mention of this.model.read(written.text)?.mentions ?? []) {
        const position = mention.isBinding ? -1 : names.indexOf(mention.name);
        if (position >= 0)
          variances[position] = (variances[position] ?? 0) | through(flow, this.#flowAt(mention, written));
      }
    this.#variances.set(longname, variances);
    return variances;
  }

  #mark(longname: string, flow: Flow): void {
    const known = this.flowOf(longname);
    if ((known | flow) === known) return;
    this.#flows.set(longname, known | flow);
    this.#pending.push([longname, flow]);
  }

  #markIn(written: Written, flow: Flow): void {
    for (const mention of this.model.read(written.text)?.mentions ?? []) {
      const longname = mention.isBinding ? undefined : this.#longnameOf(mention.name, written);
      if (longname)
        this.#mark(mention.isValue ? `typeof ${longname}` : longname, through(flow, this.#flowAt(mention, written)));
    }
  }

  #spread(): void {
    for (const [name, flow] of this.#pending) {
      const texts = name.startsWith('typeof ')
        ? this.#valueTexts(name.slice('typeof '.length))
        : this.#typeTexts(name, flow);
      for (const [written, own] of texts) this.#markIn(written, own);
    }
    this.#pending.length = 0;
  }
}
