import type { ResolvedConfig } from '@docweave/config';
import { type ParsedFile, type TagRegistry, TypeReader } from '@docweave/doclets';
import { type Diagnostic, readText } from '@docweave/files';
import { type FileOptions, parseFile } from '@docweave/parser';
import type { BuildCache } from '../cache/build-cache.js';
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
  cache?: BuildCache;
}

/** A file, and what it is called. */
export type NamedFile = { path: string } & Pick<FileOptions, 'moduleName' | 'relativePath'>;

/** oxc parses three times as fast as espree, but is slower to load. */
const MOST_FILES_FOR_ESPREE = 50;

/** Parses the files of one build. */
export class FileParser {
  readonly #parsing: Parsing;
  readonly #settings: Pick<FileOptions, 'encoding' | 'locals' | 'native' | 'sourceType'>;
  /** What all parses depend on. Which parser is tried first makes no difference. */
  readonly #sharedOptions: string;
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
    this.#sharedOptions = JSON.stringify([
      config.tags,
      config.opts.show?.internal,
      { ...this.#settings, native: undefined },
    ]);
  }

  readonly #advance = (file: string): void =>
    this.#parsing.onProgress?.({
      stage: 'parse',
      done: this.#done++,
      total: Math.max(this.#expected, this.#done),
      file,
    });

  /** What a file's parse depends on, besides its text. */
  #optionsOf(file: NamedFile): string {
    return JSON.stringify(file) + this.#sharedOptions;
  }

  /** A file's text and its key in the cache. One that is hard to read has neither, and is left to the parser. */
  #forCache(file: NamedFile): { text: string; key: string } | undefined {
    const { cache, hooks } = this.#parsing;
    if (!cache || hooks.hasPlugins) return undefined;
    const problems: Diagnostic[] = [];
    const text = readText(file.path, this.#settings.encoding, problems);
    return text === undefined || problems.length ? undefined : { text, key: cache.keyOf(text, this.#optionsOf(file)) };
  }

  /** @param isInput - False for a file that only lends its comments, of which plugins do not hear. */
  one(file: NamedFile, isInput = true): ParsedFile {
    const { hooks, tags, session, cache } = this.#parsing;
    const { path, ...names } = file;
    const settings = this.#settings;
    this.#advance(path);
    const parse = (text?: string): ParsedFile =>
      parseFile(path, {
        text,
        tags,
        types: this.#types,
        hooks: isInput ? hooks.file(path) : undefined,
        ...settings,
        ...names,
      });
    // A plugin may make a parse depend on anything, and may change what it gave.
    if (session && !settings.locals && !hooks.hasPlugins) return session.parsed(path, this.#optionsOf(file), parse);

    const { text, key } = this.#forCache(file) ?? {};
    const kept = key && cache?.parsed(key);
    if (kept) return Object.assign(kept, { text });
    const parsed = parse(text);
    if (key) cache?.keep(key, parsed);
    return parsed;
  }

  async all(files: NamedFile[]): Promise<ParsedFile[]> {
    const { config, hooks, session, cache } = this.#parsing;
    const isMostlyKnown = session !== undefined || (cache?.isEmpty === false && !hooks.hasPlugins);
    // Functions cannot be sent to another thread.
    const workers = hooks.joinsParsing || isMostlyKnown ? 0 : workerCount(files.length);
    if (workers < 1) return files.map((file) => this.one(file));

    const { parseInThreads } = await import('./threads/parse-in-threads.js');
    const read = files.map((file) => this.#forCache(file));
    const withTexts = files.map((file, i) => ({ ...file, text: read[i]?.text }));
    const job = {
      settings: this.#settings,
      tags: { ...config.tags, showsInternal: config.opts.show?.internal },
      files: withTexts,
    };
    const parsed = await parseInThreads(job, workers, this.#advance);
    parsed.forEach((file, i) => read[i] && cache?.keep(read[i].key, file));
    return parsed;
  }
}
