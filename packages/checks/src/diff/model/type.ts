// Types as structure, with all that is only spelling left out.
import type { ApiSymbol } from '@docweave/doclets';
import type { Model } from './model.js';

/** A parameter, or an item of a tuple. The type of a rest is that of the whole list. */
export interface Slot {
  name: string;
  type: Type;
  optional?: boolean;
  rest?: boolean;
}

export interface TypeParameter {
  name: string;
  constraint?: Type;
  fallback?: Type;
}

export interface Call {
  typeParams: TypeParameter[];
  params: Slot[];
  self?: Type;
  result: Type;
  deprecated?: boolean;
  /** The same call with only its first type parameters. The others take their defaults or constraints. */
  keeping(count: number): Call;
}

export interface Field {
  type: Type;
  /** What its setter takes, where that is not `type`. */
  written?: Type;
  optional?: boolean;
  readonly?: boolean;
  isMethod?: boolean;
  /** Its declaration, unless it is part of an inline type. */
  symbol?: ApiSymbol;
}

export interface Shape {
  form: 'object';
  fields: Map<string, Field>;
  calls: Call[];
  news: Call[];
  /** Parents whose members are not known. */
  bases: Type[];
  /** Users get a class's instances from the class, so its members are results even where it is taken. */
  isClass?: boolean;
}

/** A symbol of the API. `level` counts the generic scopes around it. */
export interface Reference {
  form: 'reference';
  model: Model;
  longname: string;
  args: Type[];
  isValue?: boolean;
  level: number;
}

export type Type =
  | Shape
  | Reference
  | { form: 'keyword'; name: string }
  | { form: 'literal'; base: string; text: string }
  /** A type parameter goes by its position, so that its name does not count. */
  | { form: 'variable'; id: string; name: string; constraint?(): Type }
  /** A type of the language or of a dependency. */
  | { form: 'foreign'; name: string; args: Type[] }
  | { form: 'union'; members: Type[] }
  | { form: 'intersection'; members: Type[] }
  | { form: 'tuple'; items: Slot[]; readonly?: boolean }
  /** A type that is computed from others, such as a conditional one. */
  | { form: 'computed'; operator: string; parts: Type[] };

export const keyword = (name: string): Type => ({ form: 'keyword', name });
export const foreign = (name: string, ...args: Type[]): Type => ({ form: 'foreign', name, args });
export const computed = (operator: string, ...parts: Type[]): Type => ({ form: 'computed', operator, parts });
export const literal = (value: unknown): Type => ({ form: 'literal', base: typeof value, text: JSON.stringify(value) });
export const shape = (parts?: Partial<Shape>): Shape => ({
  form: 'object',
  fields: new Map(),
  calls: [],
  news: [],
  bases: [],
  ...parts,
});
export const isKeyword = (type: Type, ...names: string[]): boolean =>
  type.form === 'keyword' && names.includes(type.name);

export const ANY = keyword('any');
export const UNKNOWN = keyword('unknown');

export function union(types: readonly Type[]): Type {
  const members = types.flatMap((type) => (type.form === 'union' ? type.members : type));
  return members.length > 1 ? { form: 'union', members } : (members[0] ?? keyword('never'));
}

/** What a parameter or property may hold, counting its absence. */
export const held = ({ type, optional }: Pick<Slot, 'type' | 'optional'>): Type =>
  optional ? union([type, keyword('undefined')]) : type;

/** Which way values of a type pass, as bits. */
export type Flow = number;
export const RETURNED = 1;
export const TAKEN = 2;
export const BOTH = 3;

export const flipped = (flow: Flow): Flow => (flow === RETURNED ? TAKEN : flow === TAKEN ? RETURNED : flow);

/** The flow of a type argument, from that of the whole and the parameter's variance. */
export const through = (flow: Flow, variance: Flow): Flow =>
  (variance & RETURNED ? flow : 0) | (variance & TAKEN ? flipped(flow) : 0);

export const flowOfSetter = (owner: Shape, flow: Flow): Flow => (owner.isClass ? TAKEN : flipped(flow));

/** Users write a class's fields and implement its abstract members. */
export function flowOfField({ readonly, isMethod, symbol, written }: Field, owner: Shape, flow: Flow): Flow {
  if (symbol?.writeonly) return flowOfSetter(owner, flow);
  if (!owner.isClass) return flow;
  return symbol?.abstract || !(readonly || isMethod || written) ? BOTH : RETURNED;
}

const COVARIANT =
  /^((Readonly)?(Array|Set|Map)|Weak(Set|Map|Ref)|(Array|Promise)Like|Promise|Awaited|(Async)?(Iterable|Iterator|IterableIterator|Generator)|Partial|Required|Readonly|NonNullable|NoInfer|ReadableStream|CustomEvent|ReturnType|InstanceType)$/;

export function varianceOfForeign(name: string, position: number): Flow {
  if (position === 2 && /(Generator|Iterator)$/.test(name)) return TAKEN;
  const isKept = position === 0 ? /^(Pick|Omit|Exclude|Extract)$/.test(name) : name === 'Record';
  return isKept || COVARIANT.test(name) ? RETURNED : BOTH;
}
