import type { FileIndex } from '../doclet-index.js';
import type { Doclet } from '../doclet.js';

const isValue = ({ kind, reexports }: Doclet): boolean =>
  (kind === 'function' || kind === 'constant' || kind === 'member') && !reexports;

/** Whether a longname stands for all that a file exports, rather than for the default export that shares it. */
export function isWholeModule(index: FileIndex, longname: string): boolean {
  const file = longname.startsWith('module:') ? index.graph.module(longname) : undefined;
  // The properties of `module.exports = { … }` are exports themselves.
  const isList = ({ meta }: Doclet): boolean =>
    meta?.code.type === 'ObjectExpression' && meta.code.name === 'module.exports';
  return file !== undefined && index.all(longname).every((doclet) => doclet.kind === 'module' || isList(doclet));
}

/** The functions and variables that a module or namespace exports, each with the name that it gives. */
export function exportedValues(index: FileIndex, longname: string): [name: string, value: Doclet][] {
  const file = index.graph.module(longname);
  if (!file)
    return index
      .members(longname)
      .filter((member) => member.scope === 'static' && isValue(member))
      .map((member) => [member.name, member]);
  return [...index.graph.exportsOf(file)].flatMap(([name, exported]) =>
    index
      .all(exported)
      .filter(isValue)
      .map((value): [string, Doclet] => [name, value]),
  );
}

/** Such a value as a member of something else. Users reach it that way, even if they cannot import it. */
export function asMember(value: Doclet): Doclet {
  const { unexported, importHint, supports, formerNames, localName, ...said } = value;
  return { ...said, kind: value.kind === 'function' ? 'function' : 'member', ...(value.internal && { unexported }) };
}

/** The members of `typeof` a module or namespace. */
export function membersOfValue(index: FileIndex, longname: string): Doclet[] {
  return exportedValues(index, longname).map(([name, value]) => ({
    ...asMember(value),
    name,
    longname: `${longname}#${name}`,
    memberof: longname,
    scope: 'instance',
    inherits: value.longname,
  }));
}
