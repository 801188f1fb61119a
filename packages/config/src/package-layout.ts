import fs from 'node:fs';
import path from 'node:path';
import { isObject } from './config.js';
import { statOf } from './scan.js';
import { slashed } from './source-filter.js';

type Manifest = Record<string, unknown>;

/** What is not part of a package's interface, though it may lie among its sources. */
const NOT_SOURCES = [
  '**/*.{test,spec,stories,bench,config,conf,min}.*',
  '**/{__tests__,__mocks__,__fixtures__,tests,benchmarks}',
];
const NOT_SOURCE_FOLDERS =
  '{test,tests,spec,bench,benchmark,benchmarks,example,examples,doc,docs,dist,build,coverage,scripts,out}';

/** The folder that holds a package's sources, and what to leave out of it. */
export function sourceFolderOf(root: string, manifest: Manifest): { folder: string; exclude: string[] } {
  const main = typeof manifest.main === 'string' ? path.posix.normalize(manifest.main).split('/')[0] : undefined;
  const folder = ['src', 'source', 'lib', main].find((name) => name && statOf(path.join(root, name))?.isDirectory());
  return folder
    ? { folder, exclude: NOT_SOURCES }
    : { folder: '.', exclude: [...NOT_SOURCES, NOT_SOURCE_FOLDERS, '{test,gulpfile,Gruntfile}.*'] };
}

/** A folder's README, whatever its case. */
export function readmeOf(root: string): string | undefined {
  const name = fs
    .readdirSync(root)
    .sort()
    .find((each) => /^readme(\.(md|markdown))?$/i.test(each));
  return name && path.join(root, name);
}

function targetsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return isObject(value) || Array.isArray(value) ? Object.values(value).flatMap(targetsIn) : [];
}

/** Each subpath that users may import, with the files that it names. */
function subpathsOf({ exports, source, module, main, types }: Manifest): [string, string[]][] {
  if (!isObject(exports) || !Object.keys(exports).some((key) => key.startsWith('.')))
    return [['.', targetsIn([source, exports, module, main, types, 'index'])]];
  const plain = Object.entries(exports).filter(([subpath]) => !subpath.includes('*') && !subpath.endsWith('.json'));
  return plain
    .map(([subpath, value]): [string, string[]] => [subpath, targetsIn([value, subpath === '.' ? 'index' : subpath])])
    .sort(([a], [b]) => Number(b === '.') - Number(a === '.'));
}

const stemOf = (file: string): string => path.posix.normalize(file).replace(/(\.d)?\.[cm]?[jt]sx?$/, '');

/** Maps source files to the specifiers that users import. A built file is traced to the source of the same name. */
export function entryPointsOf(root: string, manifest: Manifest, files: readonly string[]): Map<string, string> {
  const entryPoints = new Map<string, string>();
  if (typeof manifest.name !== 'string') return entryPoints;
  const byStem = new Map(files.map((file) => [stemOf(slashed(path.relative(root, file))), file]));
  const { folder } = sourceFolderOf(root, manifest);
  for (const [subpath, targets] of subpathsOf(manifest)) {
    const guesses = targets.flatMap((target) => {
      const steps = stemOf(target).split('/');
      const tails = steps.map((_, i) => steps.slice(i).join('/')).filter((tail) => subpath === '.' || tail !== 'index');
      return [steps.join('/'), ...tails.map((tail) => path.posix.join(folder, tail))].flatMap((stem) => [
        stem,
        `${stem}/index`,
      ]);
    });
    const file = guesses.map((stem) => byStem.get(stem)).find(Boolean);
    if (file && !entryPoints.has(file)) entryPoints.set(file, manifest.name + subpath.slice(1));
  }
  return entryPoints;
}

/** The files beside package.json that it names as entry points, such as an index.js in front of lib/. */
export function rootEntriesOf(root: string, manifest: Manifest): string[] {
  const named = subpathsOf(manifest).flatMap(([, targets]) => targets.map(stemOf));
  return [...new Set(named)]
    .filter((stem) => !stem.includes('/'))
    .flatMap(
      (stem) =>
        ['.js', '.mjs', '.cjs', '.ts']
          .map((ending) => stem + ending)
          .find((name) => statOf(path.join(root, name))?.isFile()) ?? [],
    );
}
