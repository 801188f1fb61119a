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
  show?: {
    /** Private members, without the unexported symbols that `private` also shows. Default: false. */
    private?: boolean;
    /** Default: true. */
    protected?: boolean;
    /** Symbols that have no comment, and no member that has one. Default: true. */
    undocumented?: boolean;
    /** What is inherited or re-exported from dependencies. Default: true. */
    external?: boolean;
    /** The names of types that are not exported, and are to have no page. */
    except?: string[];
  };
}

/** Whether `-a` and `-p` let a symbol through. */
export function accessFilter({ access, private: showPrivate, show }: ViewOptions): (doclet: Doclet) => boolean {
  const levels = new Set([access ?? []].flat().flatMap((entry) => entry.split(',')));
  if (levels.has('all')) return () => true;
  const isOpen = ({ access: level, name }: Doclet): boolean =>
    level === 'private'
      ? show?.private === true && !name.startsWith('#')
      : level !== 'protected' || show?.protected !== false;
  if (levels.size === 0) return (doclet) => showPrivate === true || (isOpen(doclet) && !doclet.unexported);
  return (doclet) => levels.has(String(doclet.access)) || (showPrivate === true && doclet.access === 'private');
}

/** The longnames of the symbols with a comment, and of all that they lie in. */
function commentedIn(doclets: readonly Doclet[]): Set<string> {
  const parents = new Map(doclets.map(({ longname, memberof }) => [longname, memberof]));
  const found = new Set(
    doclets
      .filter((each) => each.comment || each.description || each.kind === 'module')
      .map(({ longname }) => longname),
  );
  for (const longname of found) found.add(parents.get(longname) ?? '');
  // The values of an enum speak for themselves.
  const enums = new Set(
    doclets.filter(({ isEnum, longname }) => isEnum && found.has(longname)).map(({ longname }) => longname),
  );
  for (const { longname, memberof = '', reexports = '' } of doclets)
    if (enums.has(memberof) || (reexports && found.has(reexports))) found.add(longname);
  return found;
}

/** The symbols that are to be shown for their own sake, wherever their parents are. */
export function choose(doclets: readonly Doclet[], options: ViewOptions): Doclet[] {
  const isAllowed = accessFilter(options);
  const documented = new Set(
    options.allfunctions ? doclets.filter(({ undocumented }) => !undocumented).map(({ longname }) => longname) : [],
  );
  const isBareFunction = ({ kind, longname }: Doclet): boolean =>
    options.allfunctions === true && (kind === 'function' || kind === 'class') && !documented.has(longname);
  const { undocumented = true, except = [] } = options.show ?? {};
  const commented = undocumented ? undefined : commentedIn(doclets);
  return doclets.filter((doclet) => {
    if (commented?.has(doclet.longname) === false || (doclet.supports && except.includes(doclet.name))) return false;
    if (doclet.ignore || doclet.kind === 'package' || (options.nocode && doclet.meta?.range)) return false;
    return (!doclet.undocumented || isBareFunction(doclet)) && isAllowed(doclet);
  });
}
