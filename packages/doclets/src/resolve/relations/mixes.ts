import { hasTag } from '../../comment/cut-comment.js';
import type { Doclet } from '../../doclet.js';
import { asMember, exportedValues, isWholeModule } from '../../structure/exported-values.js';
import { parentsFirst } from './ancestry.js';
import { isMixinFunction } from './mixin-calls.js';
import { type Pass, type PassState, addOnce, copyUnder, isDocumented, mayCopy } from '../pass.js';

const hasMixesTag = hasTag('mixes');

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
  const values = modules && isWholeModule(index, mixin) ? exportedValues(index, mixin) : [];
  const exported = new Set(values.map(([, value]) => value));
  const isMixin = index.get(mixin)?.kind === 'mixin';
  const others = index
    .members(mixin)
    .filter(
      (member) => !exported.has(member) && (member.scope === 'static' || (isMixin && member.scope === 'instance')),
    );
  return [...values.map(([name, value]) => ({ ...asMember(value), name })), ...others].filter(isDocumented);
}

/** Code mixes into a function by way of its prototype. A tag means the function itself, as in JSDoc. */
const takesOnInstances = ({ modules }: PassState, { kind, comment }: Doclet): boolean =>
  kind === 'class' || (kind === 'function' && modules === true && !hasMixesTag(comment));

/** Copies a mixin's members to what mixes it in. A class gets them on its instances. */
export const mixes: Pass = (state) => {
  const { index } = state;
  for (const { doclet, parents } of parentsFirst(state, 'mixes')) {
    for (const parent of parents) {
      if (!mayCopy(state, index.members(parent).length, doclet)) return;
      if (index.all(parent).some(isMixinFunction)) {
        applyMixin(state, doclet, parent);
        continue;
      }
      for (const member of offeredBy(state, parent)) {
        const scope = takesOnInstances(state, doclet) ? 'instance' : member.scope;
        addOnce(index, copyUnder(member, doclet.longname, { scope, mixes: [member.longname], mixed: true }));
      }
    }
  }
};
