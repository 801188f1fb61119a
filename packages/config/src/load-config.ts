import path from 'node:path';
import { isFile, namesIn, readText } from '@docweave/files';
import type { Setup } from '@docweave/typedoc-compat';
import { type Config, type Problem, type ResolvedConfig, isObject, toList } from './config.js';
import { portable, withPortablePaths } from './portable-paths.js';
import { discoverConfig, readConfig } from './read-config.js';
import { fromToolkit } from './toolkit.js';
import { CHECKS, validate } from './validate.js';

/** Where the configuration comes from. */
export interface LoadOptions {
  /** Default: the working directory. */
  cwd?: string;
  /** A file to read, or false for none. By default one is looked for in `cwd`. */
  configFile?: string | false;
  /** Settings that win over the file's, as flags do. Their `source.include` adds to the file's. */
  overrides?: Config;
  /** Does what `--typedoc` does. It holds the options of TypeDoc that go before those of its files. */
  typedoc?: Record<string, unknown>;
}

/** A configuration, or the errors that prevent one. */
export interface LoadedConfig {
  config?: ResolvedConfig;
  /** The file that was read. */
  file?: string;
  /** The files that gave options of TypeDoc. */
  typedocFiles?: string[];
  /** Whether the destination was chosen, rather than left to its default. */
  namesDestination?: boolean;
  problems: Problem[];
}

/** The default of `source.includePattern`. */
export const SOURCE_ENDINGS = /\.(js(doc|x)?|[cm]js|[cm]?ts|tsx)$/i;
const DESTINATION = './out/';

const defaults = (hasFile: boolean): ResolvedConfig => ({
  plugins: [],
  recurseDepth: 10,
  source: {
    include: [],
    exclude: [],
    includePattern: SOURCE_ENDINGS,
    // JSDoc has this pattern from its example configuration, which any other file replaces.
    excludePattern: hasFile ? '' : '(^|\\/|\\\\)_',
  },
  sourceType: 'module',
  opts: { destination: DESTINATION, encoding: 'utf8' },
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

/** The configuration file that is named, or else found in `cwd`. */
export function configFileOf(cwd: string, named: LoadOptions['configFile']): string | undefined {
  return named === false ? undefined : named ? path.resolve(cwd, portable(named)) : discoverConfig(cwd);
}

/** A quick look, so that a project without TypeDoc never loads what reads its setup. */
function mayUseTypedoc(cwd: string): boolean {
  const hasField = (file: string): boolean =>
    isFile(file) && readText(file, undefined, [])?.includes('"typedocOptions"') === true;
  return (
    [cwd, path.join(cwd, '.config')].some((folder) => namesIn(folder, /^typedoc\./).length > 0) ||
    ['package.json', 'tsconfig.json'].some((name) => hasField(path.join(cwd, name)))
  );
}

async function typedocSetup(cwd: string, flags: LoadOptions['typedoc'], encoding: string | undefined): Promise<Setup> {
  const problems: Problem[] = [];
  const { readTypedocSetup } = await import('@docweave/typedoc-compat');
  const setup = await readTypedocSetup({ cwd, flags, readFile: (file) => readConfig(file, encoding, problems) });
  const { config } = setup;
  // A build that passed under TypeDoc must not fail on a rule that only docweave has.
  if (isObject(config.checks))
    config.checks = { ...Object.fromEntries(CHECKS.map((code) => [code, 'off'])), ...config.checks };
  return { ...setup, problems: [...problems, ...setup.problems] };
}

/** Reads, checks and merges the configuration. Problems are returned, never thrown. */
export async function loadConfig({
  cwd = process.cwd(),
  configFile,
  overrides = {},
  typedoc,
}: LoadOptions = {}): Promise<LoadedConfig> {
  const found = configFileOf(cwd, configFile);
  // A configuration for JSDoc that merely lies there says nothing of TypeDoc's build.
  const own = typedoc && !configFile && !path.basename(found ?? '').startsWith('docweave') ? undefined : found;
  // TypeDoc's file says how to document the package, which a command with paths does not ask for.
  const wantsPackage = !own && configFile !== false && toList(overrides.source?.include).length === 0;
  const setup =
    typedoc || (wantsPackage && mayUseTypedoc(cwd))
      ? await typedocSetup(cwd, typedoc, overrides.opts?.encoding)
      : undefined;
  const file = own ?? setup?.files[0];
  const problems: Problem[] = [...(setup?.problems ?? [])];
  const value = own ? await readConfig(own, overrides.opts?.encoding, problems) : {};
  if (value === undefined) return { file, problems };
  const written = (isObject(value) ? merge(setup?.config ?? {}, fromToolkit(value)) : value) as Config;
  problems.push(...validate(written).map((problem) => ({ ...problem, file })), ...validate(overrides));
  if (problems.some(({ severity }) => severity === 'error')) return { file, problems };

  const config = withPortablePaths(merge(merge(defaults(own !== undefined), written), overrides)) as ResolvedConfig;
  config.source.include = [overrides, written].flatMap(({ source }) => toList(source?.include ?? [])).map(portable);
  if ((config.opts.destination as string | false) === false)
    Object.assign(config.opts, { destination: DESTINATION, noDestination: true });
  config.source.exclude = toList(config.source.exclude);
  return {
    config,
    file,
    typedocFiles: setup?.files,
    problems,
    namesDestination: Boolean(overrides.opts?.destination ?? written.opts?.destination),
  };
}
