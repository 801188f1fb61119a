import type { ApiChange, ApiDiff } from '@docweave/checks';
import { findInputs } from '@docweave/config';
import type { Api } from '@docweave/doclets';
import type { Diagnostic } from '@docweave/files';
import { Failure } from '../failure.js';
import type { BuildOptions } from '../options.js';
import { hasFailed } from '../result.js';
import { type Settings, loadSettings } from '../settings.js';
import { apiOf } from './read-api.js';
import { type PackageBump, greatestBump, packageBumps } from './versions.js';

/** What to compare. */
export interface DiffOptions extends BuildOptions {
  /** A git ref, a folder, a tarball or an api.json. Default: the latest version tag. */
  old?: string;
}

/** How the API differs from an older one. */
export interface Comparison extends ApiDiff {
  /** What it was compared with. */
  old: string;
  packages: PackageBump[];
}

/** What came of a comparison. */
export interface DiffResult {
  /** False if there was an error, or a version does not cover its package's changes. */
  ok: boolean;
  diagnostics: Diagnostic[];
  /** The API as it is now. */
  api?: Api;
  /** Absent where a version could not be read. */
  comparison?: Comparison;
}

function withAccepted(
  changes: readonly ApiChange[],
  { config, configFile }: Settings,
  diagnostics: Diagnostic[],
): ApiChange[] {
  const accepted = new Set(config.diff?.accept);
  const namesOf = ({ name, entryPoint }: ApiChange): string[] =>
    entryPoint ? [name, `${entryPoint}:${name}`] : [name];
  const changed = new Set(changes.flatMap(namesOf));
  for (const name of accepted)
    if (!changed.has(name))
      diagnostics.push({
        code: 'diff-unused',
        severity: 'warning',
        file: configFile,
        message: `"diff.accept" names ${name}, which has not changed.`,
        hint: 'Remove it, or it will hide the next change too.',
      });
  return changes.map((change) =>
    namesOf(change).some((name) => accepted.has(name)) ? { ...change, accepted: true } : change,
  );
}

const isPackageView = ({ packages }: Api): boolean => packages.some(({ entryPoints }) => entryPoints.length > 0);

async function compare(options: DiffOptions, result: DiffResult): Promise<void> {
  const { diagnostics } = result;
  const settings = await loadSettings(options, diagnostics);
  if (!settings) return;
  const { cwd, config } = settings;
  const inputs = findInputs(config, cwd);
  diagnostics.push(...inputs.problems);
  if (inputs.files.length === 0) return;
  const api = (result.api = await apiOf(inputs, cwd, settings, diagnostics));

  const [{ compareApis }, { latestVersionTag }, { readOld }] = await Promise.all([
    import('@docweave/checks'),
    import('./git.js'),
    import('./read-old.js'),
  ]);
  const old =
    options.old ??
    latestVersionTag(
      cwd,
      api.packages.map(({ name }) => name),
    );
  const oldApi = await readOld(old, settings, diagnostics);
  if (isPackageView(oldApi) !== isPackageView(api) && oldApi.symbols.length > 0 && api.symbols.length > 0)
    throw new Failure({
      code: 'diff-views',
      message: `Only ${isPackageView(api) ? 'this version' : old} has entry points, so no names would match.`,
      hint: 'Name the same source paths for both, or set "entryPoints" in the configuration.',
    });
  const changes = withAccepted(compareApis(oldApi, api).changes, settings, diagnostics);
  const packages = packageBumps(changes, oldApi, api, cwd);
  result.comparison = { bump: greatestBump(packages), changes, old, packages };
  result.ok = !hasFailed(diagnostics, config.opts.pedantic) && packages.every(({ covered }) => covered);
}

/** Compares the API here with an older one. It writes nothing in the project, and runs none of the old code. */
export async function diff(options: DiffOptions = {}): Promise<DiffResult> {
  const result: DiffResult = { ok: false, diagnostics: [] };
  try {
    await compare(options, result);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    result.diagnostics.push(error.diagnostic);
  }
  return result;
}
