import { createRequire } from 'node:module';
import path from 'node:path';
import { foldersUp, isFile, readJson, slashed } from '@docweave/files';
import type * as GetTsconfig from 'get-tsconfig';
import { select } from './conditions.js';
import { isRecord } from './manifest.js';
import { memoized } from './memoized.js';

/** A tsconfig.json or jsconfig.json with all that it extends. Its paths are absolute, and `paths` includes `baseUrl`. */
export interface Tsconfig {
  path: string;
  compilerOptions: Record<string, unknown> & { paths?: Record<string, string[]>; rootDirs?: string[] };
  files?: string[];
  include?: string[];
  exclude?: string[];
  references: string[];
}

type Settings = Pick<Tsconfig, 'compilerOptions' | 'files' | 'include' | 'exclude'> & { pathsFolder?: string };

const PATH_OPTIONS = ['baseUrl', 'declarationDir', 'outDir', 'rootDir', 'rootDirs', 'typeRoots'];

const library = (): typeof GetTsconfig => createRequire(import.meta.url)('get-tsconfig') as typeof GetTsconfig;
const stringsIn = (value: unknown): string[] => [value].flat().filter((each) => typeof each === 'string');

function jsonIn(file: string): Record<string, unknown> {
  const value = isFile(file) ? readJson(file, undefined, []) : undefined;
  return isRecord(value) ? value : {};
}

/** The file that `extends` names: by its path, or in an installed package. */
function extendedFile(name: string, folder: string): string | undefined {
  const spellings = (file: string): string[] => [file, `${file}.json`, path.join(file, 'tsconfig.json')];
  if (/^\.|^\/|^\w:/.test(name)) return spellings(path.resolve(folder, name)).find(isFile);
  const [, packageName = '', rest = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)/.exec(name) ?? [];
  return foldersUp(folder)
    .map((above) => path.join(above, 'node_modules', packageName))
    .flatMap((home) => {
      const { exports, tsconfig } = jsonIn(path.join(home, 'package.json'));
      const exported = select(isRecord(exports) ? exports[`.${rest}`] : !rest && exports, ['types', 'require', 'node']);
      return [
        ...stringsIn([exported, !rest && tsconfig]).map((file) => path.join(home, file)),
        ...spellings(home + rest),
      ];
    })
    .find(isFile);
}

/**
 * What a file and those that it extends say. get-tsconfig gives up on all of it where one is not installed, or is not
 * UTF-8, and a watch could not tell what it has read.
 */
function settingsOf(file: string, chain: readonly string[]): Settings {
  const { extends: extended, compilerOptions, ...own } = jsonIn(file);
  const folder = path.dirname(file);
  const absolute = (written: string): string =>
    path.resolve(folder, written.replaceAll('\\', '/').replace('${configDir}', path.dirname(chain[0] ?? file)));
  const options = { ...(isRecord(compilerOptions) && compilerOptions) };
  for (const key of PATH_OPTIONS)
    if (options[key])
      options[key] = key.endsWith('s') ? stringsIn(options[key]).map(absolute) : absolute(String(options[key]));
  const lists = (['files', 'include', 'exclude'] as const)
    .filter((key) => own[key])
    .map((key) => [key, stringsIn(own[key]).map(absolute)]);
  const parents = stringsIn(extended)
    .flatMap((name) => extendedFile(name.replaceAll('\\', '/'), folder) ?? [])
    .filter((parent) => parent !== file && !chain.includes(parent))
    .map((parent) => settingsOf(parent, [...chain, file]));
  const last: Settings = {
    ...Object.fromEntries(lists),
    compilerOptions: options,
    ...(options.paths ? { pathsFolder: folder } : {}),
  };
  return [...parents, last].reduce((all, next) => ({
    ...all,
    ...next,
    compilerOptions: { ...all.compilerOptions, ...next.compilerOptions },
  }));
}

/** Reads a tsconfig.json or jsconfig.json. What it extends need not be installed. */
export function readTsconfig(file: string): Tsconfig {
  const folder = path.dirname(file);
  const {
    pathsFolder = folder,
    compilerOptions: { baseUrl, paths, ...options },
    ...lists
  } = settingsOf(file, []);
  const patterns = Object.entries({ ...(baseUrl ? { '*': ['*'] } : {}), ...(isRecord(paths) && paths) });
  const absolute = (target: string): string =>
    slashed(path.resolve(String(baseUrl ?? pathsFolder), target.replaceAll('\\', '/').replace('${configDir}', folder)));
  // TypeScript refuses a pattern with several stars.
  const valid = patterns.filter(([pattern]) => pattern.split('*').length <= 2);
  const references = [jsonIn(file).references]
    .flat()
    .filter(isRecord)
    .map((each) => path.resolve(folder, String(each.path)));
  return {
    path: file,
    ...lists,
    compilerOptions: {
      ...options,
      paths: Object.fromEntries(valid.map(([pattern, targets]) => [pattern, stringsIn(targets).map(absolute)])),
    },
    references: references.map((each) => (isFile(each) ? each : path.join(each, 'tsconfig.json'))).filter(isFile),
  };
}

/** Whether a configuration's `files`, `include` and `exclude` take the sources in a folder. */
function covers({ path: file, files, include, exclude }: Tsconfig, folder: string): boolean {
  if (files?.some((each) => path.dirname(each) === folder)) return true;
  if (files && !include) return false;
  const config = { include: include?.map(slashed), exclude: exclude?.map(slashed) };
  return library().createFilesMatcher({ path: file, config }, true)(path.join(folder, 'source.ts')) !== undefined;
}

/**
 * Makes a function that gives the configuration of a folder's sources. It reads each file once.
 * @param named - One that goes before the nearest, for the folders that it includes.
 */
export function createTsconfigLookup(named?: string): (folder: string) => Tsconfig | undefined {
  const read = memoized(readTsconfig);
  const nearest: (folder: string) => Tsconfig | undefined = memoized((folder) => {
    const file = ['tsconfig.json', 'jsconfig.json'].map((name) => path.join(folder, name)).find(isFile);
    const above = path.dirname(folder);
    return file ? read(file) : above === folder || path.basename(above) === 'node_modules' ? undefined : nearest(above);
  });
  // As in an editor, a configuration that does not take a file, such as Vite's, leaves it to one of its references.
  return memoized((folder) => {
    if (named && covers(read(named), folder)) return read(named);
    const own = nearest(folder);
    const candidates = new Set(own?.references.length ? [own] : []);
    for (const candidate of candidates) {
      if (covers(candidate, folder)) return candidate;
      for (const reference of candidate.references) candidates.add(read(reference));
    }
    return own;
  });
}

/** The usual aliases for `src`, as `paths`. The file that defines them may be generated, or left out of a published package. */
export function usualAliasesIn(folder: string): Record<string, string[]> {
  const sources = [slashed(path.join(folder, 'src/*'))];
  return { '@/*': sources, '~/*': sources, 'src/*': sources, '$lib/*': [slashed(path.join(folder, 'src/lib/*'))] };
}
