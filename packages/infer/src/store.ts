import fs from 'node:fs';
import path from 'node:path';
import type { ParsedFile } from '@docweave/doclets';
import { isDeclarationFile, scanFolder, statOf } from '@docweave/files';
import type { Output } from './compiler.js';
import { packageOf } from './doubt.js';
import { foldersUp } from './projects.js';

/** Keeps a value from one run of docweave to the next. */
export interface Store {
  /** What the same release last saved, if anything. */
  load(): unknown;
  save(kept: unknown): void;
  /** Whether a source is already known to have changed since. */
  isOutdated?(): boolean;
}

/** The compiler's outputs, and a digest of all that they came from. */
interface Kept {
  digest: string;
  outputs: Output[];
}

const DEEPEST_DECLARATIONS = 5;

function stampOf(file: string): string {
  const stats = statOf(file);
  return stats ? `${fs.realpathSync.native(file)} ${stats.size} ${stats.ctimeMs}` : '';
}

/** Where the compiler looks for what the project does not have itself. Something may be put there later. */
function searchedFor(files: readonly ParsedFile[], outputs: readonly Output[]): Set<string> {
  const places = new Set<string>();
  const wanted = new Map<string, Set<string>>();
  for (const { path: file, specifiers = [], resolved } of files) {
    const folder = path.dirname(file);
    const names = wanted.get(folder) ?? new Set(outputs.flatMap(({ project }) => project.options.types as string[]));
    wanted.set(folder, names);
    for (const specifier of specifiers.filter((each) => !resolved?.has(each))) {
      if (specifier.startsWith('.')) places.add(path.resolve(folder, specifier));
      else names.add(packageOf(specifier));
    }
  }
  for (const [folder, names] of wanted)
    for (const installed of foldersUp(folder).map((each) => path.join(each, 'node_modules')))
      for (const name of fs.existsSync(installed) ? names : [])
        places.add(path.join(installed, name)).add(path.join(installed, '@types', name.replace(/^@(.*)\//, '$1__')));
  return places;
}

/** A linked package that is built later gets its declarations with no other sign. */
function presenceOf(place: string, loadedFolders: ReadonlySet<string>): string {
  if (!statOf(place)) return '';
  const real = fs.realpathSync.native(place);
  if (loadedFolders.has(real) || !statOf(real)?.isDirectory()) return real;
  return (
    real +
    scanFolder(real, DEEPEST_DECLARATIONS, () => false, [])
      .files.filter(isDeclarationFile)
      .join()
  );
}

/**
 * A digest of all that some outputs depend on: the project's files by their text, and all else that the compiler read
 * or missed by its state on disk.
 * @param inputs - The options and the texts.
 */
function digestOf(inputs: readonly string[], files: readonly ParsedFile[], outputs: readonly Output[]): string {
  const own = new Set(files.map((file) => file.path));
  const loaded = outputs.flatMap((output) => output.loaded);
  const folders = new Set([...new Set(loaded.map((file) => path.dirname(file)))].flatMap(foldersUp));
  const manifests = [...folders].map((folder) => path.join(folder, 'package.json')).filter((file) => statOf(file));
  const surroundings = [
    ...loaded.filter((file) => !own.has(file)).map(stampOf),
    ...manifests.map((file) => file + fs.readFileSync(file, 'utf8')),
    ...Array.from(searchedFor(files, outputs), (place) => presenceOf(place, folders)),
  ];
  const digest = process.getBuiltinModule('node:crypto').createHash('sha256');
  for (const part of [...inputs, ...surroundings]) digest.update(`${part.length} `).update(part);
  return digest.digest('hex');
}

/** The compiler's outputs from one run of docweave to the next. */
export class StoredOutputs {
  readonly #store: Store;
  readonly #kept: Kept | undefined;

  constructor(store: Store) {
    this.#store = store;
    this.#kept = store.load() as Kept | undefined;
  }

  /** Whether the kept outputs may still hold. That they do can be told only after the parse. */
  get mayHold(): boolean {
    return this.#kept !== undefined && !this.#store.isOutdated?.();
  }

  /** The outputs that were kept, if they still hold, or else new ones, which are kept in turn. */
  async outputs(
    inputs: readonly string[],
    files: readonly ParsedFile[],
    compile: () => Promise<Output[]>,
  ): Promise<Output[]> {
    const digestFor = (outputs: Output[]): string | undefined => {
      try {
        return digestOf(inputs, files, outputs);
      } catch {
        // A file cannot be read, or went away while it was looked at.
        return undefined;
      }
    };
    if (this.#kept && this.#kept.digest === digestFor(this.#kept.outputs)) return this.#kept.outputs;
    const outputs = await compile();
    const digest = outputs.some(({ failure }) => failure) ? undefined : digestFor(outputs);
    if (digest) this.#store.save({ digest, outputs } satisfies Kept);
    return outputs;
  }
}
