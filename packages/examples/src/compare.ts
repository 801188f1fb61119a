import { inspect, isDeepStrictEqual } from 'node:util';

/** A date as a comment writes it. It says no more than it spells out: a day alone stands for any time of that day. */
export class WrittenDate {
  constructor(readonly text: string) {}

  matches(actual: unknown): boolean {
    if (!(actual instanceof Date)) return String(actual) === this.text;
    const { text } = this;
    const weekday = /^(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)/.exec(text)?.[0];
    const hasZone = /Z$|GMT|UTC|:\d\d[+-]\d/.test(text);
    if (weekday && !hasZone && !actual.toDateString().startsWith(weekday)) return false;
    if (!text.includes(':'))
      return new Date(text.replace(/^\d+-.*/, '$&T00:00')).toDateString() === actual.toDateString();
    const precision = /\.\d+/.test(text) ? 1 : /:\d\d:/.test(text) ? 1000 : 60_000;
    const late = actual.getTime() - new Date(text).getTime();
    return late >= 0 && late < precision;
  }
}

const ROUNDING = 1e-14;
const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** Deep equality as a reader means it: a literal describes an object of any class, and sums may be rounded. */
export function matches(actual: unknown, expected: unknown): boolean {
  if (expected instanceof WrittenDate) return expected.matches(actual);
  if (
    typeof actual === 'number' &&
    typeof expected === 'number' &&
    !Number.isInteger(actual) &&
    Number.isFinite(actual)
  )
    return Math.abs(actual - expected) <= ROUNDING * Math.abs(actual);
  if (actual === expected || isDeepStrictEqual(actual, expected)) return true;
  // A word such as `Error` or `Function` names the class of a result.
  if (typeof expected === 'function') return /^[A-Z]/.test(expected.name) && Object(actual) instanceof expected;
  if (!isObject(actual) || !isObject(expected)) return false;
  if (Array.isArray(expected))
    return actual.length === expected.length && Array.from(expected).every((item, i) => matches(actual[i], item));
  if (Object.getPrototypeOf(expected) !== Object.prototype) return false;
  if (actual instanceof Map) return matches(Object.fromEntries(actual), expected);
  if (Symbol.iterator in actual || actual instanceof Date || actual instanceof RegExp) return false;
  const keys = new Set([...Object.keys(actual), ...Object.keys(expected)]);
  return [...keys].every((key) => key in actual && key in expected && matches(actual[key], expected[key]));
}

export const show = (value: unknown): string =>
  value instanceof Date
    ? String(value).replace(/ GMT.*/, '')
    : inspect(value, { breakLength: Infinity, compact: true, depth: 6 })
        .replace(/\n\s+at .*/g, '')
        .replace(/\s*\n\s*/g, ' ');

const STRING_OR_INSTANT = /(['"`])(?:(?!\1)[^\\]|\\.)*\1|\d{4}-\d\d-\d\dT[\d:.]+Z/g;

/**
 * A value as text that is the same in two time zones, unless the zone matters to what is `written` of it. A date
 * is the moment itself where that names a zone, and otherwise what a local clock shows.
 */
export function comparableText(value: unknown, written: string): string {
  const text = show([value]);
  if (/\dZ|GMT|UTC|:\d\d[+-]\d/.test(written)) return text;
  return text.replace(STRING_OR_INSTANT, (found, quote?: string) => (quote ? found : show(new Date(found))));
}

const squeezed = (text: string): string => text.replace(/(?<=\w)\(\d+\)(?= ?[{[])|,(?=\s*[}\]])|['"\s]/g, '');

/** Whether a value prints as some text, which may end in a remark in parentheses. */
export function printsAs(actual: unknown, written: string): boolean {
  const texts = [written, written.replace(/\s+\([^()]*\)\.?$/, '')];
  const isPlain = !isObject(actual) || (typeof actual.toString === 'function' && !Array.isArray(actual));
  if (isPlain && texts.includes(String(actual))) return true;
  return typeof actual !== 'string' && texts.map(squeezed).includes(squeezed(show(actual)));
}

/** Whether text such as `1 'a', then 2 'b'` lists just what was logged. */
export function listsAll(logs: readonly unknown[][], written: string): boolean {
  const bare = (text: string): string => squeezed(text.replace(/\b(?:then|and)\b|[,`]|\.$/g, ''));
  return logs.length > 0 && bare(logs.flat().map(show).join(' ')) === bare(written.replace(/\s+\([^()]*\)\.?$/, ''));
}

/** Whether text that is not JavaScript is meant as the printed form of this value, rather than as a description. */
export function claimsToPrint(actual: unknown, written: string): boolean {
  if (isObject(actual))
    return /^\w+/.exec(show(actual))?.[0] === (/^(\w+)(?:\(\d+\))? ?\{[^]*\}$/.exec(written)?.[1] ?? '');
  return typeof actual === 'string' && !/^(?:an?|the|some|any|one of|same|also)\b|^$|^<.*>$/i.test(written);
}
