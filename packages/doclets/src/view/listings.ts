import type { Doclet } from '../doclet.js';
import type { ExportLists, Listing } from './export-lists.js';
import { addRemark } from './remarks.js';

function pointer({ home, importHint, remark }: Listing, original: Doclet): Doclet {
  const { comment, meta, classdesc, description = classdesc, summary, deprecated } = remark ?? original;
  return {
    comment,
    meta,
    kind: 'member',
    ...home,
    reexports: original.longname,
    type: { names: [original.longname] },
    ...(description && { description: classdesc ?? description }),
    ...(summary && { summary }),
    ...(deprecated && { deprecated }),
    ...(importHint && { importHint }),
  };
}

/** Finishes each listing: one at a symbol's home gives the symbol its remark, and any other becomes a pointer. */
export function settleListings({ listings, modules, names, made }: ExportLists): Doclet[] {
  const byLongname = new Map<string, Doclet>();
  for (const doclet of [...made, ...names.copies.values()])
    if (!byLongname.has(doclet.longname)) byLongname.set(doclet.longname, doclet);
  return listings.flatMap((listing) => {
    const { home, target, isModule, remark } = listing;
    const original = byLongname.get((isModule ? modules : names.longnames).get(target) ?? '');
    if (!original) return [];
    if (original.longname !== home.longname) return pointer(listing, original);
    if (remark) addRemark(original, remark);
    return [];
  });
}
