import path from 'node:path';
import { sourcePathOf } from '../../source-path.js';
import type { Doclet, ImportHint } from '../../doclet.js';
import type { Exported, PublicEntry } from '../../public-exports.js';
import type { Pass, PassState } from '../pass.js';

interface Offer {
  entry: PublicEntry;
  hint: ImportHint;
  doclets: Doclet[];
}

function docletsBehind(exported: Exported, { index }: PassState): Doclet[] {
  if ('from' in exported) return [];
  if ('namespace' in exported)
    return index.all(exported.namespace.module ?? '').filter(({ kind }) => kind === 'module');
  return index.all(exported.longname).filter(({ kind }) => kind !== 'module');
}

/** Lower is better: a symbol is best imported from its own package, by name and as a value, and by its own name. */
function rankOf({ entry, hint, doclets: [doclet] }: Offer): number {
  const isOwn = doclet !== undefined && sourcePathOf(doclet)?.startsWith(entry.folder + path.sep) === true;
  return (isOwn ? 0 : 2) + (hint.name === 'default' || hint.isType ? 1 : 0);
}

const hasOwnName = ({ hint, doclets: [doclet] }: Offer): boolean => hint.name === (doclet?.localName ?? doclet?.name);

/** Tells each symbol that an entry point exports how users import it. Of several ways, the earlier entry point wins. */
export const entryPoints: Pass = (state) => {
  const { index, entries = [], publicExports } = state;
  const offers = entries.flatMap((entry) => {
    const file = publicExports.fileOf(entry);
    if (!file) return [];
    for (const doclet of entry.isMatched ? [] : index.all(file.module ?? ''))
      if (doclet.kind === 'module') doclet.entryPoint ??= entry.specifier;
    const own = [...publicExports.of(file)].map(([name, exported]) => {
      const doclets = docletsBehind(exported, state);
      return { entry, doclets, hint: publicExports.hintFor(file, entry.specifier, name, doclets) };
    });
    return [...own.filter(hasOwnName), ...own.filter((offer) => !hasOwnName(offer))];
  });
  for (const [{ name, specifier }, file] of state.isPackageView ? publicExports.unmet : [])
    // A file that does not parse has been reported.
    if (!index.graph.locate(specifier, file)?.diagnostics.some(({ severity }) => severity === 'error'))
      state.diagnostics.push({
        code: 'missing-export-source',
        severity: 'warning',
        message: `${specifier} shows no export named ${name}, so it is not documented.`,
        hint: 'Correct the name. If the export is made at run time, declare it in a .d.ts file.',
        file: file.path,
      });
  const ranked = offers.map((offer) => ({ rank: rankOf(offer), ...offer })).sort((a, b) => a.rank - b.rank);
  for (const { hint, doclets } of ranked) for (const doclet of doclets) doclet.importHint ??= hint;
};
