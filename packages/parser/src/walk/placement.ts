import { GLOBAL, foldPrototype } from '@docweave/doclets/internal';
import type { Placement } from './declare.js';
import type { FileReader } from './file-reader.js';
import { type LexicalScope, lookUp } from './scope.js';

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
  if (scope.owner)
    return { name, whole: true, memberof: scope.owner, scope: exported || scope.ambient ? 'static' : 'inner' };
  const exportedName = exported ? name : reader.exportedAs.get(name)?.find((each) => each !== 'default');
  return module && exportedName ? memberOf(module, exportedName) : { name, whole: true };
}

/** The single export of the file. Without a module it goes by the name its value has, if any. */
export function singleExport(reader: FileReader, ownName: string | undefined): Placement {
  return { name: reader.file.module ?? ownName ?? 'module.exports' };
}

/** The steps after `exports` or `module.exports`, where a path starts with either. */
export function exportedSteps(path: readonly string[]): string[] | undefined {
  if (path[0] === 'exports') return path.slice(1);
  return path[0] === 'module' && path[1] === 'exports' ? path.slice(2) : undefined;
}

function below(owner: string | undefined, steps: readonly string[], whole: boolean): Placement {
  if (owner === undefined) return { name: steps.join('.'), whole: steps.length === 1 };
  if (steps[0] === 'prototype')
    return steps.length > 1 ? below(`${owner}#`, steps.slice(1), whole) : { name: `${owner}#` };
  const name = steps.join('.');
  return { memberof: owner, name, whole: steps.length === 1 || (whole && foldPrototype(name) === name) };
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
  if (first === 'this') return below(scope.receiver ?? reader.file.module, steps, false);
  const bound = lookUp(scope, first);
  if (bound === undefined || steps.length === 0) return { name: steps.length ? path.join('.') : (bound ?? first) };
  const place = below(bound, steps, scope !== reader.top && bound !== first);
  place.path = path.join('.');
  return place;
}
