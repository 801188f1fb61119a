/** An access level, `undefined` for symbols that state none, or `all`. */
export type AccessFilter = 'package' | 'private' | 'protected' | 'public' | 'undefined' | 'all';

/** The options that also have a command-line flag, under the flag's long name. */
export interface Opts {
  access?: AccessFilter | AccessFilter[];
  /** JsDoc Toolkit's `-a`: show uncommented functions and classes too. */
  allfunctions?: boolean;
  /** JsDoc Toolkit's `-n`: show only what comments name. */
  nocode?: boolean;
  check?: boolean;
  /** True, or the lowest percentage that passes. */
  coverage?: boolean | number;
  'test-examples'?: boolean;
  debug?: boolean;
  destination?: string;
  encoding?: string;
  explain?: boolean;
  modules?: boolean;
  package?: string;
  pedantic?: boolean;
  private?: boolean;
  query?: string | Record<string, unknown>;
  readme?: string;
  recurse?: boolean;
  template?: string;
  tutorials?: string;
  verbose?: boolean;
  /** Other keys are for templates and plugins. */
  [key: string]: unknown;
}

/** A configuration as users write it. Paths are relative to the working directory. */
export interface Config {
  /** Names or paths of plugins, or the plugins themselves. */
  plugins?: (string | object)[];
  recurseDepth?: number;
  source?: {
    include?: string | string[];
    exclude?: string | string[];
    includePattern?: string | RegExp;
    excludePattern?: string | RegExp;
  };
  sourceType?: 'module' | 'script';
  opts?: Opts;
  /** The level of each rule of `--check`, by its code. Default: `error`. */
  checks?: Record<string, 'off' | 'warn' | 'error'>;
  /** Guides. A `preprocess` is a shell command that reads a guide and prints HTML; `timeout` is its limit in seconds. */
  docs?: {
    content?: { src: string; title?: string; preprocess?: string }[];
    preprocess?: string;
    resources?: string[];
    timeout?: number;
  };
  tags?: { allowUnknownTags?: boolean | string[]; dictionaries?: ('jsdoc' | 'closure')[] };
  templates?: { cleverLinks?: boolean; monospaceLinks?: boolean; [key: string]: unknown };
  /** Other keys are for templates and plugins. */
  [key: string]: unknown;
}

/** A valid configuration with every default filled in. */
export interface ResolvedConfig extends Config {
  plugins: (string | object)[];
  recurseDepth: number;
  source: { include: string[]; exclude: string[]; includePattern: string | RegExp; excludePattern: string | RegExp };
  sourceType: 'module' | 'script';
  opts: Opts & { destination: string; encoding: string };
  tags: Required<NonNullable<Config['tags']>>;
  templates: { cleverLinks: boolean; monospaceLinks: boolean; [key: string]: unknown };
}

/** Something wrong with the configuration or the paths. It has the shape of a docweave diagnostic. */
export interface Problem {
  code: string;
  severity: 'error' | 'warning';
  message: string;
  hint?: string;
  file?: string;
  line?: number;
  column?: number;
  snippet?: string;
}

/** Gives a JavaScript configuration its type, for completion and checks in an editor. */
export function defineConfig(config: Config): Config {
  return config;
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]';
export const toList = <T>(value: T | T[] | undefined): T[] =>
  value === undefined ? [] : Array.isArray(value) ? value : [value];
