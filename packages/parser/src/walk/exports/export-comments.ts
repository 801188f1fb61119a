import type { Doclet } from '@docweave/doclets';
import type { FileReader } from '../file-reader.js';

/** Adds what an export's comment says to the declaration's doclet. Its text comes first, and the code's facts stand. */
function join(declared: Doclet, exported: Doclet): void {
  const { description, kind, meta, ...said } = exported;
  const field = declared.kind === 'class' ? 'classdesc' : 'description';
  const text = [...new Set([description, declared[field]])].filter(Boolean).join('\n\n');
  Object.assign(declared, { ...said, ...declared, comment: declared.comment || exported.comment });
  if (text) declared[field] = text;
  delete declared.undocumented;
}

/** A comment in `export { Pot }` describes the class or function that the file declares, and is no symbol beside it. */
export function settleExportComments({ file, commentedExports }: FileReader): void {
  const pending = new Map(commentedExports.map((doclet) => [doclet.longname, doclet]));
  const joined = new Set<Doclet>();
  for (const declared of pending.size ? file.doclets : []) {
    const exported = pending.get(declared.longname);
    if (!exported || declared === exported || declared.kind === 'module' || declared.overload === 'signature') continue;
    join(declared, exported);
    joined.add(exported);
    pending.delete(declared.longname);
  }
  if (joined.size) file.doclets = file.doclets.filter((doclet) => !joined.has(doclet));
}
