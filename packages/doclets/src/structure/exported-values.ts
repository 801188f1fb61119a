import type { FileIndex } from '../doclet-index.js';
import type { Doclet } from '../doclet.js';

const isValue = ({ kind, reexports }: Doclet): boolean =>
  (kind === 'function' || kind === 'constant' || kind === 'member') && !reexports;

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

/** The same as the members of `typeof` that module. Users reach them that way, even if they cannot import them. */
export function membersOfValue(index: FileIndex, longname: string): Doclet[] {
  return exportedValues(index, longname).map(([name, value]) => {
    const { unexported, importHint, supports, formerNames, localName, ...said } = value;
    const place = { name, longname: `${longname}#${name}`, memberof: longname, inherits: value.longname };
    const kind = value.kind === 'function' ? 'function' : 'member';
    return { ...said, ...place, kind, scope: 'instance', ...(value.internal && { unexported }) };
  });
}
