import type { ApiPackage } from '@docweave/doclets';
import type { Diagnostic } from '@docweave/files';
import type { ApiChange, Bump } from '../change.js';
import { type PendingRelease, pendingReleases } from './changesets.js';

/** What one package's changes need, and whether its version provides that. */
export interface PackageBump {
  name: string;
  bump: Bump;
  oldVersion?: string;
  version?: string;
  /** The greatest bump that a pending changeset gives it. */
  changeset?: Bump;
  /** The lowest version that covers the bump. */
  needs?: string;
  covered: boolean;
}

type Version = [major: number, minor: number, patch: number];

const BUMPS: readonly Bump[] = ['none', 'patch', 'minor', 'major'];
const greatest = (bumps: readonly Bump[]): Bump => BUMPS.findLast((bump) => bumps.includes(bump)) ?? 'none';

function parse(version = ''): Version | undefined {
  const match = /^v?(\d+)\.(\d+)\.(\d+)/.exec(version);
  return match ? [Number(match[1]), Number(match[2]), Number(match[3])] : undefined;
}

const isAtLeast = (a: Version, b: Version): boolean => (a[0] - b[0] || a[1] - b[1] || a[2] - b[2]) >= 0;

const raised = ([major, minor, patch]: Version, bump: Bump): Version =>
  bump === 'major'
    ? [major + 1, 0, 0]
    : bump === 'minor'
      ? [major, minor + 1, 0]
      : [major, minor, patch + Number(bump === 'patch')];

/** Below 1.0.0 the first number that is not zero is the one that breaks. */
function lowestFor(old: Version, bump: Bump): Version {
  const shift = old[0] > 0 ? 0 : old[1] > 0 ? 1 : 2;
  return raised(old, bump === 'none' ? bump : (BUMPS[Math.max(1, BUMPS.indexOf(bump) - shift)] ?? bump));
}

/** Whether a version, once a changeset has raised it, is far enough from the old one. */
function coverage(
  bump: Bump,
  oldVersion?: string,
  version?: string,
  pending?: PendingRelease,
): Pick<PackageBump, 'needs' | 'covered'> {
  const changeset = pending?.bump ?? 'none';
  const [old, now] = [parse(oldVersion), parse(version)];
  if (bump === 'none') return { covered: true };
  if (!old || !now) return { covered: greatest([bump, changeset]) === changeset };
  // A prerelease promises nothing to the next one.
  if (/^[^+]*-/.test(oldVersion ?? ''))
    return { covered: isAtLeast(now, old) && (version !== oldVersion || changeset !== 'none') };
  const needs = lowestFor(old, bump);
  return { needs: needs.join('.'), covered: isAtLeast(parse(pending?.version) ?? now, needs) };
}

/** Sums the changes up for each package. A change outside any, as in the file view, is the first one's. */
export function packageBumps(
  changes: readonly ApiChange[],
  old: readonly ApiPackage[],
  now: readonly ApiPackage[],
  cwd: string,
  diagnostics: Diagnostic[],
): PackageBump[] {
  const changesets = pendingReleases(cwd, now, diagnostics);
  const names = [...new Set([...now, ...old].map(({ name }) => name))];
  return (names.length ? names : ['']).map((name) => {
    const own = changes.filter((change) => !change.accepted && (change.package ?? names[0] ?? '') === name);
    const bump = greatest(own.map((change) => change.bump));
    const [before, after] = [old, now].map((packages) => packages.find((each) => each.name === name));
    const pending = changesets.get(name);
    const isNew = !before && old.length > 0;
    const verdict = isNew ? { covered: true } : coverage(bump, before?.version, after?.version, pending);
    return { name, bump, oldVersion: before?.version, version: after?.version, changeset: pending?.bump, ...verdict };
  });
}

export const greatestBump = (packages: readonly PackageBump[]): Bump => greatest(packages.map(({ bump }) => bump));
