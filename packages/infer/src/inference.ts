import { type ParsedFile, type PublicEntry, type TagRegistry, TypeReader } from '@docweave/doclets';
import { type Diagnostic, isDeclarationFile, readText } from '@docweave/files';
import type { Output } from './compiler.js';
import { Doubt } from './doubt.js';
import { fillFile } from './fill.js';
import { gapsIn } from './gaps.js';
import type { Resolve } from './import-types.js';
import type { Memory } from './memory.js';
import { type Project, createProjectLookup } from './projects.js';
import { ExportTracker, withPublicGaps } from './public-gaps.js';
import { type RunOptions, createRunner } from './runs.js';
import { type Store, StoredOutputs } from './store.js';

/** What to infer types for. */
export interface InferenceOptions extends RunOptions {
  entries: readonly PublicEntry[];
  /** The files that may be read. Declaration files among them may declare globals. */
  sources: readonly string[];
  /** Whether more is shown than what the entry points export and mention. */
  showsAll: boolean;
  resolve: Resolve;
  tags: TagRegistry;
  /** Present while watching. */
  memory?: Memory;
  /** Keeps the compiler's output for the next run. */
  store?: Store;
}

const failed = (cause: string): Diagnostic => ({
  code: 'infer-failed',
  severity: 'warning',
  message: `Types that the source leaves out are not shown, since TypeScript's compiler did not run through: ${cause}.`,
  hint: 'Install docweave with its optional dependencies, or pass --no-infer to do without.',
});

/** The inference of one build. */
export class Inference {
  readonly #options: InferenceOptions;
  readonly #projectOf: (file: string) => Project;
  readonly #run: ReturnType<typeof createRunner>;
  readonly #tracker: ExportTracker;
  /** For each project in which an export lacks a type: a way to its run's output. */
  readonly #early = new Map<Project, () => Promise<Output>>();
  readonly #stored: StoredOutputs | undefined;
  readonly #texts = new Map<ParsedFile, string>();

  constructor(options: InferenceOptions) {
    this.#options = options;
    this.#projectOf = createProjectLookup(options.entries);
    this.#run = createRunner(options);
    this.#stored = options.store && new StoredOutputs(options.store);
    this.#tracker = new ExportTracker(options.entries, (file) => {
      const project = this.#projectOf(file);
      if (this.#early.has(project)) return;
      let run: Promise<Output> | undefined;
      this.#early.set(project, () => (run ??= this.#compile(project, [file])));
    });
  }

  readonly #textOf = (file: ParsedFile): string => {
    if (!this.#texts.has(file)) this.#texts.set(file, file.text ?? readText(file.path, undefined, []) ?? '');
    return this.#texts.get(file) ?? '';
  };

  #compile(project: Project, files: readonly string[]): Promise<Output> {
    const { entries, sources } = this.#options;
    const context = [...entries.map(({ file }) => file), ...sources.filter(isDeclarationFile)];
    return this.#run(project, [...new Set([...context.filter((file) => this.#projectOf(file) === project), ...files])]);
  }

  /**
   * Hears of each file as it is parsed and its imports are resolved. The first export without a type starts the
   * compiler, unless an earlier result may serve.
   */
  readonly onParsed = (file: ParsedFile): void => {
    if (this.#options.showsAll) return;
    this.#tracker.add(file);
    if (!this.#options.memory && !this.#stored?.mayHold) for (const start of this.#early.values()) void start();
  };

  /** Waits for the runs that began early, and makes one for each project that still has types to find. */
  async #outputs(incomplete: readonly ParsedFile[], files: readonly ParsedFile[]): Promise<Output[]> {
    const early = await Promise.all([...this.#early.values()].map((output) => output()));
    if (early.some(({ failure }) => failure)) return early;
    const loaded = new Set(early.flatMap((output) => output.loaded));
    const isDone = ({ path }: ParsedFile): boolean =>
      early.some(({ declarations }) => declarations.has(path)) || (loaded.has(path) && !path.includes('node_modules'));
    let rest = incomplete.filter((file) => !isDone(file));
    if (rest.length > 0 && !this.#options.showsAll) rest = withPublicGaps(rest, files, this.#options.entries);
    const groups = new Map<Project, string[]>();
    for (const { path } of rest)
      if (!groups.get(this.#projectOf(path))?.push(path)) groups.set(this.#projectOf(path), [path]);
    return [...early, ...(await Promise.all([...groups].map(([project, paths]) => this.#compile(project, paths))))];
  }

  /** Gives the doclets of parsed files the types that they lack. A failure is one warning, and changes nothing else. */
  async fill(files: readonly ParsedFile[]): Promise<Diagnostic[]> {
    const { memory, resolve, showsAll, tags, entries, sources } = this.#options;
    const incomplete = files.filter((file) => gapsIn(file).length > 0);
    const compile = (): Promise<Output[]> => this.#outputs(incomplete, files);
    const inputs = (): string[] => [
      JSON.stringify([showsAll, entries, ...new Set(files.map(({ path }) => this.#projectOf(path)))]),
      JSON.stringify(sources.filter(isDeclarationFile)),
      ...files.flatMap((file) => [file.path, this.#textOf(file)]),
    ];
    const outputs = await (memory?.outputs(inputs(), compile) ??
      this.#stored?.outputs(inputs(), files, compile) ??
      compile());

    const textOf = this.#textOf;
    const filling = { tags, types: new TypeReader(), doubt: new Doubt(files, outputs, textOf), resolve, textOf };
    for (const file of incomplete) {
      // A package that imports its sibling compiles it too, but with options that are not the sibling's own.
      const having = outputs.filter(({ declarations }) => declarations.has(file.path));
      const own = having.length > 1 ? JSON.stringify(this.#projectOf(file.path)) : undefined;
      const output = having.find(({ project }) => JSON.stringify(project) === own) ?? having[0];
      if (output) fillFile(file, output.declarations.get(file.path) ?? '', filling);
    }
    return outputs.flatMap(({ failure }) => (failure ? failed(failure) : [])).slice(0, 1);
  }
}
