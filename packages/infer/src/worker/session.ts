import path from 'node:path';
import type { Node } from 'typescript-7/ast';
import type { API, APIRequestGeneratorYield, Checker, Program } from 'typescript-7/sync';
import type { WorkerSetup } from '../protocol.js';
import { SourceText } from './source-text.js';

/**
 * A computation that puts requests to the checker. Those that run side by side, through `all`, share their round trips,
 * which is what makes thousands of requests affordable.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Each request has a reply of its own type.
export type Asking<Result> = Generator<APIRequestGeneratorYield, Result, any>;

/** The name of the platform, where a package's would stand. */
export const PLATFORM = '';

/** The package that a file is in, where that is an installed one. */
interface Installation {
  folder?: string;
  name?: string;
}

const INSTALLED = /^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/;

const comparable = (file: string): string => file.replaceAll('\\', '/').toLowerCase();

/** One program, and what has been learnt of it. */
export class Session {
  readonly checker: Checker;
  readonly optionsName: RegExp;
  readonly #libraryFolder: string;
  readonly #texts = new Map<Node, SourceText>();
  readonly #installations = new Map<string, Installation>();
  readonly #memos = new Map<unknown, Map<unknown, unknown>>();

  constructor(
    readonly api: API,
    readonly program: Program,
    { binary, optionsName }: WorkerSetup,
  ) {
    this.checker = program.getProject().checker;
    this.optionsName = optionsName;
    this.#libraryFolder = comparable(path.dirname(binary) + path.sep);
  }

  /** The text of the file that a node is in. */
  textAround(node: Node): SourceText {
    const file = node.getSourceFile();
    let text = this.#texts.get(file);
    if (!text) this.#texts.set(file, (text = new SourceText(file)));
    return text;
  }

  #installationOf(file: string): Installation {
    let found = this.#installations.get(file);
    if (found) return found;
    const spelled = comparable(file);
    const [folder, name] = spelled.startsWith(this.#libraryFolder)
      ? [this.#libraryFolder, PLATFORM]
      : (INSTALLED.exec(spelled) ?? []);
    this.#installations.set(file, (found = { folder, name }));
    return found;
  }

  /** The dependency that a file belongs to, or `PLATFORM`. A file of the same project as `home` has none. */
  packageOf(file: string, home: string): string | undefined {
    const { folder, name } = this.#installationOf(file);
    return folder === this.#installationOf(home).folder ? undefined : name;
  }

  /** Asks only the first time that `key` is met under `topic`. */
  *remembered<Result>(topic: unknown, key: unknown, ask: () => Asking<Result>): Asking<Result> {
    let known = this.#memos.get(topic);
    if (!known) this.#memos.set(topic, (known = new Map()));
    if (!known.has(key)) known.set(key, yield* ask());
    return known.get(key) as Result;
  }
}
