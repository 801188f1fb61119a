import { createRequire } from 'node:module';
import path from 'node:path';
import querystring from 'node:querystring';
import { fileURLToPath } from 'node:url';
import { type ResolvedConfig, SOURCE_ENDINGS } from '@docweave/config';
import type { Diagnostic } from '@docweave/doclets';
import { cast } from './modules/values.js';
import { packageOption } from './package-option.js';

/** What a host is made for. */
export interface HostSettings {
  config: ResolvedConfig;
  cwd: string;
  configFile?: string;
  files: string[];
  package?: { path: string; fields: Record<string, unknown> };
  readme?: string;
  report(diagnostic: Diagnostic): void;
}

/** JSDoc's `env`: the settings of a run, which templates and plugins read and change. */
export interface Env {
  conf: ResolvedConfig;
  opts: Record<string, unknown>;
  args: string[];
  dirname: string;
  pwd: string;
  run: { start: Date; finish: Date | null };
  sourceFiles: string[];
  version: { number: string; revision: string };
}

export const OWN_FOLDER = path.resolve(fileURLToPath(new URL('..', import.meta.url)));
// Themes test the version to choose their behaviour, so it is that of the JSDoc whose interface this is.
export const VERSION = '4.0.5';
export const INCLUDE_PATTERN = '.+\\.js(doc|x)?$';

/** Where JSDoc is still installed, templates find the files of its default template below this folder. */
function jsdocFolder(cwd: string): string {
  try {
    return path.dirname(createRequire(path.join(cwd, 'index.js')).resolve('jsdoc/package.json'));
  } catch {
    return OWN_FOLDER;
  }
}

function confOf({ config, configFile }: HostSettings): ResolvedConfig {
  const { includePattern } = config.source;
  const source = {
    ...config.source,
    includePattern: includePattern === SOURCE_ENDINGS ? INCLUDE_PATTERN : includePattern,
  };
  // Without a file, JSDoc reads its example configuration.
  const example = configFile ? {} : { default: { outputSourceFiles: true, ...Object(config.templates.default) } };
  return { ...config, source, templates: { ...config.templates, ...example } };
}

function optsOf({ config, cwd, configFile, package: manifest, readme }: HostSettings): Env['opts'] {
  const { noDestination, ...given } = config.opts;
  const { destination, query, access } = given;
  const levels = [access ?? []].flat().flatMap((entry) => entry.split(','));
  // Templates resolve it against the process's working directory.
  const isUsable = destination === 'console' || cwd === process.cwd();
  return {
    ...given,
    _: config.source.include.filter((entry) => ![manifest?.path, readme].includes(path.resolve(cwd, entry))),
    destination: noDestination ? false : isUsable ? destination : path.resolve(cwd, destination),
    ...(configFile && { configure: configFile }),
    ...(typeof query === 'string' && { query: cast({ ...querystring.parse(query) }) }),
    ...(levels.length > 0 && { access: levels }),
    ...(manifest && { package: packageOption(manifest.path, manifest.fields) }),
  };
}

export function createEnv(settings: HostSettings): Env {
  return {
    conf: confOf(settings),
    opts: optsOf(settings),
    args: process.argv.slice(2),
    dirname: jsdocFolder(settings.cwd),
    pwd: settings.cwd,
    run: { start: new Date(), finish: null },
    sourceFiles: [...settings.files],
    version: { number: VERSION, revision: 'docweave' },
  };
}
