import type { Pass } from './pass.js';

/** Tells each symbol that an entry point exports how users import it. The first entry point to export it wins. */
export const entryPoints: Pass = ({ index, entryPoints }) => {
  for (const [path, from] of entryPoints ?? []) {
    const file = index.graph.file(path);
    if (!file) continue;
    for (const doclet of index.all(file.module ?? '')) if (doclet.kind === 'module') doclet.entryPoint ??= from;
    for (const [name, longname] of index.graph.exportsOf(file)) {
      for (const doclet of index.all(longname))
        if (doclet.kind !== 'module' || name !== 'default') doclet.importHint ??= { from, name };
    }
  }
};
