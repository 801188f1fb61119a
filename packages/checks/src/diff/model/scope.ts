import type { ApiSymbol } from '@docweave/doclets';
import type { Model } from './model.js';
import { type Call, type Type, type TypeParameter, UNKNOWN } from './type.js';

/** Where a type is written. */
export interface Scope {
  model: Model;
  symbol: ApiSymbol;
  /** What each type parameter stands for. */
  bound: ReadonlyMap<string, Type>;
  /** How many generic scopes are open. */
  level: number;
}

/** A type parameter whose types are yet to be read. */
export interface Generic {
  name: string;
  constraint?: ((scope: Scope) => Type) | undefined;
  fallback?: ((scope: Scope) => Type) | undefined;
}

/** Opens a scope. Each parameter takes its argument, or else stays a variable if it is among the first `kept`. */
export function bind(
  outer: Scope,
  generics: readonly Generic[],
  kept: number,
  args: readonly Type[] = [],
  prefix?: string,
): Scope {
  if (generics.length === 0) return outer;
  const bound = new Map(outer.bound);
  const scope = { ...outer, bound, level: outer.level + (kept > 0 && !prefix ? 1 : 0) };
  for (const [i, { name, constraint, fallback }] of generics.entries()) {
    const id = `${prefix ?? outer.level}.${i}`;
    bound.set(name, { form: 'variable', id, name, constraint: constraint && (() => constraint(scope)) });
    if (i >= kept) bound.set(name, args[i] ?? (fallback ?? constraint)?.(scope) ?? UNKNOWN);
  }
  return scope;
}

export const parametersIn = (scope: Scope, generics: readonly Generic[]): TypeParameter[] =>
  generics.map(({ name, constraint, fallback }) => ({
    name,
    constraint: constraint?.(scope),
    fallback: fallback?.(scope),
  }));

/** A call whose parameters and result are read where its type parameters are known. */
export function genericCall(
  outer: Scope,
  generics: readonly Generic[],
  read: (scope: Scope) => Omit<Call, 'typeParams' | 'keeping'>,
): Call {
  const keeping = (count: number): Call => {
    const scope = bind(outer, generics, count);
    const call = read(scope);
    const self = call.params.find(({ name }) => name === 'this')?.type;
    // `...args: [a: A, b: B]` is `a: A, b: B`.
    const params = call.params
      .filter(({ name }) => name !== 'this' && name !== 'new')
      .flatMap((param) => (param.rest && param.type.form === 'tuple' ? param.type.items : param));
    return { ...call, self, params, typeParams: parametersIn(scope, generics.slice(0, count)), keeping };
  };
  return keeping(generics.length);
}
