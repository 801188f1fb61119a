import type { Pass } from '../pass.js';

/** Turns the name that a member passes on, as in `export import A = parts.A`, into a longname. */
export const aliasedMembers: Pass = ({ index }) => {
  for (const doclet of index.doclets) {
    if (doclet.reexports === undefined) continue;
    // The name is looked up from outside the member's owner, where it would mean the member itself.
    const found = index.resolve(doclet.reexports, {
      ...doclet,
      reexports: undefined,
      memberof: undefined,
      kind: 'member',
    });
    if (found && found !== doclet.longname) doclet.reexports = found;
    else delete doclet.reexports;
  }
};
