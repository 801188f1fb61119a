// What a class or interface inherits according to the checker.
import type { Doclet, ExternalMembers } from '../doclet.js';
import { defers } from '../resolve/relations/fill.js';
import type { PassState } from '../resolve/pass.js';
import { isTypeScript } from '../structure/language.js';
import type { Source } from '../structure/sources.js';
import type { CheckedMembers } from './checked.js';
import { docletsOf, placeOfNames } from './member-doclets.js';
import { externalMembersOf } from './property-lists.js';

/** Whether the checker has told all that a heir takes from its computed parents. JavaScript's tags may say more. */
export function isFullyChecked(state: PassState, heir: Doclet): boolean {
  const list = state.checked.get(heir)?.inherited;
  return list !== undefined && !list.incomplete && isTypeScript(heir) && !state.missingTypes.affect(heir);
}

/** The symbols that declare the members which the checker gives a heir. */
export function declaringOwners(state: PassState, heir: Doclet): string[] {
  const { members = [] } = state.checked.get(heir)?.inherited ?? {};
  const owners = new Set(members.flatMap(({ declarations }) => declarations[0]?.memberof ?? []));
  return [...owners].filter((owner) => owner !== heir.longname);
}

/** The checker's members for a heir, each with its overloads, as members of the symbols that declare them. */
export function checkedMembersOf(state: PassState, heir: Doclet): Doclet[][] {
  const { inherited, statics } = state.checked.get(heir) ?? {};
  const listed = (list: CheckedMembers | undefined, scope: 'instance' | 'static'): Doclet[][] =>
    (list?.members ?? []).flatMap((member) => {
      const end = (scope === 'static' ? '.' : '#') + member.name;
      if (state.index.all(heir.longname + end).some(({ mixed }) => mixed)) return [];
      const doclets = docletsOf(state, member, heir).map((doclet): Doclet => {
        const { memberof = '', longname, inherits } = doclet;
        const isSymbol = state.index.all(longname).length > 0;
        return {
          ...doclet,
          computed: true,
          scope,
          memberof,
          longname: memberof + end,
          inherits: inherits ?? (isSymbol ? longname : memberof && memberof + end),
        };
      });
      return [doclets];
    });
  return [...listed(inherited, 'instance'), ...listed(statics, 'static')];
}

/** What a parent has from dependencies and the platform, with the heir's arguments put in. */
function passedOn({ index, mover }: PassState, { longname, args, edits }: Source): ExternalMembers[] {
  return (edits.length ? [] : index.all(longname)).flatMap((parent) =>
    (parent.kind === 'class' || parent.kind === 'interface' ? (parent.externalMembers ?? []) : []).map((group) => ({
      ...group,
      members: group.members.map((member) => {
        const { type } = mover.applied({ ...placeOfNames(parent), type: member.type }, args);
        return type === member.type ? member : { ...member, type };
      }),
    })),
  );
}

function lendComments(
  { index }: PassState,
  heir: Doclet,
  members: readonly Pick<Partial<Doclet>, 'name' | 'description'>[],
): void {
  for (const { name, description } of members)
    for (const own of description ? index.all(`${heir.longname}#${name}`) : [])
      if (defers(own)) own.description ??= description;
}

/** Once a heir has its members: adds those from outside the project, and what the checker says of the others. */
export function finishHeir(state: PassState, heir: Doclet, sources: readonly Source[]): void {
  const { index, checked, missingTypes } = state;
  if (checked.size === 0) return;
  const { inherited, replaced = [], resolvedMembers = [] } = checked.get(heir) ?? {};
  const fromParents = sources.flatMap((source) => passedOn(state, source));
  const said = replaced.map(({ name, declarations }) => ({
    name,
    description: declarations.find(({ description }) => description)?.description,
  }));
  lendComments(state, heir, [...said, ...fromParents.flatMap(({ members }) => members)]);

  const own = index.members(heir.longname).filter(({ scope }) => scope === 'instance');
  const taken = new Set<string | undefined>(own.map(({ name }) => name));
  const groups = new Map<string, ExternalMembers>();
  for (const group of [...(inherited ? externalMembersOf(state, inherited, heir, taken) : []), ...fromParents]) {
    const members = group.members.filter(({ name }) => !taken.has(name));
    const count = group.members.length ? new Set(members.map(({ name }) => name)).size : group.count;
    if (count && !groups.has(group.origin)) groups.set(group.origin, { ...group, count, members });
  }
  if (groups.size) heir.externalMembers = [...groups.values()];

  for (const [name, type] of resolvedMembers)
    for (const copy of index.all(`${heir.longname}#${name}`))
      if (type && copy.inherited && !copy.redeclared) Object.assign(copy, { type, computed: true });
  const gaps = [
    isTypeScript(heir) && inherited?.incomplete,
    ...sources.map(({ owner }) => owner?.kind !== 'typedef' && owner?.incompleteMembers),
  ];
  const gap = missingTypes.affect(heir) ? 'missing-types' : gaps.find(Boolean);
  if (gap) heir.incompleteMembers = gap;
}
