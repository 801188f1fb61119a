import path from 'node:path';
import { type Config, type Problem, type ResolvedConfig, isObject, toList } from './config.js';
import { portable, withPortablePaths } from './portable-paths.js';
import { discoverConfig, readConfig } from './read-config.js';
import { fromToolkit } from './toolkit.js';
import { validate } from './validate.js';

/** Where the configuration comes from. */
export interface LoadOptions {
  /** Default: the working directory. */
  cwd?: string;
  /** A file to read, or false for none. By default one is looked for in `cwd`. */
  configFile?: string | false;
  /** Settings that win over the file's, as flags do. Their `source.include` adds to the file's. */
  overrides?: Config;
}

/** A configuration, or the errors that prevent one. */
export interface LoadedConfig {
  config?: ResolvedConfig;
  /** The file that was read. */
  file?: string;
  /** Whether the destination was chosen, rather than left to its default. */
  namesDestination?: boolean;
  problems: Problem[];
}

const defaults = (): ResolvedConfig => ({
  plugins: [],
  recurseDepth: 10,
  source: {
    include: [],
    exclude: [],
    includePattern: /\.(js(doc|x)?|[cm]js|[cm]?ts|tsx)$/i,
    excludePattern: '(^|\\/|\\\\)_',
  },
  sourceType: 'module',
  opts: { destination: './out/', encoding: 'utf8' },
  tags: { allowUnknownTags: true, dictionaries: ['jsdoc', 'closure'] },
  templates: { cleverLinks: false, monospaceLinks: false },
});

function merge(base: object, layer: object): Record<string, unknown> {
  const merged = new Map<string, unknown>(Object.entries(base));
  for (const [key, value] of Object.entries(layer)) {
    const earlier = merged.get(key);
    if (value !== undefined && (value !== null || earlier === undefined))
      merged.set(key, isObject(earlier) && isObject(value) ? merge(earlier, value) : value);
  }
  return Object.fromEntries(merged);
}

/** Reads, checks and merges the configuration. Problems are returned, never thrown. */
export async function loadConfig({
  cwd = process.cwd(),
  configFile,
  overrides = {},
}: LoadOptions = {}): Promise<LoadedConfig> {
  const file =
    configFile === false ? undefined : configFile ? path.resolve(cwd, portable(configFile)) : discoverConfig(cwd);
  const problems: Problem[] = [];
  const value = file ? await readConfig(file, overrides.opts?.encoding, problems) : {};
  if (value === undefined) return { file, problems };
  const written = (isObject(value) ? fromToolkit(value) : value) as Config;
  problems.push(...validate(written).map((problem) => ({ ...problem, file })), ...validate(overrides));
  if (problems.some(({ severity }) => severity === 'error')) return { file, problems };

  const config = withPortablePaths(merge(merge(defaults(), written), overrides)) as ResolvedConfig;
  config.source.include = [overrides, written].flatMap(({ source }) => toList(source?.include ?? [])).map(portable);
  config.source.exclude = toList(config.source.exclude);
  return {
    config,
    file,
    problems,
    namesDestination: Boolean(overrides.opts?.destination ?? written.opts?.destination),
  };
}
