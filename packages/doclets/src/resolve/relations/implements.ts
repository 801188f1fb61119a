import { CONTAINER_KINDS } from '../../doclet.js';
import { followsCode } from '../../structure/language.js';
import { MemberLister } from '../../structure/members.js';
import { SourceFinder } from '../../structure/sources.js';
import { defers, fillFrom, keepOwnCode } from './fill.js';
import { type Pass, copyUnder, isDocumented } from '../pass.js';

/** Ties a class's members to those of its interfaces, and lends documentation to the ones without any. */
export const implementations: Pass = (state) => {
  const { index, related } = state;
  const lister = new MemberLister(state.mover);
  for (const doclet of related.filter((each) => each.implements && CONTAINER_KINDS.has(each.kind))) {
    for (const source of new SourceFinder(lister.mover).addParents({ ...doclet, augments: doclet.implements })
      .sources) {
      const contract = source.longname;
      for (const member of contract === doclet.longname ? [] : lister.of(source)) {
        // An alias's properties lend their text, but are no symbols to link to.
        const isSymbol = index.all(member.longname).length > 0;
        if (!isDocumented(member) || !(isSymbol || followsCode(state, doclet))) continue;
        const existing = index.all(doclet.longname + member.longname.slice(contract.length));
        if (isSymbol && existing.length && existing.every(({ undocumented }) => undocumented)) {
          const { virtual, inherited, inherits, overrides, ...fields } = member;
          index.add(keepOwnCode(copyUnder(fields, doclet.longname, { implements: [member.longname] }), existing));
        }
        for (const own of existing.filter(isDocumented)) {
          if (own.implements?.includes(member.longname)) continue;
          if (isSymbol) own.implements = [...(own.implements ?? []), member.longname];
          if (!own.inherited && defers(own))
            fillFrom(own, isSymbol || own.kind !== 'function' ? member : { ...member, type: undefined });
        }
      }
    }
  }
};
