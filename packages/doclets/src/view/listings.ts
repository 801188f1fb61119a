import type { DocletIndex } from '../doclet-index.js';
import type { Doclet } from '../doclet.js';
import type { ExportLists, Listing } from './export-lists.js';

/** The comments on re-exports, by what they pass on and the name that they give it. */
function remarksIn(shown: DocletIndex): Map<string, Doclet> {
  const isRemark = ({ reexports = '', comment }: Doclet): boolean =>
    Boolean(reexports && comment) && !shown.all(reexports).some((original) => original.comment === comment);
  return new Map(shown.doclets.filter(isRemark).map((doclet) => [`${doclet.reexports} ${doclet.name}`, doclet]));
}

/** Puts a re-export's comment in front of the symbol's own. */
function addRemark(doclet: Doclet, { description, deprecated, examples, since }: Doclet): void {
  const field = doclet.classdesc === undefined ? 'description' : 'classdesc';
  if (description) doclet[field] = [...new Set([description, doclet[field]])].filter(Boolean).join('\n\n');
  if (examples) doclet.examples = [...examples, ...(doclet.examples ?? [])];
  if (deprecated) doclet.deprecated ??= deprecated;
  if (since) doclet.since ??= since;
}

function pointer({ home, importHint }: Listing, original: Doclet, remark: Doclet | undefined): Doclet {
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
  const remarks = remarksIn(names.shown);
  const byLongname = new Map<string, Doclet>();
  for (const doclet of [...made, ...names.copies.values()])
    if (!byLongname.has(doclet.longname)) byLongname.set(doclet.longname, doclet);
  return listings.flatMap((listing) => {
    const { home, target, isModule, alias } = listing;
    const original = byLongname.get((isModule ? modules : names.longnames).get(target) ?? '');
    const remark = alias?.comment ? alias : remarks.get(`${target} ${home.name}`);
    if (!original) return [];
    if (original.longname !== home.longname) return pointer(listing, original, remark);
    if (remark) addRemark(original, remark);
    return [];
  });
}
