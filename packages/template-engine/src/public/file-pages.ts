import { CONTAINER_KINDS, type DocletIndex, type FormerName, separatorOf } from '@docweave/doclets';
import { UniqueNames, fileStemOf } from '../links/file-names.js';
import { anchorFor } from '../links/former-addresses.js';
import { holdsMembersInline } from '../listing/pages.js';
import type { PublicApi } from './public-api.js';

/** A page as it was when pages were named after files. */
export interface FilePage {
  /** The longname that it was named after. */
  owner: string;
  /** Its file name, without the ending. */
  stem: string;
  /** The symbol whose page stands for it now. */
  successor: string;
  /** The symbol that each of its ids stood for. */
  anchors: Map<string, string>;
}

/** The pages that exports were on before each had its own, an entry point's among them. */
export function filePagesOf(index: DocletIndex, api: PublicApi): FilePage[] {
  const subjects = new Map<string, string>();
  const anchors = new Map<string, Map<string, string>>();
  const held = new Map<string, Set<string>>();

  const note = (longname: string, former: FormerName): void => {
    const isInline = holdsMembersInline(index, longname);
    const isContainer = CONTAINER_KINDS.has(former.kind) || former.name.startsWith('module:');
    if (isContainer || !isInline) subjects.set(former.longname, subjects.get(former.longname) ?? longname);
    if (isContainer && !former.memberof) return;
    const owner = former.memberof ?? 'global';
    const ids = anchors.get(owner) ?? new Map<string, string>();
    anchors.set(owner, ids.set(anchorFor(former), longname));
    held.set(owner, (held.get(owner) ?? new Set<string>()).add(longname));
    for (const inner of isInline ? index.members(longname) : [])
      ids.set(anchorFor(former) + separatorOf(inner.scope) + inner.name, inner.longname);
  };
  for (const doclet of index.doclets) {
    for (const former of doclet.formerNames ?? []) note(doclet.longname, former);
    // An enum's values were on its parent's page, even where its name has stayed.
    if (!doclet.formerNames && api.isItem(doclet.longname)) note(doclet.longname, doclet);
  }

  /** A file leads to its one export, or to the export of its name, or else to the entry point that lists them. */
  const successorOf = (owner: string): string => {
    const symbols = [...(held.get(owner) ?? [])];
    const [first = ''] = symbols;
    if (symbols.length === 1) return first;
    const namesake = symbols.find((longname) => index.get(longname)?.name === owner.split(/[:/]/).at(-1));
    return namesake ?? index.get(first)?.memberof ?? first;
  };
  const names = new UniqueNames();
  return [...new Set([...subjects.keys(), ...anchors.keys()])].sort().map((owner) => ({
    owner,
    stem: names.claim(fileStemOf(owner)),
    successor: subjects.get(owner) ?? successorOf(owner),
    anchors: anchors.get(owner) ?? new Map(),
  }));
}
