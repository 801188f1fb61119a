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

/** Where only one of a symbol's names is deprecated, the symbol is not. */
function asNoteOnName({ deprecated, description, ...remark }: Doclet, name: string): Doclet {
  const note = `The name \`${name}\` is deprecated${deprecated === true ? '.' : `: ${deprecated}`}`;
  return { ...remark, description: [description, note].filter(Boolean).join('\n\n') };
}

/** Finishes each listing: one at a symbol's home gives the symbol its remark, and any other becomes a pointer. */
export function settleListings({ listings, modules, names, made }: ExportLists): Doclet[] {
  const byLongname = new Map<string, Doclet>();
  for (const doclet of [...made, ...names.copies.values()])
    if (!byLongname.has(doclet.longname)) byLongname.set(doclet.longname, doclet);
  const originalOf = ({ target, isModule }: Listing): Doclet | undefined =>
    byLongname.get((isModule ? modules : names.longnames).get(target) ?? '');
  const pointers = listings.flatMap((listing) => {
    const original = originalOf(listing);
    return original && original.longname !== listing.home.longname ? pointer(listing, original) : [];
  });
  const current = new Set(listings.filter(({ remark }) => !remark?.deprecated).map(({ target }) => target));
  for (const listing of listings) {
    const { home, remark, target } = listing;
    const original = remark && originalOf(listing);
    if (original?.longname !== home.longname || !remark) continue;
    addRemark(original, remark.deprecated && current.has(target) ? asNoteOnName(remark, home.name) : remark);
  }
  return pointers;
}
