import type { Doclet, DocletIndex } from '@docweave/doclets';

const CONTAINERS: ReadonlyMap<string, string> = new Map([
  ['module', 'Modules'],
  ['namespace', 'Namespaces'],
  ['class', 'Classes'],
  ['interface', 'Interfaces'],
  ['mixin', 'Mixins'],
  ['external', 'Externals'],
]);
const ORDER = [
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

export const isContainer = ({ kind }: Doclet): boolean => CONTAINERS.has(kind);

/** What a re-export stands for; any other doclet stands for itself. */
export const originalOf = (doclet: Doclet, index: DocletIndex): Doclet =>
  doclet.reexports ? (index.get(doclet.reexports) ?? doclet) : doclet;

/** The heading that `@group` and `@category` give a symbol. */
export const chosenHeadingOf = ({ group, category }: Doclet): string | undefined =>
  group && category && group !== category ? `${group}: ${category}` : (group ?? category);

/** The heading that a symbol is listed under on its parent's page. */
export function groupOf({ kind, scope, isEnum, eventProperty }: Doclet, parent: Doclet | undefined): string {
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
  if (scope === 'instance' || parent?.kind === 'mixin' || (parent && !isContainer(parent)))
    return isFunction ? 'Methods' : 'Properties';
  return isFunction ? 'Functions' : kind === 'constant' ? 'Constants' : 'Variables';
}

/** The heading of an export or supporting type, which is the same under any parent. */
export function publicGroupOf(doclet: Doclet, original: Doclet): string {
  if (doclet.supports) return 'Supporting types';
  if (original.exportedFrom) return 'From dependencies';
  return chosenHeadingOf(original) ?? groupOf({ ...original, scope: 'static' }, undefined);
}

/** Sorts items under their headings. Categories come first, by name, then the fixed headings in their order. */
export function grouped<T>(items: Iterable<T>, headingOf: (item: T) => string): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const heading = headingOf(item);
    const group = groups.get(heading);
    if (group) group.push(item);
    else groups.set(heading, [item]);
  }
  return [...groups].sort(([a], [b]) => ORDER.indexOf(a) - ORDER.indexOf(b) || (a < b ? -1 : 1));
}

/** The word for a symbol's kind, in labels and as a CSS class. */
export function kindLabel({ kind, isEnum, scope }: Doclet): string {
  if (isEnum) return 'enum';
  if (kind === 'function') return scope === 'instance' ? 'method' : kind;
  return kind === 'member' ? (scope === 'global' ? 'variable' : 'property') : kind === 'typedef' ? 'type' : kind;
}
