import type { Opts } from '@docweave/config';
import { type Doclet, splitNamepath } from '@docweave/doclets';
import { ANONYMOUS, CONTAINER_KINDS } from '@docweave/doclets/internal';

/** Whether `-a` and `-p` let a symbol through. */
function accessFilter({ access, private: showPrivate }: Opts): (doclet: Doclet) => boolean {
  const levels = new Set([access ?? []].flat().flatMap((entry) => entry.split(',')));
  if (levels.has('all')) return () => true;
  if (levels.size === 0) return (doclet) => showPrivate === true || (doclet.access !== 'private' && !doclet.unexported);
  return (doclet) => levels.has(String(doclet.access)) || (showPrivate === true && doclet.access === 'private');
}

/** A stand-in for a parent that nobody documented, so that its documented members have a page. */
function placeholder(longname: string, inCode: Doclet | undefined): Doclet {
  if (inCode && CONTAINER_KINDS.has(inCode.kind)) return { ...inCode, undocumented: undefined };
  const { memberof, scope, name } = splitNamepath(longname);
  if (memberof) return { comment: '', kind: 'namespace', name, longname, memberof, scope };
  const [, kind = 'namespace', bare = name] = /^(module|external):(.*)/.exec(longname) ?? [];
  return { comment: '', kind, name: bare, longname, ...(kind !== 'module' && { scope: 'global' }) };
}

/** The longnames that have something below them, whether or not they have a doclet. */
function holdersAmong(doclets: readonly Doclet[]): Set<string> {
  const holders = new Set<string>();
  for (const { memberof } of doclets)
    for (let name = memberof; name && !holders.has(name); name = splitNamepath(name).memberof) holders.add(name);
  return holders;
}

/** The doclets that readers get to see. Each has a parent among them, or none at all. */
export function visibleDoclets(doclets: readonly Doclet[], opts: Opts): Doclet[] {
  const allowed = accessFilter(opts);
  const documented = new Set(
    opts.allfunctions ? doclets.filter(({ undocumented }) => !undocumented).map(({ longname }) => longname) : [],
  );
  const isWanted = ({ undocumented, kind, longname, meta }: Doclet): boolean =>
    !(opts.nocode && meta?.range) &&
    (!undocumented ||
      (opts.allfunctions === true && (kind === 'function' || kind === 'class') && !documented.has(longname)));
  const candidates = doclets.filter(
    (doclet) => isWanted(doclet) && !doclet.ignore && doclet.kind !== 'package' && allowed(doclet),
  );
  const holders = holdersAmong(doclets);
  const shown = new Map<string, Doclet>();
  for (const doclet of candidates.filter(({ longname }) => holders.has(longname)))
    if (!shown.has(doclet.longname) || CONTAINER_KINDS.has(doclet.kind)) shown.set(doclet.longname, doclet);
  const withheld = new Map<string, Doclet>();
  for (const doclet of doclets.filter(({ longname }) => holders.has(longname)))
    if (!shown.has(doclet.longname) && (!withheld.has(doclet.longname) || !doclet.undocumented || doclet.unexported))
      withheld.set(doclet.longname, doclet);

  const placeholders = new Map<string, Doclet>();
  const verdicts = new Map<string, boolean>();
  const canHold = (longname: string): boolean => {
    if (!verdicts.has(longname)) {
      verdicts.set(longname, true);
      const held = withheld.get(longname);
      const parent =
        shown.get(longname) ??
        (longname.includes(ANONYMOUS) || (held && (!held.undocumented || !allowed(held)))
          ? undefined
          : placeholder(longname, held));
      const verdict = parent !== undefined && isReachable(shown.has(longname) || !held ? parent : held);
      if (verdict && !shown.has(longname)) placeholders.set(longname, parent);
      verdicts.set(longname, verdict);
    }
    return verdicts.get(longname) === true;
  };
  const isReachable = ({ memberof, scope, kind, meta }: Doclet): boolean => {
    if (!memberof) return true;
    // A function's variables are its own business, but a type or class documented inside it is not.
    const isLocal = scope === 'inner' && meta?.range !== undefined && !CONTAINER_KINDS.has(kind) && kind !== 'typedef';
    const parent = shown.get(memberof) ?? withheld.get(memberof);
    if (isLocal && !CONTAINER_KINDS.has(parent?.kind ?? 'module')) return false;
    return canHold(memberof) || (CONTAINER_KINDS.has(kind) && !memberof.includes(ANONYMOUS) && !parent?.unexported);
  };

  const reachable = candidates.filter(isReachable);
  if (!reachable.some(({ implicit }) => implicit)) return [...reachable, ...placeholders.values()];
  const parents = new Set([...reachable, ...placeholders.values()].map(({ memberof }) => memberof));
  const sharers = new Set(reachable.filter(({ name }) => name.startsWith('module:')).map(({ longname }) => longname));
  const isEmptyModule = ({ implicit, description, entryPoint, longname }: Doclet): boolean =>
    implicit === true && !description && !entryPoint && !parents.has(longname) && !sharers.has(longname);
  return [...reachable.filter((doclet) => !isEmptyModule(doclet)), ...placeholders.values()];
}
