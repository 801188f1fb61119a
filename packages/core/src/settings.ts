import path from 'node:path';
import { type ResolvedConfig, loadConfig } from '@docweave/config';
import type { Diagnostic } from '@docweave/files';
import type { BuildOptions } from './options.js';

/** What a build was asked for. No stage changes it. */
export interface Settings {
  readonly cwd: string;
  readonly config: ResolvedConfig;
  readonly configFile?: string;
  readonly typedocFiles?: readonly string[];
  /** Whether the user chose the destination. */
  readonly namesDestination?: boolean;
}

/** Loads the configuration. Gives nothing where it is wrong. */
export async function loadSettings(options: BuildOptions, diagnostics: Diagnostic[]): Promise<Settings | undefined> {
  const cwd = path.resolve(options.cwd ?? '.');
  const loaded = await loadConfig({
    cwd,
    configFile: options.configFile,
    overrides: options.config,
    typedoc: options.typedoc,
  });
  const { config, file: configFile, namesDestination, typedocFiles } = loaded;
  diagnostics.push(...loaded.problems);
  if (config) options.onConfig?.(config);
  return config && { cwd, config, configFile, namesDestination, typedocFiles };
}
