import type { Doclet } from '../../doclet.js';
import { followsCode } from '../../structure/language.js';
import { type Pass, type PassState, isRelated, mixinsBeside } from '../pass.js';

type MixinCall = NonNullable<Doclet['mixinCall']>;
type ValueFrom = NonNullable<Doclet['valueFrom']>;

/** Whether a symbol is a function that extends the class it is given. */
export const isMixinFunction = (doclet: Doclet): boolean => doclet.kind !== 'class' && doclet.mixinCall !== undefined;

function relate({ index, related }: PassState, heir: Doclet, { mixins, bases }: MixinCall, writer: Doclet): void {
  const find = (name: string): readonly Doclet[] => index.all(index.resolve(name, writer) ?? '');
  const functions = mixins
    .flatMap((name) => find(name).find(isMixinFunction)?.longname ?? [])
    .filter((longname) => longname !== heir.longname);
  const classes = bases.flatMap((name) => {
    const found = find(name);
    if (found.length) return found.find(({ kind }) => kind === 'class')?.longname ?? [];
    // What a mixin is given may come from a dependency, or be built in.
    return functions.length && /(^|\.)[A-Z][^.]*$/.test(name) ? name : [];
  });
  if (functions.length + classes.length === 0) return;
  if (!isRelated(heir)) related.push(heir);
  if (functions.length) heir.mixes = [...functions, ...mixinsBeside({ index }, heir, functions)];
  if (classes.length && (writer !== heir || !heir.augments)) heir.augments = classes;
}

/** `const Rigged = dedupeMixin(rig)` is a mixin that applies `rig`, and so is `const Rigged = rig`. */
function markWrappedMixin({ index }: PassState, doclet: Doclet, { path, typeArguments, mixinCall }: ValueFrom): void {
  const names = typeArguments ? (mixinCall?.bases ?? []) : [path.join('.')];
  const mixins = names.filter((name) => index.all(index.resolve(name, doclet) ?? '').some(isMixinFunction));
  if (mixins.length) doclet.mixinCall ??= { mixins, bases: [] };
}

/** Reads `class Dinghy extends Rigged(Hull)` as extending `Hull` and mixing in `Rigged`, also by way of a constant. */
export const mixinCalls: Pass = (state) => {
  const { index } = state;
  for (const doclet of index.doclets) if (doclet.valueFrom) markWrappedMixin(state, doclet, doclet.valueFrom);
  for (const doclet of index.doclets) {
    if (doclet.mixinCall) relate(state, doclet, doclet.mixinCall, doclet);
    else if (doclet.kind === 'class' && doclet.augments?.length === 1 && followsCode(state, doclet)) {
      const base = index.get(index.resolve(doclet.augments[0] ?? '', doclet) ?? '');
      if (base?.valueFrom?.mixinCall) relate(state, doclet, base.valueFrom.mixinCall, base);
    }
  }
};
