import type { DocletIndex } from '../doclet-index.js';
import { CONTAINER_KINDS, type Doclet } from '../doclet.js';
import type { ExportLists } from './export-lists.js';

/** As in the file view, a symbol with a page of its own does not need its module's. */
function isOfIgnoredModule({ kind, longname, memberof = longname }: Doclet, all: DocletIndex): boolean {
  if (kind !== 'module' && CONTAINER_KINDS.has(kind)) return false;
  return all.get(memberof)?.kind === 'module' && all.all(memberof).every(({ ignore }) => ignore);
}

/** What stays where its file puts it: globals, additions to dependencies, and with `-p` the modules of internals. */
export function outsideExports(
  { names, made, modules }: ExportLists,
  all: DocletIndex,
  showsInternals: boolean,
): Doclet[] {
  const entryPoints = new Set(made.map(({ longname }) => longname));
  const blocks = [...new Set(names.shown.doclets.flatMap((each) => (each.addsToDependency ? each.longname : [])))];
  const isAddition = (longname: string): boolean => blocks.some((block) => `${longname}.`.startsWith(`${block}.`));
  const rest = names.shown.doclets.filter((doclet) => {
    const { kind, longname, memberof = longname, reexports } = doclet;
    if (names.copies.has(doclet) || reexports || (kind === 'module' && entryPoints.has(longname))) return false;
    return showsInternals || !(kind === 'module' || memberof.startsWith('module:')) || isAddition(memberof);
  });
  const inUse = new Set(rest.map(({ kind, longname, memberof = longname }) => (kind === 'module' ? '' : memberof)));
  const isEmpty = ({ kind, longname, description }: Doclet): boolean =>
    kind === 'module' && !inUse.has(longname) && (!description || modules.has(longname));
  // A namespace that only comments made, such as the `R` of `@memberof R`, may have lost all its members.
  const isEmptied = ({ meta, longname }: Doclet): boolean => !meta && !inUse.has(longname);
  return rest.filter((doclet) => !isEmpty(doclet) && !isEmptied(doclet) && !isOfIgnoredModule(doclet, all));
}
