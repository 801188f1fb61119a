import { CONTAINER_KINDS, type Doclet, type DocletIndex } from '@docweave/doclets';
import { byText, orderBy } from './order.js';
import type { PublicApi } from '../public/public-api.js';

/** The doclets of one longname: overloads, or several comments on one symbol. */
export interface SymbolGroup {
  longname: string;
  /** The doclet that best stands for the symbol. */
  doclet: Doclet;
  doclets: readonly Doclet[];
}

/** A symbol that has a page, and what is documented on that page. */
export interface Page {
  /** Absent on the page of globals. */
  owner?: SymbolGroup;
  /** By name, unless another order is chosen. Those with a page of their own are among them. */
  members: SymbolGroup[];
}

/** Orders by some strategies, and then by name, the same on every machine. Types that cannot be imported come last. */
function sorted(groups: readonly SymbolGroup[], strategies: readonly string[]): SymbolGroup[] {
  const compare = orderBy(strategies);
  return groups
    .map((group) => ({
      group,
      rank: Number(group.doclet.supports !== undefined),
      key: group.doclet.name.toLowerCase(),
    }))
    .sort(
      (a, b) =>
        a.rank - b.rank ||
        compare(a.group.doclet, b.group.doclet) ||
        byText(a.key, b.key) ||
        byText(a.group.longname, b.group.longname),
    )
    .map(({ group }) => group);
}

/** Whether a symbol's members are few and plain enough to be listed inside its own entry. */
export function holdsMembersInline(index: DocletIndex, longname: string): boolean {
  const doclet = index.get(longname);
  if (!doclet || index.all(longname).some(({ kind }) => CONTAINER_KINDS.has(kind))) return false;
  return index
    .members(longname)
    .every(
      (member) =>
        (doclet.isEnum || member.kind === 'member' || member.kind === 'constant') &&
        index.members(member.longname).length === 0,
    );
}

function groupsOf(index: DocletIndex, doclets: readonly Doclet[]): SymbolGroup[] {
  const groups: SymbolGroup[] = [];
  const shared = new Set<string>();
  for (const doclet of doclets) {
    const { longname } = doclet;
    const all = index.all(longname);
    if (all.length === 1) groups.push({ longname, doclet, doclets: all });
    else if (!shared.has(longname)) {
      shared.add(longname);
      // What a symbol says of itself hides what a mixin or parent says under the same name.
      const own = all.filter(({ mixed, inherited }) => !mixed && !inherited);
      const best = index.get(longname) ?? doclet;
      groups.push({ longname, doclet: own.includes(best) ? best : (own[0] ?? best), doclets: own.length ? own : all });
    }
  }
  return groups;
}

/** The members of a symbol, grouped by longname, in source order. */
export function membersOf(index: DocletIndex, longname: string): SymbolGroup[] {
  return groupsOf(
    index,
    index.members(longname).filter((member) => member.kind !== 'file' && member.longname !== longname),
  );
}

const TELLING_KINDS = ['class', 'interface', 'function', 'constant', 'member'];

/** Where a value shares its name with a type alias or a namespace, the value is what readers know it as. */
function ledByValue(group: SymbolGroup): SymbolGroup {
  const merged = group.doclet.kind === 'interface' && group.doclets.find(({ kind }) => kind === 'class');
  if (merged) return { ...group, doclet: merged };
  if (group.doclets.length === 1 || TELLING_KINDS.includes(group.doclet.kind)) return group;
  return { ...group, doclet: group.doclets.find(({ kind }) => TELLING_KINDS.includes(kind)) ?? group.doclet };
}

/** The pages of a project, in the order of their longnames. The globals come first. */
export function pagesOf(index: DocletIndex, api?: PublicApi, sort: readonly string[] = []): Page[] {
  const containers = new Set(
    index.doclets.filter(({ kind }) => CONTAINER_KINDS.has(kind)).map(({ longname }) => longname),
  );
  // Many doclets may share a longname, and each would look through all its members.
  const holders = new Set(
    [...new Set(index.doclets.map(({ memberof }) => memberof))].filter(
      (parent) => parent && !holdsMembersInline(index, parent),
    ),
  );
  const hasPage = ({ kind, longname, reexports }: Doclet): boolean =>
    !(api && reexports) && (CONTAINER_KINDS.has(kind) || holders.has(longname) || api?.isItem(longname) === true);
  const led = (group: SymbolGroup): SymbolGroup => (api?.isItem(group.longname) ? ledByValue(group) : group);
  const isGlobal = ({ memberof, kind, longname }: Doclet): boolean =>
    !memberof && kind !== 'file' && !containers.has(longname);
  const globals = sorted(groupsOf(index, index.doclets.filter(isGlobal)), sort);
  const sortOf = ({ doclets }: SymbolGroup): readonly string[] =>
    doclets.find(({ sortStrategy }) => sortStrategy)?.sortStrategy ?? sort;
  const owners = groupsOf(index, index.doclets.filter(hasPage)).sort((a, b) => byText(a.longname, b.longname));
  return [
    ...(globals.length ? [{ members: globals }] : []),
    ...owners.map((owner) => ({
      owner: led(owner),
      members: sorted(membersOf(index, owner.longname).map(led), sortOf(owner)),
    })),
  ];
}
