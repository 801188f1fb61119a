import type { Doclet } from '../../doclet.js';
import { isTypeScript } from '../../structure/language.js';
import { type Pass, placeOf } from '../pass.js';

/** Reports typedefs that only stand for each other. One that holds itself in a property or an array is fine. */
export const typedefCycles: Pass = ({ index, diagnostics }) => {
  const aliasedBy = (doclet: Doclet): Doclet | undefined => {
    const [name, ...others] = doclet.type?.names ?? [];
    // `@typedef {Error} Error` means the built-in one.
    if (!name || others.length || name.includes('<') || name in globalThis) return undefined;
    return index.all(index.resolve(name, doclet, true) ?? '').find(({ kind }) => kind === 'typedef');
  };
  const reachedFrom = new Map<Doclet, Doclet>();
  for (const start of index.doclets) {
    // The compiler checks the aliases of TypeScript's code, in which an export's name is not in scope.
    if (start.kind !== 'typedef' || (isTypeScript(start) && start.meta?.range) || reachedFrom.has(start)) continue;
    let at: Doclet | undefined = start;
    for (; at && !reachedFrom.has(at); at = aliasedBy(at)) reachedFrom.set(at, start);
    if (!at || reachedFrom.get(at) !== start) continue;
    const message = `${at.longname} is defined as ${at.type?.names[0]}, which leads back to it.`;
    const hint = 'Give one @typedef in the cycle a type of its own.';
    diagnostics.push({ code: 'cycle', severity: 'warning', message, hint, ...placeOf(at) });
  }
};
