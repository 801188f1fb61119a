import { foldPrototype, splitNamepath } from '../namepath.js';
import { type Pass, copyUnder, isDocumented, placeOf } from './pass.js';

/** Copies each borrowed symbol to its borrower. What cannot be found yet stays in `borrowed` for a later run. */
export const borrows: Pass = ({ index, related }) => {
  const borrowers = related.filter(({ borrowed }) => borrowed);
  // One borrower may wait for what another borrows.
  for (let progress = true; progress;) {
    progress = false;
    for (const doclet of borrowers) {
      const waiting = doclet.borrowed?.filter(({ from, as }) => {
        const sources = index
          .all(index.all(from).length ? from : (index.resolve(from, doclet) ?? ''))
          .filter(isDocumented);
        const { name, scope } = splitNamepath(foldPrototype((as ?? from).replace(/^(?:this|prototype)\./, '#')));
        for (const source of sources)
          index.add(copyUnder(source, doclet.longname, { name, scope: scope === 'instance' ? scope : 'static' }));
        progress ||= sources.length > 0;
        return sources.length === 0;
      });
      if (waiting?.length) doclet.borrowed = waiting;
      else delete doclet.borrowed;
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
