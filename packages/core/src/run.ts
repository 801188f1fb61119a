import path from 'node:path';
import { type Inputs, type ResolvedConfig, findInputs, loadConfig } from '@docweave/config';
import type { Diagnostic } from '@docweave/doclets';
import type { JsdocHost } from './jsdoc-host.js';
import type { BuildOptions } from './options.js';
import type { Session } from './session.js';

/** The settings and collected problems of one run. */
export interface Run {
  options: BuildOptions;
  cwd: string;
  config: ResolvedConfig;
  configFile?: string;
  /** Whether the user chose the destination. */
  namesDestination?: boolean;
  inputs: Inputs;
  /** Present once a JSDoc template or plugin is in use. */
  host?: JsdocHost;
  /** Present while watching. */
  session?: Session;
  diagnostics: Diagnostic[];
}

/** Loads the configuration and finds the inputs. Gives nothing where there is nothing to go on with. */
export async function startRun(options: BuildOptions, diagnostics: Diagnostic[]): Promise<Run | undefined> {
  const cwd = path.resolve(options.cwd ?? '.');
  const { config, file, problems, namesDestination } = await loadConfig({
    cwd,
    configFile: options.configFile,
    overrides: options.config,
  });
  diagnostics.push(...problems);
  if (!config) return undefined;
  options.onConfig?.(config);
  const inputs = findInputs(config, cwd);
  diagnostics.push(...inputs.problems);
  return inputs.files.length
    ? { options, cwd, config, configFile: file, namesDestination, inputs, diagnostics }
    : undefined;
}

/** Whether a run has failed so far. Under `pedantic`, a warning is enough. */
export function hasFailed(diagnostics: readonly Diagnostic[], pedantic = false): boolean {
  return diagnostics.some(({ severity }) => pedantic || severity === 'error');
}
