import path from 'node:path';
import { type Config, type Problem, type ResolvedConfig, isObject, toList } from './config.js';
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
    includePattern: '.+\\.(js(doc|x)?|[cm]js|[cm]?ts|tsx)$',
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

/** Backslashes in a path come from Windows, and must work elsewhere too. */
const portable = (written: string): string => written.replaceAll('\\', '/');

/** Reads, checks and merges the configuration. Problems are returned, never thrown. */
export async function loadConfig({
  cwd = process.cwd(),
  configFile,
  overrides = {},
}: LoadOptions = {}): Promise<LoadedConfig> {
  const file = configFile === false ? undefined : configFile ? path.resolve(cwd, configFile) : discoverConfig(cwd);
  const reading = file ? await readConfig(file) : { value: {} };
  if ('problem' in reading) return { file, problems: [reading.problem] };
  const written = (isObject(reading.value) ? fromToolkit(reading.value) : reading.value) as Config;
  const problems = [...validate(written).map((problem) => ({ ...problem, file })), ...validate(overrides)];
  if (problems.some(({ severity }) => severity === 'error')) return { file, problems };

  const config = merge(merge(defaults(), written), overrides) as ResolvedConfig;
  config.source.include = [overrides, written].flatMap(({ source }) => toList(source?.include ?? [])).map(portable);
  config.source.exclude = toList(config.source.exclude).map(portable);
  const { opts } = config;
  for (const key of ['destination', 'package', 'readme', 'template', 'tutorials'] as const) {
    const value = opts[key];
    if (value) opts[key] = portable(value);
  }
  return {
    config,
    file,
    problems,
    namesDestination: Boolean(overrides.opts?.destination ?? written.opts?.destination),
  };
}
