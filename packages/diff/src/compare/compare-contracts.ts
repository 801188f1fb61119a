// What package.json promises besides types.
import type { ApiPackage } from '@docweave/doclets';
import semver from 'semver';
import type { ApiChange } from '../change.js';

const NODE_MAJORS = Array.from({ length: 50 }, (_, i) => i);

const REMEDIES: Readonly<Record<string, string>> = {
  require: 'can no longer be loaded as CommonJS. Use `import` in place of `require`',
  import: 'can no longer be imported. Use `require` in place of `import`',
  types: 'no longer has types. Declare them yourself',
};

function droppedMajors(old: string | undefined, now: string | undefined): number[] {
  if (!old || !now || !semver.validRange(old) || !semver.validRange(now)) return [];
  return NODE_MAJORS.filter((major) => semver.intersects(old, `${major}.x`) && !semver.intersects(now, `${major}.x`));
}

function compareContract({ name, contract: old }: ApiPackage, { contract: now }: ApiPackage): ApiChange[] {
  if (!old || !now) return [];
  const change = (
    subject: string,
    kind: ApiChange['change'],
    reason: string,
    more?: Partial<ApiChange>,
  ): ApiChange => ({ name: subject, change: kind, bump: 'major', reason, package: name, ...more });
  const subpaths = Object.entries(old.subpaths).flatMap(([specifier, conditions]) => {
    const kept = now.subpaths[specifier];
    if (!kept) return change(specifier, 'removed', 'It was removed. Stop using it.', { entryPoint: specifier });
    return conditions
      .filter((each) => !kept.includes(each))
      .map((each) => change(specifier, 'changed', `It ${REMEDIES[each]}.`, { entryPoint: specifier }));
  });
  const dropped = droppedMajors(old.node, now.node);
  const engines = dropped.length
    ? [
        change('engines.node', 'changed', `It drops Node ${dropped.join(', ')}. Use a version in \`${now.node}\`.`, {
          old: old.node,
          new: now.node,
        }),
      ]
    : [];
  const peers = now.peers
    .filter((peer) => !old.peers.includes(peer))
    .map((peer) => change(`peerDependencies.${peer}`, 'added', 'It is a new required peer dependency. Install it.'));
  return [...subpaths, ...engines, ...peers];
}

/** The breaks in the subpaths, conditions, versions of Node and peers of the packages that both sides have. */
export const compareContracts = (old: readonly ApiPackage[], now: readonly ApiPackage[]): ApiChange[] =>
  old.flatMap((was) => now.filter(({ name }) => name === was.name).flatMap((is) => compareContract(was, is)));
