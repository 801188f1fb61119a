// Joins the checker's types with the comments of their declarations.
import type { Doclet, Param } from '../doclet.js';
import { isOuterParam } from '../pieces.js';
import { type PassState, isDocumented } from '../resolve/pass.js';
import { shareFile } from '../source-path.js';
import { asMember } from '../structure/exported-values.js';
import { NO_ARGUMENTS, type TypeArguments } from '../structure/type-mover.js';
import type { CheckedCall, CheckedMember } from './checked.js';

const SIGNATURE = ['params', 'returns', 'typeParams', 'thisType', 'overload', 'async', 'generator'] as const;
const TYPE = ['type', 'resolvedType', 'nullable', 'setterType'] as const;
/** What was worked out for the declaration's own type, and need not hold for this one. */
const LISTS = ['inheritedProperties', 'externalMembers', 'incompleteMembers'] as const;

function without<Whole extends object>(whole: Whole, ...lists: (readonly string[])[]): Whole {
  const rest = { ...whole };
  for (const field of lists.flat()) if (field in rest) Reflect.deleteProperty(rest, field);
  return rest;
}

/** Where a doclet's names are looked up. */
export const placeOfNames = ({ name, longname, kind, memberof, meta }: Doclet): Doclet => ({
  name,
  longname,
  kind,
  memberof,
  meta,
});

function respelled<Types extends Partial<Doclet>>(
  { mover }: PassState,
  types: Types,
  from: Doclet,
  args: TypeArguments,
  to: Doclet,
): Types {
  const place = placeOfNames(from);
  const result = mover.applied({ ...types, ...place }, args, to);
  const fields = Object.keys(types).filter((field) => !(field in place)) as (keyof Doclet)[];
  return { ...types, ...Object.fromEntries(fields.map((field) => [field, result[field]])) };
}

/** Some types, spelled so that they mean beside `to` what they mean beside `from`. */
export function moved<Types extends Partial<Doclet>>(state: PassState, types: Types, from: Doclet, to: Doclet): Types {
  return shareFile(from, to) || !to.meta ? types : respelled(state, types, from, NO_ARGUMENTS, to);
}

/**
 * The same for types that the checker has printed. It writes bare names, of which most are the declaration's, and the
 * others come from the type arguments of the asker.
 */
export function spelledAt<Types extends Partial<Doclet>>(
  state: PassState,
  types: Types,
  { declaration, asker }: Record<'declaration' | 'asker', Doclet>,
  to: Doclet,
): Types {
  if (shareFile(declaration, asker) || !declaration.meta) return moved(state, types, asker, to);
  const words = new Set(JSON.stringify(types).match(/[\p{L}_$][\p{L}\d_$]*(\.[\p{L}_$][\p{L}\d_$]*)*/gu));
  return respelled(state, types, asker, state.mover.meaningsBeside(declaration, words), to);
}

/** A call's parameters, each with what its namesake's comment says, or else that of the one in its place. */
function describedParams(params: readonly Param[], declared: readonly Param[]): Param[] {
  const outer = declared.filter(isOuterParam);
  return params.flatMap((param, i) => {
    const placed = outer.length === params.length ? outer[i] : undefined;
    const said = outer.find(({ name }) => name === param.name) ?? placed ?? {};
    const nested = declared.filter(({ name }) => name?.startsWith(`${said.name}.`));
    const own = { ...without(said, TYPE, LISTS, ['optional', 'variable', 'spread']), ...param };
    // A destructured parameter is better known by the name that its tag gave it.
    return [nested.length ? { ...own, name: said.name } : own, ...nested];
  });
}

/** A function with a call's signature and all else from `said`. */
export function withCall(said: Doclet, call: CheckedCall): Doclet {
  const { params = [], returns = [], typeParams, thisType } = call;
  const descriptionOf = (name: string): string | undefined =>
    said.typeParams?.find((each) => each.name === name)?.description;
  return {
    ...without(said, SIGNATURE, TYPE, LISTS, ['properties', 'variants', 'parts']),
    kind: 'function',
    params: describedParams(params, said.params ?? []),
    returns: returns.map((result) => ({ ...without(said.returns?.[0] ?? {}, TYPE, LISTS), ...result })),
    ...(thisType && { thisType }),
    ...(typeParams && {
      typeParams: typeParams.map((each) =>
        descriptionOf(each.name) ? { ...each, description: descriptionOf(each.name) } : each,
      ),
    }),
  };
}

/** A declaration as it stands now. Its comment may be one that it has inherited, and it need have none. */
function current({ index }: PassState, declaration: Doclet): Doclet {
  if (!declaration.undocumented) return declaration;
  const documented = declaration.overload ? undefined : index.all(declaration.longname).find(isDocumented);
  return documented ?? (declaration.name.startsWith('_') ? declaration : without(declaration, ['undocumented']));
}

/** The declaration whose comment speaks for a member. Where the sides of a union say different things, none does. */
function speakerOf({ isShared }: CheckedMember, declarations: readonly Doclet[]): Doclet | undefined {
  const described = declarations.filter(({ description }) => description);
  const [first = declarations[0]] = described;
  if (!first || !isShared || declarations.every(({ longname }) => longname === first.longname)) return first;
  const agrees = described.every(({ description }) => description === first.description);
  const said = agrees ? first : { ...placeOfNames(first), comment: '' };
  const isDeprecated = declarations.every(({ deprecated }) => deprecated);
  return { ...without(said, isDeprecated ? [] : ['deprecated']), memberof: undefined };
}

/**
 * A member as doclets, one for each overload. They bear the longname of its declaration, and their names are looked up
 * there. One without a declaration, or an owner, has no `memberof`.
 * @param asker - The doclet that the checker was asked about.
 */
export function docletsOf(state: PassState, member: CheckedMember, asker: Doclet): Doclet[] {
  const { name, type, calls, optional, readonly } = member;
  const declarations = member.declarations.map((each) => current(state, each));
  const nameless: Doclet = { comment: '', name, longname: `#${name}`, kind: 'member', meta: asker.meta };
  const speaker = speakerOf(member, declarations) ?? nameless;

  function typed(): Doclet[] {
    if (type)
      return [
        {
          ...without(speaker, SIGNATURE, TYPE, LISTS),
          kind: 'member',
          ...spelledAt(state, { type }, { declaration: speaker, asker }, speaker),
        },
      ];
    if (calls?.length === 0) return [{ ...without(speaker, SIGNATURE, TYPE, LISTS), kind: 'member' }];
    if (calls)
      return calls.map(({ declaration, options, ...call }) => {
        const own = declaration && current(state, declaration);
        const said = own && (own.description || !speaker.description || calls.length > 1) ? own : speaker;
        const placed = declarations.length ? { ...said, ...placeOfNames(speaker) } : said;
        const doclet = withCall(placed, spelledAt(state, call, { declaration: said, asker }, placed));
        return calls.length > 1 ? { ...doclet, overload: 'signature' } : doclet;
      });
    const [first = nameless] = declarations;
    if (first.overload) return declarations.filter(({ longname }) => longname === first.longname);
    // The first declaration has the type, and another may have the comment.
    const kept = Object.entries(first).filter(([field]) => [...SIGNATURE, ...TYPE, 'kind'].includes(field));
    return [
      first === speaker
        ? first
        : { ...without(speaker, SIGNATURE, TYPE), ...moved(state, Object.fromEntries(kept), first, speaker) },
    ];
  }
  return typed().map((doclet) => ({
    ...without(asMember(doclet), ['optional', 'readonly']),
    name,
    ...(optional && { optional }),
    ...(readonly && { readonly }),
  }));
}
