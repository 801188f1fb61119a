import type { ApiPackage } from '@docweave/doclets';
import semver from 'semver';
import { Failure } from '../failure.js';
import { git, linesOf } from './git.js';

/** Such as `v1.2.3`, `kiln@1.2.3` or `kiln-v1.2.3`. */
const VERSION_TAG = /^(?:(.+?)[@/-])?v?(\d+\.\d+\.\d+(?:[-+][\w.+-]+)?)$/;

interface Tag {
  tag: string;
  /** The package that it names, if any. */
  owner?: string;
  version: string;
}

/** The version tags in this branch's history, the highest first. */
function versionTags(cwd: string): Tag[] {
  return linesOf(git(cwd, ['for-each-ref', '--merged=HEAD', '--format=%(refname:strip=2)', 'refs/tags']))
    .flatMap((tag) => {
      const [, owner, version] = VERSION_TAG.exec(tag) ?? [];
      return version && semver.valid(version) ? { tag, owner, version } : [];
    })
    .sort((a, b) => semver.rcompare(a.version, b.version) || Number(!a.owner) - Number(!b.owner));
}

/** The tag of each package's latest release, with the packages that it stands for. One tag for all has no list. */
export function latestReleases(cwd: string, packages: readonly ApiPackage[]): Map<string, string[] | undefined> {
  const tags = versionTags(cwd);
  const releases = new Map<string, string[]>();
  for (const { name, version } of packages.length ? packages : [{ name: '', version: undefined }]) {
    const isOwn = ({ owner }: Tag): boolean => owner === name || owner === name.split('/').at(-1);
    // A workspace's package with tags of its own may lag far behind the versions that the root is tagged with.
    const isAhead = (tag: Tag): boolean =>
      packages.length > 1 && tags.some(isOwn) && semver.gt(tag.version, semver.valid(version) ?? '0.0.0');
    const latest = tags.find((tag) => isOwn(tag) || (!tag.owner && !isAhead(tag)));
    if (latest) releases.set(latest.tag, [...(releases.get(latest.tag) ?? []), name]);
  }
  const [[only, names] = []] = releases;
  if (!only || !names)
    throw new Failure({
      code: 'diff-no-tag',
      message: 'There is no version tag, such as v1.2.0, in the history of this folder.',
      hint: 'Name the old version: --diff <git ref, folder, tarball or api.json>. A shallow clone needs git fetch --tags --unshallow.',
    });
  return names.length >= packages.length ? new Map([[only, undefined]]) : releases;
}
