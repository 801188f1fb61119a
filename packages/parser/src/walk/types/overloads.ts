import type { Doclet } from '@docweave/doclets';
import type { FileReader } from '../file-reader.js';

/** Marks each group of signatures and its implementation. A comment on any of them documents them all. */
export function groupOverloads({ file, bodiless }: FileReader): void {
  const isSignature = (doclet: Doclet): boolean => doclet.overload === 'signature' || bodiless.has(doclet);
  const groups = new Map<string, Doclet[]>(file.doclets.filter(isSignature).map(({ longname }) => [longname, []]));
  for (const doclet of groups.size ? file.doclets : [])
    if (doclet.kind === 'function') groups.get(doclet.longname)?.push(doclet);

  for (const group of groups.values()) {
    if (group.length < 2) continue;
    const implementation = group.find((doclet) => !isSignature(doclet));
    const documented = group.some(({ undocumented }) => !undocumented);
    for (const doclet of group) {
      doclet.overload = isSignature(doclet) ? 'signature' : 'implementation';
      if (doclet.overload === 'implementation') continue;
      if (documented) delete doclet.undocumented;
      if (implementation?.access) doclet.access ??= implementation.access;
      for (const param of doclet.params ?? []) {
        const description = implementation?.params?.find(({ name }) => name === param.name)?.description;
        if (description) param.description ??= description;
      }
    }
  }
}
