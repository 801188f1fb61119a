import type { Doclet, Property } from '../doclet.js';
import { type ViewOptions, accessFilter, choose } from './choose.js';
import { findParents } from './parents.js';
import { Places } from './placed.js';
import { withVisiblePieces } from './visible-pieces.js';

/** A file that is a module only because all files are gets no page where it has nothing to show. */
function withoutEmptyModules(shown: Doclet[]): Doclet[] {
  if (!shown.some(({ implicit }) => implicit)) return shown;
  const inUse = new Set(
    shown.map(({ name, longname, memberof }) => (name.startsWith('module:') ? longname : memberof)),
  );
  return shown.filter(
    ({ implicit, description, entryPoint, longname }) => !implicit || description || entryPoint || inUse.has(longname),
  );
}

/** The symbols where their comments and files put them. Each has a parent among them, or needs none. */
export function fileView(doclets: readonly Doclet[], options: ViewOptions): Doclet[] {
  const chosen = choose(doclets, options);
  const places = new Places(findParents(doclets, chosen, accessFilter(options)));
  const isAllowed = accessFilter(options);
  // Few pieces state an access, so `-a` chooses among those that do.
  const isShown = (piece: Property): boolean =>
    !piece.ignore && !('hidden' in piece) && (!(piece.access || piece.unexported) || isAllowed(piece as Doclet));
  const placed = chosen.filter((doclet) => places.has(doclet)).map((doclet) => withVisiblePieces(doclet, isShown));
  return withoutEmptyModules([...placed, ...places.standIns()]);
}
