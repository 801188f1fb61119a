import type { Doclet } from '../doclet.js';

/** Which symbols readers get to see. The keys are those of the configuration's `opts`. */
export interface ViewOptions {
  /** Access levels, `undefined` for symbols that state none, or `all`. */
  access?: string | string[];
  private?: boolean;
  /** Uncommented functions and classes too. */
  allfunctions?: boolean;
  /** Only what comments name. */
  nocode?: boolean;
}

/** Whether `-a` and `-p` let a symbol through. */
export function accessFilter({ access, private: showPrivate }: ViewOptions): (doclet: Doclet) => boolean {
  const levels = new Set([access ?? []].flat().flatMap((entry) => entry.split(',')));
  if (levels.has('all')) return () => true;
  if (levels.size === 0) return (doclet) => showPrivate === true || (doclet.access !== 'private' && !doclet.unexported);
  return (doclet) => levels.has(String(doclet.access)) || (showPrivate === true && doclet.access === 'private');
}

/** The symbols that are to be shown for their own sake, wherever their parents are. */
export function choose(doclets: readonly Doclet[], options: ViewOptions): Doclet[] {
  const isAllowed = accessFilter(options);
  const documented = new Set(
    options.allfunctions ? doclets.filter(({ undocumented }) => !undocumented).map(({ longname }) => longname) : [],
  );
  const isBareFunction = ({ kind, longname }: Doclet): boolean =>
    options.allfunctions === true && (kind === 'function' || kind === 'class') && !documented.has(longname);
  return doclets.filter((doclet) => {
    if (doclet.ignore || doclet.kind === 'package' || (options.nocode && doclet.meta?.range)) return false;
    return (!doclet.undocumented || isBareFunction(doclet)) && isAllowed(doclet);
  });
}
