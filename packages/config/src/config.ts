import type { Diagnostic } from '@docweave/files';
import type { AddressOptions } from '@docweave/typedoc-compat';

/** An access level, `undefined` for symbols that state none, or `all`. */
export type AccessFilter = 'package' | 'private' | 'protected' | 'public' | 'undefined' | 'all';

/** The ways to order members. Of several, the later ones settle ties. */
export const SORT_STRATEGIES = [
  'source-order',
  'alphabetical',
  'required-first',
  'visibility',
  'static-first',
  'instance-first',
] as const;
export type SortStrategy = (typeof SORT_STRATEGIES)[number];

/** The options that also have a command-line flag, under the flag's long name. */
export interface Opts {
  access?: AccessFilter | AccessFilter[];
  /** JsDoc Toolkit's `-a`: show uncommented functions and classes too. */
  allfunctions?: boolean;
  /** JsDoc Toolkit's `-n`: show only what comments name. */
  nocode?: boolean;
  /** JsDoc Toolkit's `-m`, `-S` and `-u`, which its templates act on. */
  multiples?: boolean;
  securemodules?: boolean;
  unique?: boolean;
  /** JsDoc Toolkit's `-q`: print only errors. */
  quiet?: boolean;
  /** JsDoc Toolkit's `-o`: the file that messages are added to. */
  logfile?: string;
  check?: boolean;
  /** Report what `check` finds, and write the site all the same. */
  lint?: boolean;
  /** Which symbols are shown, beside those that `access` and `private` choose. */
  show?: {
    /** Those with `@internal`. Default: false. */
    internal?: boolean;
    /** Private members. Default: false. */
    private?: boolean;
    protected?: boolean;
    /** Those without a comment. */
    undocumented?: boolean;
    /** What is inherited or re-exported from dependencies. */
    external?: boolean;
    /** The names of types that are not exported, and are to have no page. */
    except?: string[];
  };
  /** A tsconfig.json that goes before the nearest, for the files that it includes. */
  tsconfig?: string;
  /** True, or the lowest percentage that passes. */
  coverage?: boolean | number;
  'test-examples'?: boolean;
  debug?: boolean;
  /** False is for a JSDoc template that prints its result. */
  destination?: string | false;
  encoding?: string;
  explain?: boolean;
  /** Whether to show the types that TypeScript infers. Default: in the package view. */
  infer?: boolean;
  /** Whether to keep parses for the next run, or in which folder. Default: from 50 files. */
  cache?: boolean | string;
  /** Put each release's site in a folder of its own, with a menu that leads to the others. */
  'keep-versions'?: boolean;
  /** A Markdown file that gets the reference between its two markers. */
  into?: string;
  modules?: boolean;
  package?: string;
  pedantic?: boolean;
  private?: boolean;
  query?: string | Record<string, unknown>;
  readme?: string;
  recurse?: boolean;
  template?: string;
  tutorials?: string;
  /** Further folders of tutorials, as from a second `-u`. */
  'more-tutorials'?: string[];
  verbose?: boolean;
  /** Other keys are for templates and plugins. */
  [key: string]: unknown;
}

/** A configuration as users write it. Paths are relative to the working directory. */
export interface Config {
  /** The files that users import, in place of those that package.json declares: a list, or a file for each specifier. */
  entryPoints?: string | string[] | Record<string, string>;
  /** The packages to document, by folder, in place of a workspace's. Their paths are relative to that folder. */
  packages?: Record<string, { entryPoints?: string[]; readme?: string | false }>;
  /** The order of members and headings. In a list of headings, `*` stands for those that it does not name. */
  order?: {
    sort?: SortStrategy[];
    groups?: string[];
    categories?: string[];
    /** The heading of symbols without `@category`, where others beside them have one. */
    defaultCategory?: string;
    /** Put categories inside groups such as Classes. */
    categorizeByGroup?: boolean;
  };
  /** For each dependency, the URL of each name. `*` stands for any name, and the package `global` for globals. */
  externalLinks?: Record<string, Record<string, string>>;
  /** Keeps the addresses of TypeDoc's pages. */
  typedocAddresses?: AddressOptions;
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
  /** For each dependency, the URL of its site, and a copy of that site's `api.json` unless the package ships one. */
  externalDocs?: Record<string, string | { url: string; api?: string }>;
  /** `accept` names the changes that ask `--diff` for no bump, such as `Pot#size` or `kiln/glaze:mix`. */
  diff?: { accept?: string[] };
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
  /** Where the destination was given as false, it has its default and `noDestination` is set. */
  opts: Opts & { destination: string; encoding: string; noDestination?: true };
  tags: Required<NonNullable<Config['tags']>>;
  templates: { cleverLinks: boolean; monospaceLinks: boolean; [key: string]: unknown };
}

/** Something wrong with the configuration or the paths. */
export type Problem = Diagnostic;

/** Gives a JavaScript configuration its type, for completion and checks in an editor. */
export function defineConfig(config: Config): Config {
  return config;
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]';
export const toList = <T>(value: T | T[] | undefined): T[] =>
  value === undefined ? [] : Array.isArray(value) ? value : [value];
