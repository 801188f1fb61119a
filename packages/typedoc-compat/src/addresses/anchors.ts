import type { Doclet, DocletIndex, Property } from '@docweave/doclets';
import { NumberedNames, type Reflection } from './reflection.js';

export const slugOf = (name: string): string =>
  name
    .replace(/^\[Symbol\./, '')
    .trim()
    .replace(/\s+/g, '-')
    .replace(/[^\p{L}\p{N}_-]/gu, '')
    .toLowerCase() || '_';

/** Properties, accessors and methods, each first those of instances and then by name. */
function inOrder(members: readonly Doclet[]): Doclet[] {
  const rankOf = ({ kind, accessor, scope, meta }: Doclet): number =>
    2 * (accessor ? 1 : kind === 'function' && !/Property/.test(meta?.code.type ?? '') ? 2 : 0) +
    Number(scope !== 'instance');
  return members.toSorted((a, b) => rankOf(a) - rankOf(b) || a.name.localeCompare(b.name, 'en'));
}

/** The namepath behind each id of a page. */
export function anchorsOf(
  { kind, subject: { longname }, doclet, children }: Reflection,
  index: DocletIndex,
): Map<string, string> {
  const anchors = new Map<string, string>();
  const ids = new NumberedNames();
  const add = (name: string, namepath: string | undefined): unknown => {
    const id = ids.claim(slugOf(name));
    return namepath && anchors.set(id, namepath);
  };
  if (kind === 'Module' || kind === 'Namespace') {
    for (const { name, subject } of new Map(children.map((each) => [each.name, each])).values())
      add(name, subject.longname);
    return anchors;
  }
  if (!longname || !doclet) return anchors;
  for (const { name } of doclet.typeParams ?? []) add(name, undefined);
  const members = index
    .members(longname)
    .filter((each) => /^(function|member|constant)$/.test(each.kind) && each.overload !== 'implementation');
  const seen = new Set<string>();
  for (const member of inOrder(members)) {
    if (!seen.has(member.longname)) add(member.name, member.longname);
    seen.add(member.longname);
    // Each signature has an id too.
    if (member.kind === 'function' && !/Property/.test(member.meta?.code.type ?? '')) add(member.name, member.longname);
  }
  const names = new Set(members.map(({ name }) => name));
  const isRow = ({ name = '' }: Property): boolean => !names.has(name) && !name.includes('.');
  for (const { name = '' } of (doclet.properties ?? []).filter(isRow)) add(name, `${longname}.${name}`);
  return anchors;
}
