// Constants that the checker knows to be functions or classes.
import type { Doclet } from '../doclet.js';
import type { PassState } from '../resolve/pass.js';
import { isOffered } from '../structure/properties.js';
import type { Checked, CheckedCall, CheckedMembers } from './checked.js';
import { docletsOf, placeOfNames, spelledAt, withCall } from './member-doclets.js';
import { externalMembersOf } from './property-lists.js';

export const callsIn = (list: CheckedMembers | undefined, name: '[call]' | '[new]'): CheckedCall[] =>
  list?.members.find((member) => member.name === name)?.calls ?? [];

/** The answer that lists the options of a call's parameters. */
export const optionsOf = ({ options = [] }: CheckedCall, overload?: number): NonNullable<Checked['options']> =>
  options.flatMap((members, position) => (members ? { position, overload, members } : []));

/** A call with the comment of its declaration, or else with that of `fallback`. Its names are `holder`'s. */
export function describedCall(state: PassState, call: CheckedCall, holder: Doclet, fallback?: Doclet): Doclet {
  const said = call.declaration ?? fallback ?? placeOfNames(holder);
  const { params, returns, typeParams, thisType } = call;
  const signature = spelledAt(
    state,
    { params, returns, typeParams, thisType },
    { declaration: said, asker: holder },
    holder,
  );
  return { ...withCall(said, signature), ...placeOfNames(holder), kind: 'function' };
}

function addMembers(
  state: PassState,
  owner: Doclet,
  list: CheckedMembers | undefined,
  scope: 'static' | 'instance',
): void {
  for (const member of list?.members.filter(({ name }) => name !== '[new]') ?? []) {
    const longname = owner.longname + (scope === 'static' ? '.' : '#') + member.name;
    if (state.index.all(longname).length) continue;
    for (const { formerNames, ...doclet } of docletsOf(state, member, owner).filter(isOffered))
      state.index.add({ ...doclet, computed: true, longname, memberof: owner.longname, scope });
  }
}

/** Gives a constant with `@class` its constructor, its statics, and the members of what it constructs. */
export function becomeClass(state: PassState, doclet: Doclet, checked: Checked): void {
  const calls = callsIn(checked.members, '[new]');
  const described = calls.map((call) =>
    describedCall(state, doclet.params?.length ? { ...call, declaration: doclet } : call, doclet),
  );
  const [first] = described;
  if (!first) return;
  doclet.computed = true;
  doclet.params = first.params;
  if (first.typeParams) doclet.typeParams = first.typeParams;
  if (described.length > 1)
    doclet.constructorOverloads = described.map(({ params = [], description }) => ({
      params,
      ...(description && { description }),
    }));
  // The comment is on the class. Without one, the construction has that of its signature.
  if (doclet.description && doclet.classdesc === undefined) {
    doclet.classdesc = doclet.description;
    delete doclet.description;
  }
  checked.options = calls.flatMap((call, i) => optionsOf(call, described.length > 1 ? i : undefined));
  addMembers(state, doclet, checked.members, 'static');
  addMembers(state, doclet, checked.instances, 'instance');
  const external = checked.instances && externalMembersOf(state, checked.instances, doclet, new Set());
  if (external?.length) doclet.externalMembers = external;
}
