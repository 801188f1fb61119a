import path from 'node:path';
import type { ParsedFile, PublicEntry, TagRegistry } from '@docweave/doclets';
import { type Diagnostic, isComponentFile, isDeclarationFile, noteRead, readText } from '@docweave/files';
import { type AnsweredFile, applyAnswers } from './answers/apply.js';
import type { Resolve } from './answers/import-types.js';
import { TextReader } from './answers/read-type.js';
import { COMPILER_PACKAGE, findCompiler } from './binary.js';
import { CheckerProcess } from './checker-process.js';
import { type Script, originOf, scriptOf } from './component-scripts.js';
import { exportedBy } from './exported.js';
import type { Memory } from './memory.js';
import { type Project, createProjectLookup } from './projects.js';
import type { Opened, Resolution } from './protocol.js';
import { type Asked, isGenericAlias, questionsAbout } from './questions.js';
import { resolutionsOf } from './resolutions.js';

/** Keeps a value from one run of docweave to the next. */
export interface Store {
  load(): unknown;
  save(kept: unknown): void;
  isOutdated?(): boolean;
}

/** What to infer types for. */
export interface InferenceOptions {
  entries: readonly PublicEntry[];
  /** The files that may be read. Declaration files among them may declare globals. */
  sources: readonly string[];
  /** Whether more is shown than what the entry points export and mention. */
  showsAll: boolean;
  resolve: Resolve;
  tags: TagRegistry;
  /** The path of a tsconfig.json that goes before the nearest. */
  tsconfig?: string;
  /** Present while watching. */
  memory?: Memory;
  /** @deprecated Types are not stored, so this is not used. */
  store?: Store;
  /** The path of TypeScript's native compiler. Default: the one installed with this package. */
  binary?: string;
  /** How many milliseconds the checker may take over one file. Default: 30 seconds. */
  timeout?: number;
}

const TIMEOUT_MS = 30_000;
const MOST_RESTARTS = 2;

/** @param files - Those that it failed on, where it has answered for the rest. */
const failed = (cause: string, files?: readonly string[]): Diagnostic => ({
  code: 'infer-failed',
  severity: 'warning',
  message: `Types are shown only as far as the source spells them out, since TypeScript's checker did not run through: ${cause}.`,
  hint: files
    ? `Only ${files.map((file) => path.basename(file)).join(' and ')} is affected. Mark the type that is too much for the checker @internal, or pass --no-infer.`
    : 'Install docweave with its optional dependencies, or pass --no-infer to do without.',
  ...(files && { file: files[0] }),
});

/** A file's questions, and their answers once they are asked. */
interface Inquiry {
  file: ParsedFile;
  text: string;
  script: Script;
  asked: Asked[];
  reply?: ReturnType<CheckerProcess['ask']>;
}

/** The questions of one build to TypeScript's checker. It starts at once, and works while the files are parsed. */
export class Inference {
  readonly #options: InferenceOptions;
  readonly #projectOf: (file: string) => Project;
  readonly #binary: string | undefined;
  #checker: CheckerProcess | undefined;
  /** The project that is opened first. Its files are asked about as soon as they are parsed. */
  readonly #first: Project | undefined;
  readonly #inquiries = new Map<ParsedFile, { inquiry: Inquiry; postponed: Asked[] }>();
  readonly #opened: Promise<Opened | undefined>[] = [];
  #resolutions: Resolution[] = [];
  #hasComponents = false;

  constructor(options: InferenceOptions) {
    const { entries, sources, binary = findCompiler() } = options;
    this.#binary = binary;
    this.#options = options;
    this.#projectOf = createProjectLookup(entries, options.tsconfig);
    const start = entries[0]?.file ?? sources[0];
    if (!binary || !start) return;
    this.#start(binary);
    this.#first = this.#projectOf(start);
    this.#open(this.#first, []);
  }

  #start(binary: string): CheckerProcess {
    return (this.#checker = this.#options.memory?.checker(binary) ?? new CheckerProcess(binary));
  }

  #open(project: Project, inquiries: readonly Inquiry[]): void {
    const { entries, sources, showsAll } = this.#options;
    const known = [...entries.map(({ file }) => file), ...(showsAll ? sources : sources.filter(isDeclarationFile))];
    const own = known.filter((file) => !isComponentFile(file) && this.#projectOf(file) === project);
    // Components take types from each other, whether or not those are asked about.
    const components = Array.from(inquiries.length ? this.#inquiries.values() : [], ({ inquiry }) => inquiry).filter(
      ({ file }) => isComponentFile(file.path),
    );
    const texts = [...new Map([...inquiries, ...components].map(({ script }) => [script.path, script.text]))];
    const roots = [...new Set([...own, ...texts.map(([file]) => file)])];
    const request = {
      roots,
      options: project.options,
      texts: texts.length ? texts : undefined,
      resolutions: this.#resolutions,
    };
    if (this.#checker) this.#opened.push(this.#checker.open(request));
  }

  #ask(inquiry: Inquiry): void {
    const { script, asked } = inquiry;
    const questions = asked.map(({ question }) => question);
    inquiry.reply = this.#checker?.ask({ file: script.path, length: script.text.length, questions });
  }

  /** Hears of each file as it is parsed. */
  readonly onParsed = (file: ParsedFile): void => {
    if (this.#inquiries.has(file)) return;
    const text = file.text ?? readText(file.path, undefined, []) ?? '';
    const all = questionsAbout(file, text, this.#options.showsAll);
    const inquiry = { file, text, script: scriptOf(file, text), asked: all.filter((each) => !isGenericAlias(each)) };
    this.#inquiries.set(file, { inquiry, postponed: all.filter(isGenericAlias) });
    this.#askEarly(inquiry);
  };

  #askEarly(inquiry: Inquiry): Inquiry {
    // Once a component's file is met, the first program is known to be of no use.
    this.#hasComponents ||= isComponentFile(inquiry.file.path);
    if (inquiry.asked.length && !this.#hasComponents && this.#projectOf(inquiry.file.path) === this.#first)
      this.#ask(inquiry);
    return inquiry;
  }

  /** All that is to be asked. Which generic aliases are exported, and so worth asking about, is known only now. */
  #allInquiries(files: readonly ParsedFile[]): Inquiry[] {
    const { entries, showsAll } = this.#options;
    for (const file of files) this.onParsed(file);
    const known = files.flatMap((file) => this.#inquiries.get(file) ?? []);
    const exported = known.some(({ postponed }) => postponed.length) ? exportedBy(entries, files) : undefined;
    const isWanted = ({ doclet: { longname, memberof = '' } }: Asked): boolean =>
      showsAll || exported?.has(longname) === true || (exported?.has(memberof) === true && !longname.includes('~'));
    const late = known.map(({ inquiry: { file, text, script }, postponed }) =>
      this.#askEarly({ file, text, script, asked: postponed.filter(isWanted) }),
    );
    return [...known.map(({ inquiry }) => inquiry), ...late].filter(({ asked }) => asked.length);
  }

  /** Asks, project by project, about the files that the first program lacks or has read differently. */
  async #answers(inquiries: readonly Inquiry[], reader: TextReader): Promise<AnsweredFile[]> {
    const waiting = new Map<Project, Inquiry[]>();
    const toConfirm = this.#opened.length === 1 ? this.#resolutions : [];
    const agreement = toConfirm.length ? this.#checker?.confirm(toConfirm) : undefined;
    // This thread has nothing else to do, and most of the work on an answer is to parse its types.
    for (const { reply } of inquiries) void reply?.then((answers) => reader.readAhead(answers));
    if ((await agreement) === false || this.#hasComponents) for (const inquiry of inquiries) inquiry.reply = undefined;
    for (const inquiry of inquiries) {
      const project = this.#projectOf(inquiry.file.path);
      if (!(await inquiry.reply) && !waiting.get(project)?.push(inquiry)) waiting.set(project, [inquiry]);
    }
    for (const [project, own] of waiting) {
      this.#open(project, own);
      for (const inquiry of own) this.#ask(inquiry);
    }
    return Promise.all(inquiries.map(async (inquiry) => ({ ...inquiry, answers: (await inquiry.reply) ?? [] })));
  }

  /** Where the checker hangs or crashes on one file, another takes over, and that file is read from its syntax. */
  async #answersDespiteFailures(
    inquiries: readonly Inquiry[],
    binary: string,
    reader: TextReader,
  ): Promise<{ answered: AnsweredFile[]; warning?: Diagnostic }> {
    const { timeout = TIMEOUT_MS } = this.#options;
    const skipped: string[] = [];
    for (let checker = this.#checker ?? this.#start(binary), cause = ''; ; checker = this.#start(binary)) {
      const answered = await checker.within(timeout, this.#answers(inquiries, reader));
      if (checker.failure === undefined)
        return { answered, warning: skipped.length ? failed(cause, skipped) : undefined };
      const culprit = inquiries.find(
        ({ script }, i) => script.path === checker.failedAt && !answered[i]?.answers.length,
      );
      if (!culprit || skipped.length === MOST_RESTARTS) return { answered: [], warning: failed(checker.failure) };
      cause = checker.failure;
      skipped.push(culprit.file.path);
      culprit.reply = Promise.resolve(culprit.asked.map(() => ({ failed: true })));
    }
  }

  /**
   * Gives the doclets of parsed files the types that they lack, and the files what `resolveFiles` needs to list members
   * and calls. A failure is one warning, and changes nothing else.
   */
  async fill(files: readonly ParsedFile[]): Promise<Diagnostic[]> {
    const inquiries = this.#allInquiries(files);
    if (inquiries.length === 0 || !this.#binary) {
      this.close();
      return inquiries.length ? [failed(`${COMPILER_PACKAGE} is not installed`)] : [];
    }
    const { resolve, tags } = this.#options;
    const reader = new TextReader(tags);
    const scripts = new Map(Array.from(this.#inquiries, ([file, { inquiry }]) => [file.path, inquiry.script.path]));
    this.#resolutions = resolutionsOf(files, (file) => scripts.get(file) ?? file);
    const { answered, warning } = await this.#answersDespiteFailures(inquiries, this.#binary, reader);
    const opened = (await Promise.all(this.#opened)).filter((each) => each !== undefined);
    this.close();
    const loaded = opened.flatMap((each) => each.files).flatMap((file) => [...new Set([file, originOf(file)])]);
    for (const file of [...loaded, ...opened.flatMap(({ sought }) => sought)]) noteRead(file);
    const textOf = (file: ParsedFile): string => this.#inquiries.get(file)?.inquiry.text ?? '';
    if (answered.length) applyAnswers(answered, { files, loaded, resolve, reader, textOf });
    return warning ? [warning] : [];
  }

  /** Stops the checker, unless a watch keeps it. `fill` does so by itself. */
  close(): void {
    if (!this.#options.memory) this.#checker?.stop();
  }
}
