import type { Doclet } from '@docweave/doclets';

type Compare = (a: Doclet, b: Doclet) => number;

const ACCESS = ['public', 'package', 'protected', 'private'];

export const byText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
const by =
  (rankOf: (doclet: Doclet) => number | boolean | undefined): Compare =>
  (a, b) =>
    Number(rankOf(a) ?? 0) - Number(rankOf(b) ?? 0);
const fileOf = ({ meta }: Doclet): string => `${meta?.path}/${meta?.filename}`;

const STRATEGIES = new Map<string, Compare>([
  [
    'source-order',
    (a, b) =>
      byText(fileOf(a), fileOf(b)) || by(({ meta }) => meta?.lineno)(a, b) || by(({ meta }) => meta?.columnno)(a, b),
  ],
  ['alphabetical', (a, b) => byText(a.name.toLowerCase(), b.name.toLowerCase())],
  ['required-first', by(({ optional }) => optional)],
  ['visibility', by(({ access = 'public' }) => ACCESS.indexOf(access))],
  ['static-first', by(({ scope }) => scope !== 'static')],
  ['instance-first', by(({ scope }) => scope !== 'instance')],
]);

/** Compares symbols by some strategies, of which the later ones settle ties. One that is unknown says nothing. */
export function orderBy(strategies: readonly string[]): Compare {
  const known = strategies.flatMap((name) => STRATEGIES.get(name) ?? []);
  return (a, b) => known.reduce((result, compare) => result || compare(a, b), 0);
}
