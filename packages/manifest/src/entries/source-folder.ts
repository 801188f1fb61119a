import path from 'node:path';
import { isFile, statOf } from '@docweave/files';
import { stemOf } from '../endings.js';
import type { Manifest } from '../manifest.js';
import { subpathsOf } from './subpaths.js';

/** What is not part of a package's interface, though it may lie among its sources. */
const NOT_SOURCES = [
  '**/*.{test,spec,stories,bench,config,conf,min}.*',
  '**/{__tests__,__mocks__,__fixtures__,tests,benchmarks}',
];
const NOT_SOURCE_FOLDERS =
  '{test,tests,spec,bench,benchmark,benchmarks,example,examples,doc,docs,dist,build,coverage,scripts,out}';

/** The files beside package.json that it names as entry points, such as an index.js in front of lib/. */
function rootEntriesOf(manifest: Manifest): string[] {
  const named = subpathsOf(manifest, undefined).flatMap(({ key, all, isMatched }) =>
    isMatched ? [] : [...all.map(({ target }) => target), key === '.' ? 'index' : key],
  );
  return [...new Set(named.map((target) => stemOf(path.posix.normalize(target))))]
    .filter((stem) => !stem.includes('/'))
    .flatMap(
      (stem) =>
        ['.js', '.mjs', '.cjs', '.ts']
          .map((ending) => stem + ending)
          .find((name) => isFile(path.join(manifest.folder, name))) ?? [],
    );
}

/** Where a package's sources are, and what to leave out of them. Paths and globs are relative to its folder. */
export function sourcesOf(manifest: Manifest): { include: string[]; exclude: string[] } {
  const { main } = manifest.fields;
  const names = [
    'src',
    'source',
    'lib',
    typeof main === 'string' ? path.posix.normalize(main).split('/')[0] : undefined,
  ];
  const folder = names.find((name) => name && statOf(path.join(manifest.folder, name))?.isDirectory());
  return {
    include: [...(folder === 'src' ? [] : rootEntriesOf(manifest)), folder ?? '.'],
    exclude: folder ? NOT_SOURCES : [...NOT_SOURCES, NOT_SOURCE_FOLDERS, '{test,gulpfile,Gruntfile}.*'],
  };
}
