import { createRequire } from 'node:module';
import path from 'node:path';
import type assembleReleasePlan from '@changesets/assemble-release-plan';
import type parseChangeset from '@changesets/parse';
import type { ApiPackage } from '@docweave/doclets';
import { type Diagnostic, foldersUp, isFile, namesIn, readJson, readText, statOf } from '@docweave/files';
import type * as Micromatch from 'micromatch';
import type { Bump } from '../change.js';

type Assemble = typeof assembleReleasePlan;
type Plan = Parameters<Assemble>;

/** What the pending changesets will make of a package. */
export interface PendingRelease {
  bump: Bump;
  version: string;
}

const require = createRequire(import.meta.url);
const CHANGESET = /^(?!README\.md$|\.).*\.md$/i;

function changesetsIn(folder: string, diagnostics: Diagnostic[]): Plan[0] {
  return namesIn(folder, CHANGESET).flatMap((name) => {
    const file = path.join(folder, name);
    try {
      const parse = (require('@changesets/parse') as { default: typeof parseChangeset }).default;
      return { id: name.replace(/\.md$/, ''), ...parse(readText(file, undefined, diagnostics) ?? '') };
    } catch (error) {
      const message = `This changeset does not count: ${(error as Error).message.split('\n')[0]}`;
      diagnostics.push({
        code: 'invalid-changeset',
        severity: 'warning',
        message,
        hint: 'Correct its front matter.',
        file,
      });
      return [];
    }
  });
}

/** Asks changesets' own planner, so that pre mode and the groups `fixed` and `linked` count. */
export function pendingReleases(
  cwd: string,
  packages: readonly ApiPackage[],
  diagnostics: Diagnostic[],
): Map<string, PendingRelease> {
  const root =
    foldersUp(cwd).find((each) => ['.changeset', '.git'].some((name) => statOf(path.join(each, name)))) ?? cwd;
  const folder = path.join(root, '.changeset');
  const changesets = changesetsIn(folder, diagnostics);
  if (changesets.length === 0) return new Map();
  const settingsIn = (name: string): Record<string, unknown> | undefined =>
    isFile(path.join(folder, name))
      ? (readJson(path.join(folder, name), undefined, diagnostics) as Record<string, unknown>)
      : undefined;
  const settings = settingsIn('config.json') ?? {};

  // A changeset may name a package that is not compared, and still raise its group.
  const versions = new Map(changesets.flatMap(({ releases }) => releases.map(({ name }) => [name, '0.0.0'])));
  for (const { name, version = '0.0.0' } of packages) versions.set(name, version);
  const matching = (patterns: unknown): string[] =>
    Array.isArray(patterns) && patterns.length
      ? (require('micromatch') as typeof Micromatch).match([...versions.keys()], patterns.map(String))
      : [];
  const groups = (lists: unknown): string[][] => (Array.isArray(lists) ? lists.map(matching) : []);
  const config = {
    fixed: groups(settings.fixed),
    linked: groups(settings.linked),
    ignore: [],
    privatePackages: { version: true, tag: false },
    ___experimentalUnsafeOptions_WILL_CHANGE_IN_PATCH: {},
  } as unknown as Plan[2];
  const all = Array.from(versions, ([name, version]) => ({
    dir: path.join(root, name),
    packageJson: { name, version },
  }));
  const workspace: Plan[1] = {
    tool: 'yarn',
    root: { dir: root, packageJson: { name: '', version: '0.0.0' } },
    packages: all,
  };
  try {
    const assemble = (require('@changesets/assemble-release-plan') as { default: Assemble }).default;
    const { releases } = assemble(changesets, workspace, config, settingsIn('pre.json') as Plan[3]);
    return new Map(
      releases
        .filter(({ type }) => type !== 'none')
        .map(({ name, type, newVersion }) => [name, { bump: type, version: newVersion }]),
    );
  } catch (error) {
    const message = `The changesets do not count: ${(error as Error).message.split('\n')[0]}`;
    diagnostics.push({
      code: 'invalid-changeset',
      severity: 'warning',
      message,
      hint: 'Run changeset status to see why.',
      file: folder,
    });
    return new Map();
  }
}
