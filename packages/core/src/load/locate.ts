import fs from 'node:fs';
import Module, { createRequire } from 'node:module';
import path from 'node:path';
import { importAnew, isFile } from '@docweave/files';
import type { Settings } from '../settings.js';

/** Where names are looked up from. */
export type Home = Pick<Settings, 'configFile' | 'cwd'>;

/** The folders that a template or plugin may be named from: the working directory, then the configuration's. */
function searchFolders({ cwd, configFile }: Home): string[] {
  return [...new Set([cwd, ...(configFile ? [path.dirname(configFile)] : [])])];
}

interface PlugAndPlay {
  findPnpApi?(file: string): { resolveToUnqualified(request: string, issuer: string): string | null } | null;
}

/** Where a package may be installed for a folder. Yarn's Plug'n'Play has no node_modules, and must be asked. */
function installedPaths(name: string, folder: string): string[] {
  const issuer = path.join(folder, 'index.js');
  const usual = (createRequire(issuer).resolve.paths('any-package') ?? []).map((each) => path.resolve(each, name));
  try {
    const mapped = (Module as PlugAndPlay).findPnpApi?.(issuer)?.resolveToUnqualified(name, issuer);
    return mapped ? [path.resolve(mapped), ...usual] : usual;
  } catch {
    // Yarn throws for a name that is no dependency.
    return usual;
  }
}

/** The paths that a name may stand for: beside a search folder, or among the packages installed for it. */
export function candidatePaths(name: string, home: Home): string[] {
  const folders = searchFolders(home);
  const installed = /^[./]/.test(name) ? [] : folders.flatMap((folder) => installedPaths(name, folder));
  return [...folders.map((folder) => path.resolve(folder, name)), ...installed];
}

function mainOf(exports: unknown): string | undefined {
  if (typeof exports !== 'object' || exports === null) return typeof exports === 'string' ? exports : undefined;
  const conditions = exports as Record<string, unknown>;
  return ['.', 'node', 'import', 'default', 'require'].map((key) => mainOf(conditions[key])).find(Boolean);
}

/** The module that a path stands for: itself, itself with an ending, or the entry of the package it is. */
export function moduleAt(target: string): string | undefined {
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

/** A module's default export, or else all its exports. Compiled to CommonJS, it has that one level further down. */
export function defaultOf(loaded: object): unknown {
  const { default: exported } = loaded as { default?: { default?: unknown } };
  return exported?.default ?? exported ?? loaded;
}

/** Imports a module as it is now on disk, and gives its default export. */
export const importDefault = (file: string): Promise<unknown> => importAnew(file).then(defaultOf);
