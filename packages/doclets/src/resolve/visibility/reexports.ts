import { CONTAINER_KINDS, type Doclet } from '../../doclet.js';
import { type Pass, copyUnder, isDocumented, mayCopy } from '../pass.js';

/** A symbol with members keeps its one page, so its re-export is only a pointer. */
function pointerTo({
  longname,
  classdesc,
  description,
  summary,
  deprecated,
  access,
  meta,
  comment,
  unexported,
  importHint,
}: Doclet): Doclet {
  const text = classdesc ?? description;
  return {
    comment,
    meta,
    name: '',
    longname: '',
    kind: 'member',
    type: { names: [longname] },
    ...(text && { description: text }),
    ...(summary && { summary }),
    ...(deprecated && { deprecated }),
    ...(access && { access }),
    ...(unexported && { unexported }),
    ...(importHint && { importHint }),
  };
}

/** Gives a module a static member for each name that it passes on from another file. */
export const reexports: Pass = (state) => {
  const { files, index } = state;
  for (const file of files) {
    if (!file.module || file.reexports.length === 0) continue;
    const exported = index.graph.exportsOf(file);
    const module = index.get(file.module);
    if (module && !mayCopy(state, exported.size, module)) return;
    const namespaces = new Set(
      file.reexports
        .filter(
          ({ name, as, specifier }) => name === '*' && as && !index.graph.locate(specifier, file)?.exports.has('*'),
        )
        .map(({ as }) => as),
    );
    for (const [name, target] of exported) {
      const longname = `${file.module}.${name}`;
      if (file.exports.has(name) || target === longname) continue;
      const commented = index.all(longname).find(isDocumented);
      if (commented) {
        commented.reexports ??= target;
        continue;
      }
      const all = index.all(target).filter(isDocumented);
      const symbols = all.filter(({ kind }) => kind !== 'module');
      const originals = namespaces.has(name) || symbols.length === 0 ? all.slice(0, 1) : symbols;
      const container = originals.find(({ kind }) => CONTAINER_KINDS.has(kind));
      for (const original of container ? [pointerTo(container)] : originals) {
        index.add(copyUnder(original, file.module, { name, scope: 'static', reexports: target }));
      }
    }
  }
};
