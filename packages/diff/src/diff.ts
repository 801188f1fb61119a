import { type Inputs, type ResolvedConfig, findInputs } from '@docweave/config';
import type { Api } from '@docweave/doclets';
import type { Diagnostic } from '@docweave/files';
import type { ApiChange, ApiDiff } from './change.js';
import { compareApis } from './compare/compare-apis.js';
import { Failure } from './failure.js';
import { readOld } from './old/read-old.js';
import { latestReleases } from './old/tags.js';
import { type PackageBump, greatestBump, packageBumps } from './versions/versions.js';

/** Takes some inputs as far as their API. `internal` has the names that `@internal` hides, such as `Pot#size`. */
export type ReadApi = (
  inputs: Inputs,
  root: string,
  diagnostics: Diagnostic[],
) => Promise<{ api: Api; internal: ReadonlySet<string> }>;

/** The project to compare. Both versions are read with these settings, so that no code of the old one runs. */
export interface DiffSettings {
  cwd: string;
  config: ResolvedConfig;
  configFile?: string;
  readApi: ReadApi;
}

/** How the API differs from an older one. */
export interface Comparison extends ApiDiff {
  /** What it was compared with. In a workspace, that may be a tag for each package. */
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
  { config, configFile }: DiffSettings,
  diagnostics: Diagnostic[],
): ApiChange[] {
  const accepted = config.diff?.accept ?? [];
  function isNamedBy({ name, entryPoint, via }: ApiChange, written: string): boolean {
    const bare = entryPoint && written.startsWith(`${entryPoint}:`) ? written.slice(entryPoint.length + 1) : written;
    return bare === name || bare.split(/[#.]/)[0] === via;
  }
  for (const name of accepted.filter((each) => !changes.some((change) => isNamedBy(change, each))))
    diagnostics.push({
      code: 'diff-unused',
      severity: 'warning',
      file: configFile,
      message: `"diff.accept" names ${name}, which has not changed.`,
      hint: 'Remove it, or it will hide the next change too.',
    });
  return changes.map((change) =>
    accepted.some((name) => isNamedBy(change, name)) ? { ...change, accepted: true } : change,
  );
}

const isPackageView = ({ packages }: Api): boolean => packages.some(({ entryPoints }) => entryPoints.length > 0);

async function compare(settings: DiffSettings, named: string | undefined, result: DiffResult): Promise<void> {
  const { diagnostics } = result;
  const { cwd, config } = settings;
  const inputs = findInputs(config, cwd);
  diagnostics.push(...inputs.problems);
  if (inputs.files.length === 0) return;
  const { api, internal } = await settings.readApi(inputs, cwd, diagnostics);
  result.api = api;

  const releases = named === undefined ? latestReleases(cwd, api.packages) : new Map([[named, undefined]]);
  const found: ApiChange[] = [];
  const oldPackages: Api['packages'] = [];
  for (const [old, names] of releases) {
    const oldApi = await readOld(old, settings, diagnostics);
    if (isPackageView(oldApi) !== isPackageView(api) && oldApi.symbols.length > 0 && api.symbols.length > 0)
      throw new Failure({
        code: 'diff-views',
        message: `Only ${isPackageView(api) ? 'this version' : old} has entry points, so no names would match.`,
        hint: 'Name the same source paths for both, or set "entryPoints" in the configuration.',
      });
    const isCompared = (name: string | undefined): boolean => !names || names.includes(name ?? '');
    const options = { cwd, internal, report: (diagnostic: Diagnostic) => diagnostics.push(diagnostic) };
    found.push(...compareApis(oldApi, api, options).changes.filter((change) => isCompared(change.package)));
    oldPackages.push(...oldApi.packages.filter(({ name }) => isCompared(name)));
  }
  const changes = withAccepted(found, settings, diagnostics);
  const packages = packageBumps(changes, oldPackages, api.packages, cwd, diagnostics);
  result.comparison = { bump: greatestBump(packages), changes, old: [...releases.keys()].join(', '), packages };
  const hasFailed = diagnostics.some(({ severity }) => severity === 'error' || config.opts.pedantic);
  result.ok = !hasFailed && packages.every(({ covered }) => covered);
}

/**
 * Compares a project's API with an older one. It writes nothing in the project, and runs none of the old code.
 * @param old - A git ref, a folder, a tarball or an api.json. Default: each package's latest release.
 */
export async function diffProject(
  settings: DiffSettings,
  old: string | undefined,
  diagnostics: Diagnostic[] = [],
): Promise<DiffResult> {
  const result: DiffResult = { ok: false, diagnostics };
  try {
    await compare(settings, old, result);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    diagnostics.push(error.diagnostic);
  }
  return result;
}
