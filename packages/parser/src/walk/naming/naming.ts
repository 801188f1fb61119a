import { type Doclet, completeName, foldPrototype, namepathSteps, splitNamepath } from '@docweave/doclets';
import type { Placement } from '../declare.js';

/** What naming a symbol depends on, besides its tags and its place. */
export interface Surroundings {
  module: string | undefined;
  /** No tag can make a method of instances static. */
  isMethod: boolean;
  /** `@constructs` had no name. */
  constructsOwner?: boolean;
}

/** What is left of a place in the code once `@memberof` names the parent. */
function underTaggedParent(place: Placement, parent: string): Placement {
  if (place.yieldsToTags && place.released) return place.released;
  const path = foldPrototype(place.path ?? place.name);
  if (!place.hasStandIn || namepathSteps(path)[0] === namepathSteps(parent)[0]) return place;
  const { name, memberof, scope } = splitNamepath(path);
  return { name, whole: true, memberof: scope === 'instance' ? `${memberof}#` : memberof };
}

/** Names a doclet after its place in the code. Its tags have the last word. */
export function applyName(doclet: Doclet, place: Placement, { module, isMethod, constructsOwner }: Surroundings): void {
  const { name, memberof, scope, whole, path } = doclet.memberof ? underTaggedParent(place, doclet.memberof) : place;
  if (constructsOwner && memberof && scope !== 'inner') doclet.alias ??= memberof.replace(/#$/, '');
  if (doclet.alias) {
    doclet.name = doclet.alias;
    // An alias is a full namepath, so the enclosing module does not claim it.
    return completeName(doclet, { module: doclet.alias === module ? module : undefined });
  }
  doclet.name = name;
  if (doclet.memberof && doclet.memberof !== name && path) {
    // `@memberof` goes in front of the path as it is written.
    doclet.name = path;
    return completeName(doclet, { module });
  }
  if (doclet.memberof) {
    if (memberof?.endsWith('#')) doclet.scope ??= 'instance';
  } else if (memberof) {
    doclet.memberof = doclet.scope && !isMethod ? memberof.replace(/#$/, '') : memberof;
    doclet.scope ??= scope;
  }
  completeName(doclet, { module, whole });
  if (!doclet.memberof && doclet.scope) doclet.scope = 'global';
}
