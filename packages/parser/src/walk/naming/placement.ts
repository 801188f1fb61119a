import { GLOBAL, foldPrototype } from '@docweave/doclets';
import { exportedSteps } from '../../code/commonjs-forms.js';
import type { Placement } from '../declare.js';
import type { FileReader } from '../file-reader.js';
import { type LexicalScope, isStandIn, lookUp } from '../scope.js';

/** A member of an object, which may be the global one. */
export function memberOf(owner: string | undefined, name: string): Placement {
  if (owner === undefined) return { name, whole: true };
  return owner.startsWith(GLOBAL)
    ? { name, whole: true, memberof: GLOBAL, scope: 'global' }
    : { name, whole: true, memberof: owner };
}

/** A variable, function or class declared in a scope. */
export function localIn(reader: FileReader, scope: LexicalScope, name: string, exported = false): Placement {
  const { module } = reader.file;
  if (name === 'exports' && module) return { name: module };
  if (scope.owner?.startsWith(GLOBAL)) return memberOf(scope.owner, name);
  const exportedName = exported
    ? name
    : (scope.owner ? scope : reader.top).exportedAs?.get(name)?.find((each) => each !== 'default');
  if (scope.owner)
    return { name: exportedName ?? name, whole: true, memberof: scope.owner, scope: exportedName ? 'static' : 'inner' };
  const unexported = { name, whole: true };
  if (!module || !exportedName) return unexported;
  // JSDoc sees an `export` in front of a declaration, but not an export list.
  return exported ? memberOf(module, name) : { ...memberOf(module, exportedName), inJsdoc: unexported };
}

/** The single export of the file. Without a module it goes by the name its value has, if any. */
export function singleExport(reader: FileReader, ownName: string | undefined): Placement {
  const { module } = reader.file;
  const name = module ?? ownName ?? 'module.exports';
  const inJsdoc = { name: module ?? 'module.exports', path: 'module.exports' };
  return { name, path: ownName, inJsdoc, released: { name } };
}

function below(owner: string | undefined, steps: readonly string[], whole: boolean): Placement {
  if (owner === undefined) return { name: steps.join('.'), whole: steps.length === 1 };
  if (steps[0] === 'prototype')
    return steps.length > 1 ? below(`${owner}#`, steps.slice(1), whole) : { name: `${owner}#` };
  const name = steps.join('.');
  return { memberof: owner, name, whole: steps.length === 1 || (whole && foldPrototype(name) === name) };
}

function onReceiver({ file }: FileReader, { receiver, formerReceiver }: LexicalScope, steps: string[]): Placement {
  const place = below(receiver ?? file.module, steps, false);
  if (formerReceiver?.inJsdoc) place.inJsdoc = below(formerReceiver.inJsdoc, steps, false);
  if (formerReceiver?.released) place.released = below(formerReceiver.released, steps, false);
  return place;
}

/** The target of an assignment such as `a.b.c = …`. */
export function assignedTo(
  reader: FileReader,
  scope: LexicalScope,
  path: readonly [string, ...string[]],
  ownName: string | undefined,
): Placement {
  const [first, ...steps] = path;
  const exported = exportedSteps(path);
  if (exported?.length === 0) return singleExport(reader, ownName);
  if (exported)
    return below(reader.file.module ?? (exported[0] === 'prototype' ? 'module.exports' : undefined), exported, false);
  if (first === 'this') return onReceiver(reader, scope, steps);
  const bound = lookUp(scope, first);
  if (steps.length === 0) return { name: bound ?? first };
  const name = path.join('.');
  if (bound === undefined) return isStandIn(scope, first) ? { name, hasStandIn: true, released: { name } } : { name };
  const place = below(bound, steps, scope !== reader.top && bound !== first);
  place.path = name;
  return place;
}
