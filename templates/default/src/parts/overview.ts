import type { Entry } from './entry.js';
import type { Inheritance, Section } from './sections.js';
import type { Site } from '../site.js';

/** Names under one heading of a page's overview. */
export interface OverviewGroup {
  heading: string;
  names: { anchor?: string; name: string; deprecated: boolean }[];
}

const FEWEST_NAMES = 4;

const nameOf = ({ anchor, name, badges }: Entry): OverviewGroup['names'][number] => ({
  anchor,
  name,
  deprecated: badges[0]?.tone === 'danger',
});

/** The names on a page, with what is deprecated last. A short page has none. */
export function overviewOf(
  { t }: Site,
  sections: readonly Section[],
  inherited: readonly Inheritance[],
): OverviewGroup[] {
  const own = sections.map(({ heading, entries }) => ({ heading, names: entries.map(nameOf) }));
  if (own.flatMap(({ names }) => names).length < FEWEST_NAMES) return [];
  const all = [
    ...own,
    ...inherited.map(({ from, members }) => ({ heading: t('From {name}', { name: from.text }), names: members })),
  ];
  const groups = [
    ...all.map(({ heading, names }) => ({ heading, names: names.filter(({ deprecated }) => !deprecated) })),
    { heading: 'Deprecated', names: all.flatMap(({ names }) => names.filter(({ deprecated }) => deprecated)) },
  ];
  return groups.filter(({ names }) => names.length > 0);
}
