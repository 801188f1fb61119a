import { parentsFirst } from './ancestry.js';
import { type Pass, addOnce, copyUnder, isDocumented, mayCopy } from './pass.js';

/** Copies a mixin's members to what mixes it in. A class gets them on its instances. */
export const mixes: Pass = (state) => {
  const { index } = state;
  for (const { doclet, parents } of parentsFirst(state, 'mixes')) {
    for (const parent of parents) {
      if (!mayCopy(state, index.members(parent).length, doclet)) return;
      const isMixin = index.get(parent)?.kind === 'mixin';
      for (const member of index.members(parent)) {
        if (!isDocumented(member) || !(member.scope === 'static' || (isMixin && member.scope === 'instance'))) continue;
        const scope = doclet.kind === 'class' ? 'instance' : member.scope;
        addOnce(index, copyUnder(member, doclet.longname, { scope, mixes: [member.longname], mixed: true }));
      }
    }
  }
};
