import { CONTAINER_KINDS } from '../doclet.js';
import { withoutTypeArguments } from '../namepath.js';
import { defers, fillFrom } from './fill.js';
import { type Pass, copyUnder, isDocumented } from './pass.js';

/** Ties a class's members to those of its interfaces, and lends documentation to the ones without any. */
export const implementations: Pass = ({ index, related }) => {
  for (const doclet of related.filter((each) => each.implements && CONTAINER_KINDS.has(each.kind))) {
    for (const contract of (doclet.implements ?? []).map(withoutTypeArguments)) {
      for (const member of contract === doclet.longname ? [] : index.members(contract)) {
        if (member.scope !== 'instance' || !isDocumented(member)) continue;
        const existing = index.all(doclet.longname + member.longname.slice(contract.length));
        if (existing.length && existing.every(({ undocumented }) => undocumented)) {
          const { virtual, inherited, inherits, overrides, ...fields } = member;
          index.add(copyUnder(fields, doclet.longname, { implements: [member.longname] }));
        }
        for (const own of existing.filter(isDocumented)) {
          if (own.implements?.includes(member.longname)) continue;
          own.implements = [...(own.implements ?? []), member.longname];
          if (!own.inherited && defers(own)) fillFrom(own, member);
        }
      }
    }
  }
};
