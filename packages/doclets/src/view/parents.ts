import { CONTAINER_KINDS, type Doclet } from '../doclet.js';
import { ANONYMOUS, splitNamepath } from '../namepath.js';

/** What is known of a longname that has something below it. */
export interface Parent {
  /** The doclet that best tells what it is, if any does. */
  known?: Doclet;
  /** Whether that doclet is among the chosen. */
  isChosen: boolean;
  /** Where it is not: the doclet to show in its place, unless it is hidden on purpose. */
  standIn?: Doclet;
}

/** A stand-in for a parent that nobody documented, so that its documented members have a page. */
function placeholder(longname: string, inCode: Doclet | undefined): Doclet {
  if (inCode && CONTAINER_KINDS.has(inCode.kind)) return { ...inCode, undocumented: undefined };
  const { memberof, scope, name } = splitNamepath(longname);
  if (memberof) return { comment: '', kind: 'namespace', name, longname, memberof, scope };
  const [, kind = 'namespace', bare = name] = /^(module|external):(.*)/.exec(longname) ?? [];
  return { comment: '', kind, name: bare, longname, ...(kind !== 'module' && { scope: 'global' }) };
}

/** Describes each longname that has something below it, whether or not it has a doclet. */
export function findParents(
  all: readonly Doclet[],
  chosen: readonly Doclet[],
  isAllowed: (doclet: Doclet) => boolean,
): Map<string, Parent> {
  const parents = new Map<string, Parent>();
  for (const { memberof } of all)
    for (let name = memberof; name && !parents.has(name); name = splitNamepath(name).memberof)
      parents.set(name, { isChosen: false });
  for (const doclet of chosen) {
    const parent = parents.get(doclet.longname);
    if (parent && (!parent.known || CONTAINER_KINDS.has(doclet.kind)))
      Object.assign(parent, { known: doclet, isChosen: true });
  }
  for (const doclet of all) {
    const parent = parents.get(doclet.longname);
    if (parent && !parent.isChosen && (!parent.known || !doclet.undocumented || doclet.unexported))
      parent.known = doclet;
  }
  for (const [longname, parent] of parents) {
    const { known, isChosen } = parent;
    const isHidden = longname.includes(ANONYMOUS) || (known && (!known.undocumented || !isAllowed(known)));
    if (!isChosen && !isHidden) parent.standIn = placeholder(longname, known);
  }
  return parents;
}
