// An alias keeps its members as properties, and an interface as doclets. Each may take from the other.
import type { DocletIndex } from '../doclet-index.js';
import type { Doclet, Param, Property } from '../doclet.js';
import { isDocumented } from '../resolve/pass.js';
import type { TypeReader } from '../types/type-reader.js';

type Inherited = NonNullable<Param['inheritedProperties']>[number];

const CARRIED = [
  'description',
  'summary',
  'remarks',
  'examples',
  'see',
  'since',
  'deprecated',
  'experimental',
  'optional',
  'nullable',
  'defaultvalue',
  'readonly',
  'properties',
  'variants',
  'parts',
  'resolvedType',
  'inheritsDocFrom',
] as const;

/** Whether a member is among those that another type gets from its owner. */
export const isOffered = (member: Doclet): boolean =>
  isDocumented(member) &&
  !member.hidden &&
  !member.internal &&
  !member.unexported &&
  member.kind !== 'event' &&
  member.overload !== 'implementation' &&
  (member.access ?? 'public') === 'public';

/** The `a` of `a.b` or `a[].b`. */
const rootOf = (name: string): string => /^(?:"[^"]*"|'[^']*'|\[.*?\]|[^.[]*)/.exec(name)?.[0] ?? name;

/** Properties as the instance members that they would be. `a.b` becomes a property of `a`. */
export function membersOfProperties(properties: readonly Property[], owner: Doclet, index: DocletIndex): Doclet[] {
  const members: Doclet[] = [];
  for (const { inherits, name, ...said } of properties) {
    if (!name || said.hidden) continue;
    const root = rootOf(name);
    const parent = root === name ? undefined : members.findLast((member) => member.name === root);
    if (parent)
      parent.properties = [
        ...(parent.properties ?? []),
        { ...said, name: name.slice(root.length).replace(/^(\[\])*\./, '') },
      ];
    else {
      const { meta } = index.get(inherits ?? '') ?? owner;
      const place = { name, longname: `${owner.longname}#${name}`, memberof: owner.longname };
      const origin = inherits && { inherits: `${inherits}#${name}` };
      members.push({ comment: '', meta, ...said, ...place, ...origin, kind: 'member', scope: 'instance' });
    }
  }
  return members;
}

function arrowOf({ typeParams = [], params = [], returns }: Doclet, types: TypeReader): string {
  const spell = (value: Param | undefined): string => (value?.type ? types.textOf(value.type) : 'any');
  const generics = typeParams.map(
    (param) =>
      param.name +
      (param.constraint ? ` extends ${param.constraint}` : '') +
      (param.default ? ` = ${param.default}` : ''),
  );
  const list = params
    .filter(({ name = '', undeclared }) => rootOf(name) === name && !undeclared)
    .map((param) =>
      param.variable
        ? `...${param.name}: ${param.spread ? spell(param) : `Array<${spell(param)}>`}`
        : `${param.name}${param.optional ? '?' : ''}: ${spell(param)}`,
    );
  return `${generics.length ? `<${generics.join(', ')}>` : ''}(${list.join(', ')}) => ${spell(returns?.[0])}`;
}

/** A member as a property. A method gets the type of a function. */
export function propertyOfMember(member: Doclet, index: DocletIndex, types: TypeReader): Inherited {
  const { name, longname, kind, inherits: original = longname } = member;
  const inherits = index.get(original)?.memberof ?? original.slice(0, -name.length - 1);
  const type = kind === 'function' ? { names: [arrowOf(member, types)] } : (member.type ?? member.returns?.[0]?.type);
  const property: Inherited = { name, ...(type && { type }), inherits };
  for (const field of CARRIED) if (member[field] !== undefined) Object.assign(property, { [field]: member[field] });
  // The type says the rest.
  for (const list of ['params', 'returns'] as const)
    if (member[list]?.some(({ description }) => description)) property[list] = member[list];
  return property;
}
