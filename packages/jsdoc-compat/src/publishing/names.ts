import { CONTAINER_KINDS, type Doclet, type DocletIndex } from '@docweave/doclets';
import type { Env } from '../env.js';
import { isPruned } from '../modules/helper/queries.js';

/**
 * JSDoc's templates give pages only to containers. A member that docweave has moved under a function or constant
 * would be on none, so it goes back to where JSDoc shows it.
 */
export function keepOnPages(doclets: readonly Doclet[], env: Env): void {
  const shown = doclets.filter((doclet) => CONTAINER_KINDS.has(doclet.kind) && !isPruned(doclet, env));
  const pages = new Set(shown.map(({ longname }) => longname));
  const isOnPage = ({ memberof }: { memberof?: string }): boolean => !memberof || pages.has(memberof);
  for (const doclet of doclets) {
    const former =
      CONTAINER_KINDS.has(doclet.kind) || isOnPage(doclet) ? undefined : doclet.formerNames?.find(isOnPage);
    if (!former) continue;
    const { longname, name, memberof, scope } = former;
    Object.assign(doclet, { longname, name, memberof, scope });
    if (!memberof) delete doclet.memberof;
  }
}

/** Makes a function that finds today's longname for one that JSDoc would have given, also below a renamed parent. */
export function createRenamer(doclets: readonly Doclet[], index: DocletIndex): (name: string) => string | undefined {
  const names = new Map<string, string>();
  for (const { formerNames = [], longname } of doclets)
    for (const former of formerNames) names.set(former.longname, longname);
  const renamed = (name: string): string | undefined => {
    if (names.has(name)) return names.get(name);
    const [, parent, member] = /^(.+)([.#~][^.#~]+)$/.exec(name) ?? [];
    const owner = parent && renamed(parent);
    return owner && owner + member;
  };
  return (name) => (names.size > 0 && renamed(name)) || (name.startsWith('module:') ? index.resolve(name) : undefined);
}
