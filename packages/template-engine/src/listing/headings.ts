import type { Doclet } from '@docweave/doclets';
import { byText } from './order.js';
import type { Project } from '../project.js';

/** The headings that symbols are listed under. */
export interface Headings {
  /** The one that `@group` and `@category` give. */
  chosenFor(doclet: Doclet): string | undefined;
  /** A symbol once more for each further heading that its comment gives. */
  repeatsOf(doclet: Doclet): Doclet[];
  /** The one for its kind, on its parent's page. */
  forKind(doclet: Doclet, parent: Doclet | undefined): string;
  /** That of an export or supporting type, which is the same under any parent. */
  forExport(doclet: Doclet, original: Doclet): string;
  /** Sorts items under their headings. Unless the configuration orders them, chosen ones come first, by name. */
  grouped<T>(items: Iterable<T>, headingOf: (item: T) => string): [string, T[]][];
}

const CONTAINERS: ReadonlyMap<string, string> = new Map([
  ['module', 'Modules'],
  ['namespace', 'Namespaces'],
  ['class', 'Classes'],
  ['interface', 'Interfaces'],
  ['mixin', 'Mixins'],
  ['external', 'Externals'],
]);
const ORDER = [
  'Components',
  ...CONTAINERS.values(),
  'Enums',
  'Properties',
  'Methods',
  'Static properties',
  'Static methods',
  'Functions',
  'Constants',
  'Variables',
  'Events',
  'Type definitions',
  'Inner functions',
  'Inner members',
  'From dependencies',
  'Supporting types',
];

/** The heading that a symbol is listed under on its parent's page. */
function kindHeadingOf({ kind, scope, isEnum, eventProperty, component }: Doclet, parent: Doclet | undefined): string {
  if (component) return 'Components';
  const fixed =
    CONTAINERS.get(kind) ??
    (isEnum
      ? 'Enums'
      : kind === 'event' || eventProperty
        ? 'Events'
        : kind === 'typedef'
          ? 'Type definitions'
          : undefined);
  if (fixed) return fixed;
  const isFunction = kind === 'function';
  const inClass = parent?.kind === 'class' || parent?.kind === 'interface';
  if (scope === 'inner' && inClass) return isFunction ? 'Inner functions' : 'Inner members';
  if (scope === 'static' && inClass) return isFunction ? 'Static methods' : 'Static properties';
  if (scope === 'instance' || parent?.kind === 'mixin' || (parent && !CONTAINERS.has(parent.kind)))
    return isFunction ? 'Methods' : 'Properties';
  return isFunction ? 'Functions' : kind === 'constant' ? 'Constants' : 'Variables';
}

/** A heading's place in a list, where `*`, or else the end, stands for those that it does not name. */
function placeIn(list: readonly string[], heading: string): number {
  return [list.indexOf(heading), list.indexOf('*')].find((at) => at >= 0) ?? list.length;
}

export function createHeadings({ index, order = {} }: Project): Headings {
  const { groups = [], categories = [], defaultCategory, categorizeByGroup } = order;
  const categorized = index.doclets.filter(({ category }) => category);
  const parents = new Set(categorized.map(({ memberof }) => memberof));
  const known = new Set([defaultCategory, ...categorized.map(({ category }) => category)]);

  function chosenFor(doclet: Doclet): string | undefined {
    const category = doclet.category ?? (parents.has(doclet.memberof) ? defaultCategory : undefined);
    const group =
      doclet.group ??
      (category && categorizeByGroup ? kindHeadingOf(doclet, index.get(doclet.memberof ?? '')) : undefined);
    return group && category && group !== category ? `${group}: ${category}` : (group ?? category);
  }

  function ranksOf(heading: string): number[] {
    if (known.has(heading)) return [-1, -1, placeIn(categories, heading)];
    const [group = '', category] = heading.split(': ');
    return [
      placeIn(groups, group),
      ORDER.indexOf(group),
      category ? placeIn(categories, category) : categories.length + 1,
    ];
  }

  return {
    chosenFor,
    repeatsOf: (doclet) => (doclet.otherHeadings ?? []).map((heading) => ({ ...doclet, ...heading })),
    forKind: kindHeadingOf,
    forExport(doclet, original) {
      if (doclet.supports) return 'Supporting types';
      if (original.exportedFrom) return 'From dependencies';
      return chosenFor(original) ?? kindHeadingOf({ ...original, scope: 'static' }, undefined);
    },
    grouped<T>(items: Iterable<T>, headingOf: (item: T) => string): [string, T[]][] {
      const lists = new Map<string, T[]>();
      for (const item of items) {
        const heading = headingOf(item);
        const list = lists.get(heading);
        if (list) list.push(item);
        else lists.set(heading, [item]);
      }
      const isOrdered = groups.length + categories.length > 0;
      const compare = (a: string, b: string): number => {
        if (!isOrdered) return ORDER.indexOf(a.split(': ')[0] ?? '') - ORDER.indexOf(b.split(': ')[0] ?? '');
        const others = ranksOf(b);
        return (
          ranksOf(a)
            .map((rank, i) => rank - (others[i] ?? 0))
            .find(Boolean) ?? 0
        );
      };
      return [...lists].sort(([a], [b]) => compare(a, b) || byText(a, b));
    },
  };
}
