import type { ApiSymbol } from '@docweave/doclets';
import { OWN, declared, parentsOf } from './declarations.js';
import { meaningOf } from './meaning.js';
import { type Model, isType, isValue } from './model.js';
import {
  BOTH,
  type Call,
  type Flow,
  RETURNED,
  type Reference,
  type Type,
  flipped,
  flowOfField,
  flowOfSetter,
  through,
  varianceOfForeign,
} from './type.js';

type Visit = (type: Type, flow: Flow) => void;

const nameOf = (longname: string, asValue = false): string => (asValue ? `typeof ${longname}` : longname);

/** Knows of each type whether the API takes it, returns it or both. */
export class Usage {
  readonly #flows = new Map<string, Flow>();
  readonly #variances = new Map<string, Flow[] | undefined>();
  readonly #pending: [Reference, Flow][] = [];

  /** @param roots - The symbols that users can reach by name. */
  constructor(
    readonly model: Model,
    roots: readonly ApiSymbol[],
  ) {
    for (const symbol of roots) {
      const { type } = declared(model, symbol.longname);
      if (isValue(symbol)) this.#mark({ ...type, isValue: true }, RETURNED);
      if (isValue(symbol) && !symbol.isEnum && (isType(symbol) || !model.all(symbol.longname).some(isType)))
        this.#mark(type, RETURNED);
    }
    this.#spread();
    // Nothing says what users do with a type that no signature mentions.
    for (const { longname } of roots.filter((symbol) => isType(symbol) && !this.flowOf(symbol.longname)))
      this.#mark(declared(model, longname).type, BOTH);
    this.#spread();
  }

  /** Zero for a symbol that no signature leads to. */
  flowOf(longname: string, asValue = false): Flow {
    return this.#flows.get(nameOf(longname, asValue)) ?? 0;
  }

  /** Which way each type parameter of a symbol passes. Zero where it is not used. */
  variancesOf(longname: string): readonly Flow[] | undefined {
    if (this.#variances.has(longname)) return this.#variances.get(longname);
    this.#variances.set(longname, undefined);
    const { type } = declared(this.model, longname);
    const variances = type.args.map(() => 0);
    const visit: Visit = (part, flow) => {
      const position = part.form === 'variable' && part.id.startsWith(OWN) ? Number(part.id.slice(OWN.length + 1)) : -1;
      if (position >= 0) variances[position] = (variances[position] ?? 0) | flow;
    };
    const meaning = meaningOf(type);
    if (meaning) this.#walk(meaning, RETURNED, visit, longname);
    this.#variances.set(longname, variances);
    return variances;
  }

  #mark(reference: Reference, flow: Flow): void {
    const name = nameOf(reference.longname, reference.isValue);
    const known = this.#flows.get(name) ?? 0;
    if ((known | flow) === known) return;
    this.#flows.set(name, known | flow);
    this.#pending.push([reference, flow]);
  }

  #spread(): void {
    const visit: Visit = (part, flow) => part.form === 'reference' && this.#mark(part, flow);
    for (const [{ longname, isValue: asValue }, flow] of this.#pending) {
      const { type, typeParams } = declared(this.model, longname);
      const meaning = meaningOf({ ...type, isValue: asValue });
      if (meaning) this.#walk(meaning, flow, visit);
      if (asValue) continue;
      this.#walkGenerics(typeParams, flow, visit);
      // A parent that users cannot import is seen only through its heirs.
      for (const parent of parentsOf(type))
        if (parent.form === 'reference' && !this.model.all(parent.longname)[0]?.supporting)
          this.#mark(parent, meaning?.form === 'object' && meaning.isClass ? RETURNED : flow);
    }
    this.#pending.length = 0;
  }

  #walkGenerics(typeParams: Call['typeParams'], flow: Flow, visit: Visit, within?: string): void {
    for (const { constraint, fallback } of typeParams) {
      if (constraint) this.#walk(constraint, flipped(RETURNED), visit, within);
      if (fallback) this.#walk(fallback, flow, visit, within);
    }
  }

  #walk(type: Type, flow: Flow, visit: Visit, within?: string): void {
    const walk = (inner: Type, innerFlow: Flow): void => this.#walk(inner, innerFlow, visit, within);
    visit(type, flow);
    if (type.form === 'union' || type.form === 'intersection') for (const member of type.members) walk(member, flow);
    else if (type.form === 'tuple') for (const item of type.items) walk(item.type, flow);
    else if (type.form === 'foreign')
      type.args.forEach((arg, i) => walk(arg, through(flow, varianceOfForeign(type.name, i))));
    else if (type.form === 'computed')
      type.parts.forEach((part, i) => walk(part, through(flow, varianceOfPart(type.operator, i))));
    else if (type.form === 'reference' && type.args.length > 0) {
      // A type's mention of itself passes its parameters on as they are.
      const variances = type.longname === within ? type.args.map(() => -1) : this.variancesOf(type.longname);
      type.args.forEach((arg, i) =>
        variances?.[i] === -1
          ? arg.form === 'variable' || walk(arg, flow)
          : walk(arg, through(flow, variances?.[i] || BOTH)),
      );
    } else if (type.form === 'object') {
      const own = type.isClass ? RETURNED : flow;
      for (const field of type.fields.values()) {
        walk(field.type, flowOfField(field, type, flow));
        if (field.written) walk(field.written, flowOfSetter(type, flow));
      }
      for (const base of type.bases) walk(base, own);
      for (const { typeParams, params, self, result } of [...type.calls, ...type.news]) {
        this.#walkGenerics(typeParams, own, visit, within);
        for (const param of params) walk(param.type, flipped(own));
        if (self) walk(self, flipped(own));
        walk(result, own);
      }
    }
  }
}

/** The branches of a conditional type, the values of a mapped one and what is indexed pass as the whole does. */
export function varianceOfPart(operator: string, position: number): Flow {
  if (operator === 'if') return position > 1 ? RETURNED : BOTH;
  if (operator.startsWith('map ')) return position === 1 ? RETURNED : BOTH;
  return operator === 'index' || operator.startsWith('template ') ? RETURNED : BOTH;
}
