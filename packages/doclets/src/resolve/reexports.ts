import { CONTAINER_KINDS, type Doclet } from '../doclet.js';
import { type Pass, copyUnder, isDocumented } from './pass.js';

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
  };
}

/** Gives a module a static member for each name that it passes on from another file. */
export const reexports: Pass = ({ files, index }) => {
  for (const file of files) {
    if (!file.module || file.reexports.length === 0) continue;
    for (const [name, target] of index.graph.exportsOf(file)) {
      const longname = `${file.module}.${name}`;
      if (file.exports.has(name) || target === longname) continue;
      const commented = index.all(longname).find(isDocumented);
      if (commented) {
        commented.reexports ??= target;
        continue;
      }
      const all = index.all(target).filter(isDocumented);
      const symbols = all.filter(({ kind }) => kind !== 'module');
      const wholeModule = file.reexports.some(
        (reexport) =>
          reexport.as === name &&
          reexport.name === '*' &&
          !index.graph.locate(reexport.specifier, file)?.exports.has('*'),
      );
      const originals = wholeModule || symbols.length === 0 ? all.slice(0, 1) : symbols;
      const container = originals.find(({ kind }) => CONTAINER_KINDS.has(kind));
      for (const original of container ? [pointerTo(container)] : originals) {
        index.add(copyUnder(original, file.module, { name, scope: 'static', reexports: target }));
      }
    }
  }
};
