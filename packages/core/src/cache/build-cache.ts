import { hash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ParsedFile } from '@docweave/doclets';
import type { Settings } from '../settings.js';
import { CacheFile, attempt } from './cache-file.js';

const OWN_NAME = /^[\da-f]{24}\.docweave-cache(\.\d+-\w*)?$/;
const MOST_FILES = 40;

const digestOf = (content: string | Buffer): string => hash('sha256', content).slice(0, 24);

function defaultFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return path.join(XDG_CACHE_HOME || LOCALAPPDATA || path.join(os.homedir(), '.cache'), 'docweave');
}

/** Tells releases apart by their code, since each package has a version of its own and a checkout has none. */
function codeDigest(): string {
  const { resolve } = createRequire(import.meta.url);
  // Under Plug'n'Play the umbrella's packages have no names. There they all lie below a path that holds its checksum.
  const readers = ['doclets', 'files', 'parser'].flatMap((name) => attempt(() => resolve(`@docweave/${name}`)) ?? []);
  const own = fileURLToPath(import.meta.url);
  return digestOf([own, process.version, ...[own, ...readers].map((file) => digestOf(fs.readFileSync(file)))].join());
}

/** Removes all but the files that were used last. */
function clearAway(folder: string): void {
  const names = fs.readdirSync(folder).filter((name) => OWN_NAME.test(name));
  if (names.length <= MOST_FILES) return;
  const files = names.map((name) => path.join(folder, name)).map((file) => ({ file, used: fs.statSync(file).mtimeMs }));
  for (const { file } of files.sort((a, b) => b.used - a.used).slice(MOST_FILES)) fs.rmSync(file, { force: true });
}

/** The parses that a build leaves for the next one of the same project. */
export class BuildCache {
  readonly #folder: string;
  readonly #file: CacheFile;
  readonly #code = codeDigest();

  private constructor({ cwd, configFile, config: { opts, source } }: Settings) {
    this.#folder = typeof opts.cache === 'string' ? path.resolve(cwd, opts.cache) : defaultFolder();
    // A shell's glob names other files as they come and go, so only the first path tells builds apart.
    const name = digestOf(JSON.stringify([cwd, configFile, source.include[0], opts.explain, opts.modules]));
    this.#file = new CacheFile(path.join(this.#folder, `${name}.docweave-cache`));
  }

  static open(settings: Settings): BuildCache | undefined {
    return attempt(() => new BuildCache(settings));
  }

  get isEmpty(): boolean {
    return this.#file.isEmpty;
  }

  /** @param options - All else that the parse depends on. */
  keyOf(text: string, options: string): string {
    return digestOf(text) + digestOf(this.#code + options);
  }

  parsed(key: string): ParsedFile | undefined {
    return this.#file.get(key) as ParsedFile | undefined;
  }

  keep(key: string, file: ParsedFile): void {
    // Whether a file is too large or too deep depends on the machine.
    if (file.diagnostics.some(({ severity }) => severity === 'error')) return;
    this.#file.set(key, { ...file, text: undefined });
  }

  close(): void {
    if (this.#file.close()) attempt(() => clearAway(this.#folder));
  }
}
