import type { GrowingIndex } from '../../doclet-index.js';
import type { Doclet } from '../../doclet.js';
import { foldPrototype, splitNamepath } from '../../namepath.js';
import { type Pass, addOnce, copyUnder, isDocumented, placeOf } from '../pass.js';

/** Makes the copies that a doclet borrows and that can be found by now. */
function borrow(index: GrowingIndex, doclet: Doclet): Doclet[] {
  const copies: Doclet[] = [];
  const waiting = doclet.borrowed?.filter(({ from, as }) => {
    const sources = index.all(index.all(from).length ? from : (index.resolve(from, doclet) ?? '')).filter(isDocumented);
    const { name, scope } = splitNamepath(foldPrototype((as ?? from).replace(/^(?:this|prototype)\./, '#')));
    for (const source of sources)
      copies.push(copyUnder(source, doclet.longname, { name, scope: scope === 'instance' ? scope : 'static' }));
    return sources.length === 0;
  });
  if (waiting?.length) doclet.borrowed = waiting;
  else delete doclet.borrowed;
  return copies;
}

/** Copies each borrowed symbol to its borrower. What cannot be found yet stays in `borrowed` for a later run. */
export const borrows: Pass = ({ index, related }) => {
  const queue = related.filter(({ borrowed }) => borrowed);
  // One borrower may wait for what another borrows. It is known by the last two names of that.
  const keyOf = (path: string): string =>
    path
      .split(/[.#~:]/)
      .slice(-2)
      .join();
  const waiting = new Map<string, Set<Doclet>>();
  for (const doclet of queue) {
    const copies = borrow(index, doclet);
    for (const { from } of doclet.borrowed ?? []) {
      const key = keyOf(foldPrototype(from));
      waiting.set(key, (waiting.get(key) ?? new Set<Doclet>()).add(doclet));
    }
    for (const copy of copies) {
      addOnce(index, copy);
      for (const key of [keyOf(copy.longname), copy.name, `,${copy.name}`]) {
        for (const waiter of waiting.get(key) ?? []) queue.push(waiter);
        waiting.delete(key);
      }
    }
  }
};

/** Reports what no run of {@link borrows} could find, which includes symbols that only borrow from each other. */
export const unmetBorrows: Pass = ({ related, diagnostics }) => {
  for (const doclet of related) {
    if (!doclet.borrowed) continue;
    for (const { from } of doclet.borrowed) {
      const hint = 'Document that symbol, or correct its name. Symbols cannot borrow from each other in a cycle.';
      diagnostics.push({
        code: 'unmet-borrow',
        severity: 'warning',
        message: `${doclet.longname} borrows ${from}, which is not documented.`,
        hint,
        ...placeOf(doclet),
      });
    }
    delete doclet.borrowed;
  }
};
