import type { ResolvedConfig } from '@docweave/config';
import { type ParsedFile, type TagRegistry, TypeReader } from '@docweave/doclets';
import { type FileOptions, parseFile } from '@docweave/parser';
import type { PluginHooks } from '../load/plugin-hooks.js';
import type { BuildOptions } from '../options.js';
import type { Session } from '../watch/session.js';
import { workerCount } from './threads/worker-count.js';

/** How the files of a build are parsed. */
export interface Parsing extends Pick<BuildOptions, 'onProgress'> {
  config: ResolvedConfig;
  hooks: PluginHooks;
  tags: TagRegistry;
  /** Present while watching. */
  session?: Session;
}

/** A file, and what it is called. */
export type NamedFile = { path: string } & Pick<FileOptions, 'moduleName' | 'relativePath'>;

const MOST_FILES_FOR_ESPREE = 50;

/** Parses the files of one build. */
export class FileParser {
  readonly #parsing: Parsing;
  readonly #settings: Pick<FileOptions, 'encoding' | 'locals' | 'native' | 'sourceType'>;
  readonly #types = new TypeReader();
  readonly #expected: number;
  #done = 0;

  /** @param expected - About how many files there will be. */
  constructor(parsing: Parsing, expected: number) {
    const { config, hooks } = parsing;
    this.#parsing = parsing;
    this.#expected = expected;
    this.#settings = {
      locals: hooks.locals || config.opts.explain === true,
      native: expected > MOST_FILES_FOR_ESPREE || undefined,
      sourceType: config.sourceType,
      encoding: config.opts.encoding,
    };
  }

  readonly #advance = (file: string): void =>
    this.#parsing.onProgress?.({
      stage: 'parse',
      done: this.#done++,
      total: Math.max(this.#expected, this.#done),
      file,
    });

  /** @param isInput - False for a file that only lends its comments, of which plugins do not hear. */
  one({ path, ...names }: NamedFile, isInput = true): ParsedFile {
    const { config, hooks, tags, session } = this.#parsing;
    const settings = this.#settings;
    this.#advance(path);
    const parse = (): ParsedFile =>
      parseFile(path, {
        ...settings,
        ...names,
        tags,
        types: this.#types,
        hooks: isInput ? hooks.file(path) : undefined,
      });
    // A plugin may make a parse depend on anything, and may change what it gave.
    if (!session || settings.locals || hooks.hasPlugins) return parse();
    return session.parsed(path, JSON.stringify([names, config.tags, settings]), parse);
  }

  async all(files: NamedFile[]): Promise<ParsedFile[]> {
    const { config, hooks, session } = this.#parsing;
    // Functions cannot be sent to another thread.
    const workers = hooks.joinsParsing || session ? 0 : workerCount(files.length);
    if (workers < 1) return files.map((file) => this.one(file));
    const { parseInThreads } = await import('./threads/parse-in-threads.js');
    return parseInThreads({ settings: this.#settings, tags: config.tags, files }, workers, this.#advance);
  }
}
