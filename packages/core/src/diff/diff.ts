import type { DiffResult, ReadApi } from '@docweave/diff';
import type { Diagnostic } from '@docweave/files';
import { Failure } from '../failure.js';
import type { BuildOptions } from '../options.js';
import { loadSettings } from '../settings.js';
import { apiOf } from './read-api.js';

/** What to compare. */
export interface DiffOptions extends BuildOptions {
  /** A git ref, a folder, a tarball or an api.json. Default: the tag of each package's latest release. */
  old?: string;
}

/** Compares the API here with an older one. It writes nothing in the project, and runs none of the old code. */
export async function diff(options: DiffOptions = {}): Promise<DiffResult> {
  const diagnostics: Diagnostic[] = [];
  try {
    const settings = await loadSettings(options, diagnostics);
    if (!settings) return { ok: false, diagnostics };
    const { diffProject } = await import('@docweave/diff');
    const { cwd, config, configFile } = settings;
    const readApi = (...[inputs, root, found]: Parameters<ReadApi>): ReturnType<ReadApi> =>
      apiOf(inputs, root, settings, found);
    return await diffProject({ cwd, config, configFile, readApi }, options.old, diagnostics);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { ok: false, diagnostics: [...diagnostics, error.diagnostic] };
  }
}
