import { isWholeModule } from '../../structure/exported-values.js';
import { type Pass, isRelated, mixinsBeside } from '../pass.js';

/** Reads `{ ...shapes }` as mixing `shapes` in, where that is the project's own and has members. */
export const spreads: Pass = ({ index, related }) => {
  for (const heir of index.doclets) {
    if (!heir.spreads) continue;
    const mixins = heir.spreads
      .flatMap((name) => index.resolve(name, heir) ?? [])
      .filter((mixin) => mixin !== heir.longname && (index.members(mixin).length > 0 || isWholeModule(index, mixin)));
    delete heir.spreads;
    if (mixins.length === 0) continue;
    if (!isRelated(heir)) related.push(heir);
    heir.mixes = [...new Set([...mixinsBeside({ index }, heir, mixins), ...mixins])];
  }
};
