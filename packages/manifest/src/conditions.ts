// The tables of package.json: `exports`, `imports` and `typesVersions`.
import { createRequire } from 'node:module';
import type satisfies from 'semver/functions/satisfies.js';
import { isRecord } from './manifest.js';

/** The version of the TypeScript that docweave asks. */
const TYPESCRIPT = '7.1.0';

const suits = (range: string): boolean =>
  (createRequire(import.meta.url)('semver/functions/satisfies.js') as typeof satisfies)(TYPESCRIPT, range);

/** A target, and the conditions that lead to it. */
export interface Target {
  conditions: string[];
  target: string;
}

/** Every target of one key, in the order written. `types@<5` is left out, and `types@>=5` counts as `types`. */
export function targetsOf(value: unknown, conditions: string[] = []): Target[] {
  if (typeof value === 'string') return [{ conditions, target: value }];
  return Object.entries(Object(value) as object).flatMap(([name, inner]) => {
    if (Array.isArray(value)) return targetsOf(inner, conditions);
    if (!name.startsWith('types@')) return targetsOf(inner, [...conditions, name]);
    return suits(name.slice('types@'.length)) ? targetsOf(inner, [...conditions, 'types']) : [];
  });
}

const holds = (name: string, conditions: readonly string[]): boolean =>
  name === 'default' ||
  conditions.includes(name) ||
  (name.startsWith('types@') && conditions.includes('types') && suits(name.slice('types@'.length)));

/** The target that Node takes from one key's value under some conditions. Null says that there is none on purpose. */
export function select(value: unknown, conditions: readonly string[]): string | null | undefined {
  if (typeof value === 'string' || value === null) return value;
  const options = Array.isArray(value)
    ? (value as unknown[])
    : Object.entries(Object(value) as object).flatMap(([name, inner]: [string, unknown]) =>
        holds(name, conditions) ? [inner] : [],
      );
  return options.map((option) => select(option, conditions)).find((target) => target !== undefined);
}

/** What the star of a pattern stands for in a text, if the text matches. In a target, every star stands for the same. */
export function starIn(text: string, pattern: string): string | undefined {
  const [head = '', ...others] = pattern.split('*');
  const length = (text.length - pattern.length + others.length) / others.length;
  const star = text.slice(head.length, head.length + length);
  return length > 0 && pattern.replaceAll('*', () => star) === text ? star : undefined;
}

/** The key that Node takes for a subpath: the same one, or else the pattern with the longest fixed start. */
export function keyFor(subpath: string, keys: readonly string[]): string | undefined {
  if (keys.includes(subpath)) return subpath;
  return keys
    .filter((key) => key.split('*').length === 2 && starIn(subpath, key) !== undefined)
    .sort((a, b) => b.indexOf('*') - a.indexOf('*') || b.length - a.length)[0];
}

/** The part of `typesVersions` that applies. It has the form of a tsconfig's `paths`. */
export function typesVersionOf(typesVersions: unknown): Record<string, unknown> {
  const [, table] = Object.entries(isRecord(typesVersions) ? typesVersions : {}).find(([range]) => suits(range)) ?? [];
  return isRecord(table) ? table : {};
}

/** The paths that such a table makes of one inside the package. */
export function throughTypesVersion(file: string, table: Record<string, unknown>): string[] {
  const name = file.replace(/^\.\//, '');
  const key = keyFor(name, Object.keys(table));
  const star = (key && key !== name && starIn(name, key)) || '';
  return key ? [table[key]].flat().map((target) => String(target).replace('*', () => star)) : [];
}
