// Tries code that the old API allowed against the new one.
import type { ApiTypeParam } from '@docweave/doclets';
import type { Model } from '../compare/model.js';
import type { Judge, Refusal } from './judge.js';
import { MARK, type Spelling } from './names.js';
import type { Written } from './written.js';

/** The type parameters that a type can see, and the symbol that declares each. */
export type Params = readonly (ApiTypeParam & Pick<Written, 'symbol'>)[];

/** One side's view of what is compared. */
export interface Side {
  model: Model;
  params: Params;
  /** The class or interface that `this` means. */
  owner?: string;
  nameOf?: Spelling['nameOf'];
}

export const paramName = (position: number): string => `P${MARK}_${position}`;
const SELF = `This${MARK}_`;
const MOST_CONDITIONS = 8;

/** The checker leaves some conditional types open even for real arguments, and then refuses them whatever they say. */
const isUndecided = (refusal: Refusal | undefined): boolean =>
  refusal?.messages.some((each) => /(^Type|to type) '[^={']* extends [^']* \? /.test(each)) ?? false;

/** A place in the API, seen from both sides. Their type parameters are paired by position. */
export class Trial {
  constructor(
    readonly judge: Judge,
    readonly old: Side,
    readonly now: Side,
  ) {}

  /** The same trial from the new side to the old. */
  get reversed(): Trial {
    return new Trial(this.judge, this.now, this.old);
  }

  /** The trial inside a signature with type parameters of its own. */
  within(old: Params, now: Params): Trial {
    const count = Math.max(this.old.params.length, this.now.params.length);
    const padded = (side: Side, other: Side, more: Params): Side => ({
      ...side,
      params: [
        ...side.params,
        ...other.params
          .slice(side.params.length, count)
          .map((each) => ({ ...each, name: '', constraint: undefined, default: undefined })),
        ...more,
      ],
    });
    return new Trial(this.judge, padded(this.old, this.now, old), padded(this.now, this.old, now));
  }

  spell(written: Written, side: Side, more: Spelling = {}): string {
    const params = new Map(side.params.map(({ name }, i) => [name, paramName(i)]));
    return this.judge.names.spell(written, side.model, {
      params,
      self: SELF,
      isStrict: true,
      nameOf: side.nameOf,
      ...more,
    });
  }

  /** Each type parameter's bound and default. One that only the new side has is its default, as in code that knew none. */
  #params(): { name: string; bound?: string; fallback?: string; isFixed: boolean }[] {
    const { old, now } = this;
    return Array.from({ length: Math.max(old.params.length, now.params.length) }, (_, i) => {
      const side = old.params[i]?.name ? old : now;
      const { constraint, default: fallback, symbol } = side.params[i] as Params[number];
      const spelled = (text: string | undefined): string | undefined => text && this.spell({ text, symbol }, side);
      return { name: paramName(i), bound: spelled(constraint), fallback: spelled(fallback), isFixed: side === now };
    });
  }

  #selfBound(): string {
    const { owner, model } = this.now;
    const count = owner ? (model.all(owner).find(({ typeParams }) => typeParams)?.typeParams?.length ?? 0) : 0;
    const args = Array.from({ length: count }, (_, i) => paramName(i)).join(', ');
    return owner ? this.judge.names.ownName({ model, longname: owner }) + (args && `<${args}>`) : 'unknown';
  }

  /** The same code with types in place of the type parameters, in several ways. */
  #samples(code: string, conditions: readonly string[]): string[] {
    const params = this.#params();
    const picks: ((param: (typeof params)[number], i: number) => string)[] = [
      ({ bound, fallback }) => fallback ?? bound ?? 'unknown',
      ({ bound }, i) => (bound ? `(${bound})` : `{ sample${i}: ${i} }`),
      ...['string', '"a"', 'number[]', '{ a: string; b?: number }', ...conditions.slice(0, MOST_CONDITIONS)].map(
        (sample) =>
          ({ bound }: (typeof params)[number]) =>
            bound ? `(${sample}) extends (${bound}) ? (${sample}) : (${bound})` : sample,
      ),
    ];
    // A bound may mention its own parameter, which an alias cannot.
    const acyclic = (text: string, i: number): string =>
      text.replace(new RegExp(`P${MARK}_(\\d+)`, 'g'), (name, at: string) => (Number(at) >= i ? 'any' : name));
    const lines = picks.map((pick) =>
      params
        .map(
          (param, i) =>
            `type ${param.name} = ${acyclic(param.isFixed ? (param.fallback ?? param.bound ?? 'unknown') : pick(param, i), i)};`,
        )
        .join(' '),
    );
    return [...new Set(lines)].map((line) => `${line} type ${SELF} = ${this.#selfBound()}; ${code}`);
  }

  /**
   * Why the checker refuses some code, if it does. It cannot relate two conditional types that are still generic, so a
   * refusal counts only where it holds for some real type arguments too. Where none shows it, the result is `unproven`.
   * @param control - The same code against the old API. What that refuses too is no news.
   */
  refusalOf(code: string, conditions: readonly string[] = [], control?: string): Refusal | 'unproven' | undefined {
    const { judge } = this;
    const params = this.#params();
    const open = params
      .filter(({ isFixed }) => !isFixed)
      .map(({ name, bound }) => (bound ? `${name} extends ${bound}` : name));
    const fixed = params.filter(({ isFixed }) => isFixed);
    const inline = (text: string): string =>
      fixed.reduceRight(
        (all, { name, fallback, bound }) =>
          all.replace(new RegExp(`${name}(?!\\d)`, 'g'), () => `(${fallback ?? bound ?? 'unknown'})`),
        text,
      );
    const generic = (body: string): string =>
      inline(`function generic<${[...open, `${SELF} extends ${this.#selfBound()}`].join(', ')}>() { ${body} }`);
    const [refusal] = judge.refusalsOf(generic(code)) ?? [];
    if (!refusal) return undefined;
    const controls = control === undefined ? [] : this.#samples(control, conditions);
    const found = this.#samples(code, conditions).map((line, i) => {
      const [own, before] = [judge.refusalsOf(line), controls[i] ? judge.refusalsOf(controls[i]) : []];
      return before?.length === 0 && !isUndecided(own?.[0]) ? own?.[0] : undefined;
    });
    const proof = found.find(Boolean);
    if (!proof) return 'unproven';
    const told =
      refusal.code === proof.code && !isUndecided(refusal)
        ? { ...refusal, fromEnd: refusal.fromEnd - ' }'.length }
        : proof;
    const nameAt = (i: number): string | undefined => this.now.params[i]?.name || this.old.params[i]?.name;
    const named = (text: string): string =>
      text.replace(/\bP_(\d+)\b/g, (all, i: string) => nameAt(Number(i)) ?? all).replaceAll('This_', 'this');
    return { ...told, messages: told.messages.map(named) };
  }
}
