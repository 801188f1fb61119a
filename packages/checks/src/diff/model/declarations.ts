// What the symbols of an API declare, as types.
import type { ApiSignature, ApiSymbol, ApiTypeParam } from '@docweave/doclets';
import { merged, shapeOf } from './meaning.js';
import { type Model, isType, isValue } from './model.js';
import { readType, withPosition } from './read-type.js';
import { type Generic, type Scope, bind, genericCall, parametersIn } from './scope.js';
import {
  ANY,
  type Call,
  type Reference,
  type Shape,
  type Type,
  type TypeParameter,
  computed,
  foreign,
  literal,
  shape,
  union,
} from './type.js';

/** The prefix of the variables that a class, interface or alias declares. */
export const OWN = 'own';

const genericsOf = (list: readonly ApiTypeParam[] = []): Generic[] =>
  list.map(({ name, constraint, default: fallback }) => ({
    name,
    constraint: constraint === undefined ? undefined : (scope) => readType(constraint, scope),
    fallback: fallback === undefined ? undefined : (scope) => readType(fallback, scope),
  }));

/** The declarations that make a name's type. A function or an object may stand for one in JavaScript. */
function typeSymbols(model: Model, longname: string): readonly ApiSymbol[] {
  const types = model.all(longname).filter(isType);
  return types.length ? types : model.all(longname);
}

const genericSymbol = (model: Model, longname: string): ApiSymbol | undefined =>
  typeSymbols(model, longname).find(({ typeParams }) => typeParams);

function scopeOf({ model, longname, args, level }: Reference, symbol: ApiSymbol): Scope {
  const generic = genericSymbol(model, longname);
  const outer = { model, symbol: generic ?? symbol, bound: new Map<string, Type>(), level };
  return { ...bind(outer, genericsOf(generic?.typeParams), 0, args), symbol };
}

/** A symbol applied to its own type parameters, or to only the first few. */
export function declared(
  model: Model,
  longname: string,
  kept = Infinity,
): { type: Reference; typeParams: TypeParameter[] } {
  const symbol = genericSymbol(model, longname);
  const generics = genericsOf(symbol?.typeParams);
  const scope = symbol && bind({ model, symbol, bound: new Map(), level: 0 }, generics, kept, [], OWN);
  const args = generics.map(({ name }) => scope?.bound.get(name) ?? ANY);
  return {
    type: { form: 'reference', model, longname, args, level: 0 },
    typeParams: scope ? parametersIn(scope, generics) : [],
  };
}

function callOf({ typeParams, params, returns, deprecated }: ApiSignature, outer: Scope): Call {
  return genericCall(outer, genericsOf(typeParams), (scope) => {
    const slots = params.map(({ type, ...param }) => ({
      ...param,
      type: type === undefined && param.rest ? foreign('Array', ANY) : readType(type, scope),
    }));
    return { params: slots, result: withPosition(readType(returns, scope), slots), deprecated };
  });
}

const callsOf = (scope: Scope): Call[] => (scope.symbol.signatures ?? []).map((each) => callOf(each, scope));

/** `[key: string]` is `[string]`, and `"a"` is `a`. */
export const fieldName = (name: string): string =>
  name.replace(/^\[[\w$]+\s*:\s*(.*)\]$/, '[$1]').replace(/^(["'])(.*)\1$/, '$2');

/** The type of a variable, function or property, with the members that are documented below it. */
function typeOfValue(scope: Scope): Type {
  const { model, symbol } = scope;
  if (symbol.value !== undefined) return literal(symbol.value);
  if (symbol.exportedFrom) return computed(`from ${symbol.exportedFrom}`);
  const below = symbol.scope === 'instance' ? shape() : membersOf(symbol.longname, false, scope);
  if (symbol.signatures) return { ...below, calls: callsOf(scope) };
  if (symbol.isEnum || symbol.kind === 'namespace' || symbol.kind === 'module') return below;
  const type = readType(symbol.type, scope);
  if (below.fields.size === 0) return type;
  if (type.form === 'keyword') return below;
  if (type.form !== 'object') return type;
  // An inferred type is the fuller account, but only the members have comments and places.
  for (const [name, field] of type.fields) below.fields.set(name, { ...field, symbol: below.fields.get(name)?.symbol });
  return { ...type, fields: below.fields, isClass: model.all(symbol.longname).some(({ kind }) => kind === 'class') };
}

function membersOf(longname: string, ofInstance: boolean, outer: Scope): Shape {
  const object = shape();
  for (const symbol of outer.model.members(longname)) {
    if ((symbol.scope === 'instance') !== ofInstance || outer.model.isDeclaration(symbol)) continue;
    const scope = { ...outer, symbol };
    const type = typeOfValue(scope);
    const name = fieldName(symbol.name);
    if (name === '[call]' || name === '[new]') {
      object[name === '[call]' ? 'calls' : 'news'].push(...(type.form === 'object' ? type.calls : []));
    } else if (symbol.type ?? symbol.signatures ?? !object.fields.has(name)) {
      const readonly = symbol.readonly ?? (symbol.kind === 'constant' || symbol.value !== undefined);
      object.fields.set(name, {
        type,
        written: symbol.setterType === undefined ? undefined : readType(symbol.setterType, scope),
        symbol,
        optional: symbol.optional,
        readonly,
        isMethod: symbol.kind === 'function',
      });
    }
  }
  return object;
}

/** What a class or interface extends. */
export const parentsOf = (reference: Reference): Type[] =>
  typeSymbols(reference.model, reference.longname).flatMap((symbol) =>
    (symbol.extends ?? []).map((parent) => readType(parent, scopeOf(reference, symbol))),
  );

/** What a reference to a type stands for. */
export function instanceOf(reference: Reference): Type {
  const { model, longname } = reference;
  const symbols = typeSymbols(model, longname);
  const [symbol] = symbols;
  if (!symbol) return ANY;
  const scope = scopeOf(reference, symbol);
  const caseOf = ({ name, value }: ApiSymbol): Type => ({
    form: 'literal',
    base: typeof (value ?? 0),
    text: `${name}=${value}`,
  });
  if (symbol.isEnum) return union(model.members(longname).map(caseOf));
  if (symbol.value !== undefined) return caseOf(symbol);
  if (symbol.kind === 'typedef' && symbol.type !== undefined && !symbol.extends) return readType(symbol.type, scope);
  const own = membersOf(longname, true, scope);
  if (symbol.kind === 'typedef') own.calls.push(...callsOf(scope));
  const parents = parentsOf(reference).map((parent) => shapeOf(parent) ?? shape({ bases: [parent] }));
  return {
    ...merged([own, ...parents]),
    isClass: symbols.some(({ kind }) => kind !== 'interface' && kind !== 'typedef'),
  };
}

/** What `typeof` a symbol stands for. */
export function valueOf(reference: Reference): Type {
  const { model, longname, level } = reference;
  const values = model.all(longname).filter(isValue);
  const symbol =
    values.find(({ kind }) => kind === 'class') ??
    values.find(({ type, signatures }) => type ?? signatures) ??
    values[0];
  if (!symbol) return ANY;
  const scope = { model, symbol, bound: new Map<string, Type>(), level };
  if (symbol.kind !== 'class') return typeOfValue(scope);

  const instance = { ...(reference.args.length ? reference : declared(model, longname).type), isValue: false };
  const [parent] = parentsOf(instance);
  const inherited = parent?.form === 'reference' ? shapeOf({ ...parent, isValue: true }) : undefined;
  const implicit = { params: parent ? [{ name: 'args', rest: true as const }] : [] };
  const news = symbol.signatures ? callsOf(scopeOf(instance, symbol)) : (inherited?.news ?? [callOf(implicit, scope)]);
  const { fields } = merged([membersOf(longname, false, scope), inherited ?? shape()]);
  return shape({ fields, news: symbol.constructorAccess === 'private' ? [] : news, isClass: true });
}
