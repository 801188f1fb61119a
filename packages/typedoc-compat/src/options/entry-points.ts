import path from 'node:path';
import { isFile, scanFolder, slashed, statOf } from '@docweave/files';
import { expandGlob, pathMatcher } from '@docweave/manifest';
import { type Options, listOf } from './catalog.js';

const TYPESCRIPT = /\.([cm]?ts|tsx)$/;
const JAVASCRIPT = /\.([cm]?js|jsx)$/;

const matchesAny = (file: string, globs: readonly string[]): boolean =>
  globs.some((glob) => glob === slashed(file) || pathMatcher(glob)(slashed(file)));

/** The files and folders that a glob matches. A plain path stands for itself. */
function matchesOf(glob: string): string[] {
  const found = expandGlob(glob, '.');
  return found ? [...found.files, ...found.folders].sort() : [path.resolve(glob)];
}

/** What some globs match, less what those with a `!` and `exclude` take away. */
export function expanded(globs: unknown, exclude: unknown = []): string[] {
  const all = listOf(globs);
  const dropped = [...all.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)), ...listOf(exclude)];
  const found = all.filter((glob) => !glob.startsWith('!')).flatMap(matchesOf);
  return [...new Set(found)].filter((file) => !matchesAny(file, dropped));
}

function sourcesIn(folder: string): string[] {
  const { files } = scanFolder(folder, Infinity, () => false, []);
  const typescript = files.filter((file) => TYPESCRIPT.test(file));
  return typescript.length ? typescript : files.filter((file) => JAVASCRIPT.test(file));
}

/** The entry points under the strategies `resolve` and `expand`. A path that is missing stays, to be reported. */
export function entryPointsOf({ entryPoints, entryPointStrategy, exclude }: Options): string[] | undefined {
  if (listOf(entryPoints).length === 0) return undefined;
  const isExpanded = /^expand$/i.test(String(entryPointStrategy));
  // What is named by itself is meant, whatever `exclude` says: a file, or the index of a folder.
  const named = listOf(entryPoints).map((each) => path.resolve(each));
  const files = expanded(entryPoints).flatMap((each) => {
    if (!statOf(each)?.isDirectory())
      return TYPESCRIPT.test(each) || JAVASCRIPT.test(each) || named.includes(each) ? each : [];
    if (isExpanded) return sourcesIn(each);
    return (
      ['ts', 'cts', 'mts', 'tsx', 'js'].map((ending) => path.join(each, `index.${ending}`)).find(isFile) ??
      (named.includes(each) || isFile(path.join(each, 'package.json')) ? each : [])
    );
  });
  const isNamed = (file: string): boolean =>
    named.includes(file) || (!isExpanded && named.includes(path.dirname(file)));
  return [...new Set(files)].filter((file) => isNamed(file) || !matchesAny(file, listOf(exclude)));
}
