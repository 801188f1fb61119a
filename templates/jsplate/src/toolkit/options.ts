import path from 'node:path';

/** The keys of docweave's `opts` that Toolkit's flags set. */
export interface Opts {
  access?: unknown;
  allfunctions?: boolean;
  encoding?: string;
  logfile?: string;
  multiples?: boolean;
  nocode?: boolean;
  private?: boolean;
  quiet?: boolean;
  recurse?: boolean;
  securemodules?: boolean;
  unique?: boolean;
  verbose?: boolean;
}

/** The guides of the configuration. */
export interface Docs {
  content?: { src: string; preprocess?: string }[];
  preprocess?: string;
  timeout?: number;
}

/** The resolved configuration, as far as the host reads it. */
interface Config {
  opts?: Opts;
  docs?: Docs;
  recurseDepth?: number;
  source?: { include?: string[] };
}

export const optsOf = (config: object): Opts => (config as Config).opts ?? {};
export const docsOf = (config: object): Docs | undefined => (config as Config).docs;

/** A guide's own preprocessor wins over the common one. jsdoc-simple promises that, but asks for the common one first. */
function withOwnPreprocessors(docs: Docs): Docs {
  if (docs.content?.every(({ preprocess }) => preprocess === undefined) !== false) return docs;
  const { preprocess, ...rest } = docs;
  return { ...rest, content: docs.content.map((guide) => ({ ...guide, preprocess: guide.preprocess ?? preprocess })) };
}

/** What the host has worked out by itself. */
interface Settled {
  folder: string;
  destination: string;
  srcFiles: string[];
  options: { D?: object; outputSourceFiles?: boolean };
}

/** Toolkit's `JSDOC.opt`: its flags by letter, and every other key of the configuration. */
export interface ToolkitOptions extends Record<string, unknown> {
  s: boolean;
  srcFiles: string[];
}

export function toolkitOptions(config: Config, { folder, destination, srcFiles, options }: Settled): ToolkitOptions {
  const { opts = {}, docs, recurseDepth, source } = config;
  const own = new Set(['plugins', 'recurseDepth', 'source', 'sourceType', 'opts', 'tags', 'templates']);
  return {
    ...Object.fromEntries(Object.entries(config).filter(([key]) => !own.has(key))),
    ...(docs && { docs: withOwnPreprocessors(docs) }),
    _: source?.include?.length ? source.include : srcFiles,
    D: options.D ?? {},
    S: opts.securemodules,
    a: opts.allfunctions,
    d: destination + path.sep,
    e: 'utf-8',
    m: opts.multiples,
    n: opts.nocode,
    o: opts.logfile,
    p: opts.private,
    q: opts.quiet,
    r: opts.recurse ? recurseDepth : 1,
    s: options.outputSourceFiles === false,
    t: folder + path.sep,
    u: opts.unique,
    v: opts.verbose,
    srcFiles,
  };
}
