import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { PublicEntry } from '@docweave/doclets';
import { readJson } from '@docweave/files';
import type * as GetTsconfig from 'get-tsconfig';

type Options = NonNullable<GetTsconfig.TsConfigJson['compilerOptions']>;

/** Files that are compiled with the same options. */
export interface Project {
  options: Record<string, unknown>;
}

/** The options that change what is inferred. The rest say what to write and where, or are gone from TypeScript 7. */
const KEPT = [
  'customConditions',
  'exactOptionalPropertyTypes',
  'experimentalDecorators',
  'jsxImportSource',
  'moduleSuffixes',
  'noImplicitAny',
  'noImplicitThis',
  'noUncheckedIndexedAccess',
  'strict',
  'strictBindCallApply',
  'strictNullChecks',
] as const;

/** The API takes enums as numbers: `esnext`, `preserve`, `bundler` and `preserve`. */
const FIXED = {
  target: 99,
  module: 200,
  moduleResolution: 100,
  jsx: 1,
  allowJs: true,
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
  noEmit: true,
};

/** A folder and all those above it. */
function foldersUp(folder: string): string[] {
  const above = path.dirname(folder);
  return above === folder ? [folder] : [folder, ...foldersUp(above)];
}

function optionsIn(file: string): Options {
  try {
    const { parseTsconfig } = createRequire(import.meta.url)('get-tsconfig') as typeof GetTsconfig;
    return parseTsconfig(file).compilerOptions ?? {};
  } catch {
    // What it extends may not be installed. Its own settings still hold.
    return (readJson(file, undefined, []) as GetTsconfig.TsConfigJson | undefined)?.compilerOptions ?? {};
  }
}

const strings = (list: unknown): string[] => [list].flat().filter((each) => typeof each === 'string');

/** `paths` and `baseUrl` as absolute paths, since the configuration that the compiler reads lies elsewhere. */
function pathsOf(options: Options, folder: string): Record<string, string[]> {
  // get-tsconfig notes under a symbol which of the extended files held `paths`.
  const [holder] = strings(Object.getOwnPropertySymbols(options).map((key) => Reflect.get(options, key) as unknown));
  const [baseUrl] = strings(options.baseUrl);
  const base = path.resolve(folder, baseUrl ?? holder ?? '.');
  const patterns = Object.entries({ ...(baseUrl !== undefined && { '*': ['*'] }), ...options.paths });
  return Object.fromEntries(
    patterns.map(([pattern, targets]) => [pattern, strings(targets).map((target) => path.resolve(base, target))]),
  );
}

/** The aliases that the parser takes for granted too. In a workspace, each package would need its own. */
function usualPaths(entries: readonly PublicEntry[]): Record<string, string[]> {
  const [only, second] = new Set(entries.map(({ folder }) => folder));
  if (!only || second) return {};
  const sources = [path.join(only, 'src', '*')];
  return { '@/*': sources, '~/*': sources, 'src/*': sources, '$lib/*': [path.join(only, 'src', 'lib', '*')] };
}

/** Makes a function that gives a file's project. Folders whose options come to the same share one. */
export function createProjectLookup(entries: readonly PublicEntry[]): (file: string) => Project {
  // Packages of a workspace find each other's sources, whether or not they are linked and built.
  const siblings = Object.fromEntries(entries.map(({ specifier, file }) => [specifier, [file]]));
  const usual = usualPaths(entries);
  const byFolder = new Map<string, Project>();
  const byOptions = new Map<string, Project>();

  function describe(folder: string, tsconfig: string | undefined): Project {
    const own = tsconfig ? optionsIn(tsconfig) : {};
    const types = [...new Set(['node', ...strings(own.types).filter((name) => !/^[.*]/.test(name))])];
    const typeRoots = foldersUp(folder)
      .flatMap((each) => [path.join(each, 'node_modules', '@types'), path.join(each, 'node_modules')])
      .filter((root) => types.some((name) => fs.existsSync(path.join(root, name))));
    const options = {
      ...Object.fromEntries(KEPT.map((key) => [key, own[key]])),
      ...FIXED,
      paths: { ...usual, ...pathsOf(own, folder), ...siblings },
      types,
      typeRoots,
    };
    const project = { options };
    const key = JSON.stringify(project);
    if (!byOptions.has(key)) byOptions.set(key, project);
    return byOptions.get(key) ?? project;
  }

  const fileIn = (folder: string, ...names: string[]): string | undefined =>
    names.map((name) => path.join(folder, name)).find((file) => fs.existsSync(file));

  function at(folder: string): Project {
    let project = byFolder.get(folder);
    if (project) return project;
    const above = path.dirname(folder);
    const tsconfig = fileIn(folder, 'tsconfig.json', 'jsconfig.json');
    if (tsconfig || above === folder || path.basename(above) === 'node_modules') project = describe(folder, tsconfig);
    else if (fileIn(folder, 'node_modules') && !configuredAbove(above)) project = describe(folder, undefined);
    else project = at(above);
    byFolder.set(folder, project);
    return project;
  }
  const configuredAbove = (folder: string): boolean =>
    foldersUp(folder).some((each) => fileIn(each, 'tsconfig.json', 'jsconfig.json'));

  return (file) => at(path.dirname(file));
}
