import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Run } from './run.js';

/** The folders that a template or plugin may be named from: the working directory, then the configuration's. */
function searchFolders({ cwd, configFile }: Run): string[] {
  return [...new Set([cwd, ...(configFile ? [path.dirname(configFile)] : [])])];
}

/** The paths that a name may stand for: beside a search folder, or in a node_modules at or above it. */
export function candidatePaths(name: string, run: Run): string[] {
  const folders = searchFolders(run);
  const installed = /^[./]/.test(name)
    ? []
    : folders.flatMap((folder) => createRequire(path.join(folder, 'index.js')).resolve.paths('any-package') ?? []);
  return [...folders, ...installed].map((folder) => path.resolve(folder, name));
}

function mainOf(exports: unknown): string | undefined {
  if (typeof exports !== 'object' || exports === null) return typeof exports === 'string' ? exports : undefined;
  const conditions = exports as Record<string, unknown>;
  return ['.', 'node', 'import', 'default', 'require'].map((key) => mainOf(conditions[key])).find(Boolean);
}

/** The module that a path stands for: itself, itself with an ending, or the entry of the package it is. */
export function moduleAt(target: string): string | undefined {
  const isFile = (file: string): boolean => fs.existsSync(file) && fs.statSync(file).isFile();
  const withEndings = (stem: string): string[] => ['', '.js', '.mjs', '.cjs'].map((ending) => stem + ending);
  const manifestPath = path.join(target, 'package.json');
  const manifest = (isFile(manifestPath) ? createRequire(manifestPath)(manifestPath) : {}) as {
    exports?: unknown;
    main?: string;
  };
  const main = path.join(target, mainOf(manifest.exports) ?? manifest.main ?? 'index');
  const found = [target, main, path.join(main, 'index')].flatMap(withEndings).find(isFile);
  return found && fs.realpathSync(found);
}

/** Imports a module as it is now on disk, and gives its default export, or else all its exports. */
export async function importDefault(file: string): Promise<unknown> {
  Reflect.deleteProperty(createRequire(file).cache, file);
  const loaded = (await import(`${pathToFileURL(file).href}?${fs.statSync(file).mtimeMs}`)) as {
    default?: { default?: unknown };
  };
  return loaded.default?.default ?? loaded.default ?? loaded;
}
