import { types } from 'node:util';

const CIRCULAR = '<CircularRef>';
const WORDS: ReadonlyMap<string, unknown> = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['undefined', undefined],
  ['NaN', NaN],
]);

const mapValues = (object: object, change: (value: unknown) => unknown): object =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

/** Turns text that spells a number, boolean, null or undefined into that value, inside lists and objects too. */
export function cast(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(cast);
  if (typeof value === 'object' && value !== null) return mapValues(value, cast);
  if (typeof value !== 'string') return value;
  if (WORDS.has(value)) return WORDS.get(value);
  return Number.isFinite(Number(value)) && String(Number(value)) === value ? Number(value) : value;
}

/** A deep copy that keeps prototypes. A reference back to an enclosing object becomes a marker. */
export function deepCopy<T>(value: T, enclosing: unknown[] = []): T {
  if (typeof value !== 'object' || value === null) return value;
  if (enclosing.includes(value)) return CIRCULAR as T;
  enclosing.push(value);
  const copy = (Array.isArray(value) ? [] : Object.create(Object.getPrototypeOf(value) as object | null)) as T;
  for (const key of Object.keys(value) as (keyof T)[]) copy[key] = deepCopy(value[key], enclosing);
  enclosing.pop();
  return copy;
}

function printable(value: unknown, enclosing: readonly unknown[]): unknown {
  if (typeof value === 'function') return value.name ? `<Function ${value.name}>` : '<Function>';
  if (typeof value !== 'object' || value === null) return value ?? null;
  if (types.isRegExp(value)) return `<RegExp ${String(value)}>`;
  if (types.isDate(value)) return `<Date ${value.toUTCString()}>`;
  if (types.isNativeError(value)) return { message: value.message };
  if (!value.constructor) return '<Object>';
  if (enclosing.includes(value)) return CIRCULAR;
  const inner = (item: unknown): unknown => printable(item, [...enclosing, value]);
  return Array.isArray(value) ? value.map(inner) : mapValues(value, inner);
}

/** Any values as indented JSON, one after another. */
export const dump = (...values: unknown[]): string =>
  values.map((value) => JSON.stringify(printable(value, []), null, 4)).join('\n');

export const stripBom = (text = ''): string => text.replace(/^\uFEFF/, '');
