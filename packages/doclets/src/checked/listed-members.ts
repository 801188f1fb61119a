import type { Doclet, Incompleteness, Param } from '../doclet.js';
import { isOuterParam } from '../pieces.js';
import { takeAliasMembers } from '../resolve/types/alias-members.js';
import { type Pass, type PassState, isDocumented, mayCopy } from '../resolve/pass.js';
import type { Checked, CheckedMembers } from './checked.js';
import { memberFields, plainProperties } from './property-lists.js';

const hasList = ({ properties, inheritedProperties, externalMembers }: Param): boolean =>
  Boolean(properties ?? inheritedProperties ?? externalMembers);

/** Why a list may lack members. */
function gapIn(
  { mover, missingTypes }: PassState,
  list: CheckedMembers,
  typed: Param,
  holder: Doclet,
): Incompleteness | undefined {
  return missingTypes.affectType(mover.treeOf(typed.type), holder) ? 'missing-types' : list.incomplete;
}

function withOptions(
  state: PassState,
  holder: Doclet,
  params: Param[],
  options: Checked['options'],
  overload?: number,
): Param[] {
  const outer = params.filter(isOuterParam);
  return params.map((param) => {
    const list = options?.find((each) => outer[each.position] === param && each.overload === overload)?.members;
    if (!list) return param;
    const listed = { ...param, ...memberFields(state, list, param, holder) };
    const gap = hasList(listed) ? gapIn(state, list, param, holder) : undefined;
    return gap ? { ...listed, incompleteMembers: gap } : listed;
  });
}

function listOwn(state: PassState, doclet: Doclet, list: CheckedMembers): void {
  const isSpelledOut = doclet.inferred && /^\{.*\}$/s.test(doclet.type?.expression ?? doclet.type?.names[0] ?? '');
  const hasSymbols = state.index.members(doclet.longname).length > 0;
  if (isSpelledOut && doclet.type?.names.length === 1 && !hasSymbols && !doclet.properties) {
    const properties = plainProperties(state, list, doclet);
    if (properties.length) doclet.properties = properties;
  }
  Object.assign(doclet, memberFields(state, list, doclet, doclet));
  if (!doclet.parts) delete doclet.parts;
  const gap = gapIn(state, list, doclet, doclet);
  // Where the checker could not tell, the syntax may.
  if (gap && gap !== 'too-many' && doclet.kind === 'typedef') takeAliasMembers(state, doclet);
  if (gap && hasList(doclet)) doclet.incompleteMembers = gap;
}

/** Lists the members that the checker gives aliases, values, options parameters and results. */
export const listedMembers: Pass = (state) => {
  for (const [doclet, { members, resultMembers, options, failed }] of state.checked) {
    if (!isDocumented(doclet)) continue;
    if (failed && /^(typedef|interface|class)$/.test(doclet.kind)) doclet.incompleteMembers = 'unchecked';
    if (members && doclet.kind !== 'class' && mayCopy(state, members.members.length, doclet))
      listOwn(state, doclet, members);
    const [result, ...others] = doclet.returns ?? [];
    const properties =
      result && resultMembers && !result.properties ? plainProperties(state, resultMembers, doclet) : [];
    if (properties.length) doclet.returns = [{ ...result, properties }, ...others];
    if (!options?.length) continue;
    doclet.params &&= withOptions(state, doclet, doclet.params, options);
    doclet.constructorOverloads &&= doclet.constructorOverloads.map((each, i) => ({
      ...each,
      params: withOptions(state, doclet, each.params, options, i),
    }));
  }
};
