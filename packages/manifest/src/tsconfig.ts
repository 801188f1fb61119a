import { createRequire } from 'node:module';
import path from 'node:path';
import { isFile, readJson } from '@docweave/files';
import type * as GetTsconfig from 'get-tsconfig';
import { isRecord } from './manifest.js';

const library = (): typeof GetTsconfig => createRequire(import.meta.url)('get-tsconfig') as typeof GetTsconfig;

/** Reads a tsconfig.json or jsconfig.json with what it extends. */
export function readTsconfig(file: string): GetTsconfig.TsConfigResult {
  try {
    return { path: file, config: library().parseTsconfig(file) };
  } catch {
    // What it extends may not be installed. Its own settings still hold.
    const own = readJson(file, undefined, []);
    return { path: file, config: isRecord(own) ? own : {} };
  }
}

/** Gives the paths that `paths` and `baseUrl` make of a specifier. */
export type PathsMatcher = (specifier: string) => string[];

/** Finds the matcher of the configuration nearest to a folder, reading each configuration once. */
export function createPathsLookup(): (folder: string) => PathsMatcher | undefined {
  const known = new Map<string, PathsMatcher | undefined>();
  function find(folder: string): PathsMatcher | undefined {
    const file = ['tsconfig.json', 'jsconfig.json'].map((name) => path.join(folder, name)).find(isFile);
    if (!file)
      return folder === path.dirname(folder) || path.basename(folder) === 'node_modules'
        ? undefined
        : lookUp(path.dirname(folder));
    const own = readTsconfig(file);
    // A configuration that only lists references, as Vite's does, leaves its paths to them.
    const referenced = (own.config.references ?? [])
      .map((reference) => path.resolve(folder, reference.path))
      .filter(isFile);
    try {
      return (
        library().createPathsMatcher(own) ??
        referenced.map((each) => library().createPathsMatcher(readTsconfig(each))).find(Boolean) ??
        undefined
      );
    } catch {
      // TypeScript refuses such paths too.
      return undefined;
    }
  }
  function lookUp(folder: string): PathsMatcher | undefined {
    if (!known.has(folder)) known.set(folder, find(folder));
    return known.get(folder);
  }
  return lookUp;
}
