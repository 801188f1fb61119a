import type { Doclet } from '../doclet.js';
import { asMember, exportedValues, isWholeModule } from '../structure/exported-values.js';
import { followsCode } from '../structure/language.js';
import { parentsFirst } from './ancestry.js';
import { isMixinFunction } from './mixin-calls.js';
import { type Pass, type PassState, addOnce, copyUnder, isDocumented, mayCopy } from './pass.js';

/** The class that a mixin function returns is a parent like any other: statics stay static, and the heir's own win. */
function applyMixin({ index }: PassState, heir: Doclet, mixin: string): void {
  const returned = index
    .members(mixin)
    .filter(({ kind, scope, augments }) => kind === 'class' && scope === 'inner' && augments);
  const copies = [mixin, ...returned.map(({ longname }) => longname)]
    .flatMap((owner) => index.members(owner))
    .filter(
      (member) =>
        isDocumented(member) && member.scope !== 'inner' && !member.name.startsWith('#') && !member.importHint,
    )
    .map((member) =>
      copyUnder(member, heir.longname, { mixes: member.mixed ? member.mixes : [member.longname], mixed: true }),
    );
  for (const copy of copies.filter(({ longname }) => !index.all(longname).some(isDocumented))) index.add(copy);
}

function offeredBy({ index, modules }: PassState, mixin: string): Doclet[] {
  if (modules && isWholeModule(index, mixin))
    return exportedValues(index, mixin).flatMap(([name, value]) =>
      isDocumented(value) ? { ...asMember(value), name } : [],
    );
  const isMixin = index.get(mixin)?.kind === 'mixin';
  return index
    .members(mixin)
    .filter(
      (member) => isDocumented(member) && (member.scope === 'static' || (isMixin && member.scope === 'instance')),
    );
}

/** Copies a mixin's members to what mixes it in. A class gets them on its instances. */
export const mixes: Pass = (state) => {
  const { index } = state;
  for (const { doclet, parents } of parentsFirst(state, 'mixes')) {
    const isConstructor = doclet.kind === 'class' || (doclet.kind === 'function' && followsCode(state, doclet));
    for (const parent of parents) {
      if (!mayCopy(state, index.members(parent).length, doclet)) return;
      if (index.all(parent).some(isMixinFunction)) {
        applyMixin(state, doclet, parent);
        continue;
      }
      for (const member of offeredBy(state, parent)) {
        const scope = isConstructor ? 'instance' : member.scope;
        addOnce(index, copyUnder(member, doclet.longname, { scope, mixes: [member.longname], mixed: true }));
      }
    }
  }
};
