import fs from 'node:fs';
import path from 'node:path';
import { type Doclet, type ParsedFile, namepathSteps, sourcePathOf } from '@docweave/doclets';
import { isFile } from '@docweave/files';
import type { PreparedExample } from './code/prepare.js';
import type { Job } from './job.js';

type Home = Pick<Job, 'entries' | 'packageName'>;

const INDEX_FILES = ['index.ts', 'index.mts', 'index.mjs', 'index.js', 'index.cjs'];

const bareNameOf = (file: string): string => path.basename(file).replace(/\..*/, '');
const camelCased = (name: string): string =>
  name.replace(/^@.*\//, '').replace(/[-.](\w)/g, (_, letter: string) => letter.toUpperCase());

function readManifest(folder: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'))) as Record<string, unknown>;
  } catch {
    return {};
  }
}

/** The file that `exports` gives to an import of the package itself. */
function targetOf(exports: unknown): unknown {
  if (typeof exports !== 'object' || exports === null) return exports;
  const conditions = exports as Record<string, unknown>;
  return targetOf(conditions['.'] ?? conditions.import ?? conditions.node ?? conditions.default);
}

/** The code that examples are written for: where its names come from, and what it is called. */
export class Library {
  readonly #homes = new Map<string, Home>();
  readonly #providers = new Map<string, [file: string, exported: string]>();
  /** The parents that comments name in `@memberof`. */
  readonly #parents = new Set<string>();
  readonly #files: ReadonlyMap<string, ParsedFile>;

  constructor(files: readonly ParsedFile[]) {
    this.#files = new Map(files.map((file) => [file.path, file]));
    for (const file of files) {
      for (const [exported, longname] of file.exports) {
        const isWhole = exported === 'default' || exported === '*';
        for (const name of isWhole ? [bareNameOf(file.path), namepathSteps(longname).at(-1) ?? ''] : [exported])
          if (!this.#providers.has(name)) this.#providers.set(name, [file.path, isWhole ? 'default' : exported]);
      }
      for (const { comment } of file.doclets) {
        const parent = /@memberof!?\s+([\w$]+)\s/i.exec(comment ?? '')?.[1];
        if (parent) this.#parents.add(parent);
      }
    }
  }

  #homeOf(folder: string): Home {
    let home = this.#homes.get(folder);
    if (home) return home;
    const indexes = INDEX_FILES.map((name) => path.join(folder, name)).filter(isFile);
    const index = indexes.find((file) => this.#files.has(file)) ?? indexes[0];
    const { name, exports, main, module } = readManifest(folder);
    if (typeof name === 'string') {
      const targets = [targetOf(exports), main, module].filter((target) => typeof target === 'string');
      const entry = targets.map((target) => path.resolve(folder, target)).find(isFile);
      home = { entries: [entry ?? index ?? []].flat(), packageName: name };
    } else {
      const above = folder === path.dirname(folder) ? { entries: [] } : this.#homeOf(path.dirname(folder));
      // Outside a package, a file that is not being documented may be anybody's.
      const isOurs = index !== undefined && (above.packageName !== undefined || this.#files.has(index));
      home = { ...above, entries: isOurs ? [index, ...above.entries] : above.entries };
    }
    this.#homes.set(folder, home);
    return home;
  }

  /** Adds to an example where its names are to be found. */
  jobFor(example: PreparedExample, doclet: Doclet, parent: Doclet | undefined): Job {
    const documented = sourcePathOf(doclet) ?? '';
    // Declarations describe the script beside them.
    const file = documented.replace(/\.d\.([cm]?)ts$/, '.$1js');
    const home = this.#homeOf(path.dirname(file));
    const exported = [...(this.#files.get(documented)?.exports.values() ?? [])];
    const root = namepathSteps(doclet.longname)[0] ?? '';
    // The parent in `@memberof R` is this file's export only if the file says so.
    const isForeign =
      this.#parents.has(root) && !exported.includes(root) && parent?.meta?.filename !== doclet.meta?.filename;
    const ownNames = [doclet.localName, parent?.localName, isForeign ? doclet.name : root, bareNameOf(file)];
    const libraryNames = [...this.#parents, camelCased(home.packageName ?? '')];
    return {
      ...example,
      ...home,
      file,
      symbol: doclet.name,
      ownNames: ownNames.filter((name) => name !== undefined),
      libraryNames: example.freeNames.map(([name]) => name).filter((name) => libraryNames.includes(name)),
      providers: example.freeNames.flat(2).flatMap((name): Job['providers'] => {
        const provider = this.#providers.get(name);
        return provider ? [[name, ...provider]] : [];
      }),
    };
  }
}
