import path from 'node:path';
import type { PublicEntry } from '@docweave/doclets';
import { foldersUp, statOf } from '@docweave/files';
import { createTsconfigLookup, usualAliasesIn } from '@docweave/manifest';

/** Files that are checked with the same options. */
export interface Project {
  options: Record<string, unknown>;
}

/** The options that change what a type or specifier means. The rest say what to write and where. */
const KEPT = [
  'customConditions',
  'exactOptionalPropertyTypes',
  'experimentalDecorators',
  'jsxImportSource',
  'moduleSuffixes',
  'noImplicitAny',
  'noImplicitThis',
  'noUncheckedIndexedAccess',
  'rootDirs',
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

const LISTS = /^(customConditions|moduleSuffixes|rootDirs)$/;

const strings = (list: unknown): string[] => [list].flat().filter((each) => typeof each === 'string');

/** One option of the wrong type would make the checker refuse them all. */
function checkedOption(key: string, value: unknown): unknown {
  if (LISTS.test(key)) return value === undefined ? undefined : strings(value);
  return typeof value === (key === 'jsxImportSource' ? 'string' : 'boolean') ? value : undefined;
}

/** Makes a function that gives a file's project. Folders whose options come to the same share one. */
export function createProjectLookup(entries: readonly PublicEntry[], tsconfig?: string): (file: string) => Project {
  // Packages of a workspace find each other's sources, whether or not they are linked and built.
  const siblings = Object.fromEntries(entries.map(({ specifier, file }) => [specifier, [file]]));
  const [only, second] = new Set(entries.map(({ folder }) => folder));
  // The parser would lead the checker to them too, but only by way of a second program, and not to data.
  const usualAliases = only && !second ? usualAliasesIn(only) : {};
  const tsconfigAt = createTsconfigLookup(tsconfig);
  const byFolder = new Map<string, Project>();
  const byOptions = new Map<string, Project>();

  function describe(folder: string): Project {
    const own = tsconfigAt(folder)?.compilerOptions ?? {};
    const types = [...new Set(['node', ...strings(own.types).filter((name) => !/^[.*]/.test(name))])];
    const installed = foldersUp(folder).flatMap((each) => [
      path.join(each, 'node_modules', '@types'),
      path.join(each, 'node_modules'),
    ]);
    const isForNode = /^node(1\d|2\d|next)$/i.test(String(own.moduleResolution ?? own.module));
    const options = {
      ...Object.fromEntries(KEPT.map((key) => [key, checkedOption(key, own[key])])),
      ...FIXED,
      ...(isForNode && { customConditions: [...strings(own.customConditions), 'node'] }),
      paths: { ...usualAliases, ...own.paths, ...siblings },
      types,
      typeRoots: [...strings(own.typeRoots), ...installed].filter((root) =>
        types.some((name) => statOf(path.join(root, name))),
      ),
    };
    const key = JSON.stringify(options);
    if (!byOptions.has(key)) byOptions.set(key, { options });
    return byOptions.get(key) as Project;
  }

  return (file) => {
    const folder = path.dirname(file);
    if (!byFolder.has(folder)) byFolder.set(folder, describe(folder));
    return byFolder.get(folder) as Project;
  };
}
