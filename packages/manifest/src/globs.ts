import { createRequire } from 'node:module';
import path from 'node:path';
import { scanFolder, slashed, statOf } from '@docweave/files';
import type Micromatch from 'micromatch';

/** Loaded on demand, since most builds have no glob. */
const micromatch = (): typeof Micromatch => createRequire(import.meta.url)('micromatch') as typeof Micromatch;

/** Makes a test for whole paths. Its wildcards match hidden names too. */
export const pathMatcher = (glob: string): ((file: string) => boolean) => micromatch().matcher(glob, { dot: true });

/** What a glob matches below a folder, in name order. Nothing, where it has no wildcard or is the name of a file. */
export function expandGlob(pattern: string, folder: string): { files: string[]; folders: string[] } | undefined {
  if (!/[*?[{(]/.test(pattern) || statOf(path.resolve(folder, pattern))) return undefined;
  const { base, glob } = micromatch().scan(pattern.replace(/^\.\//, ''));
  const root = path.resolve(folder, base);
  if (!glob || !statOf(root)) return undefined;
  // A folder is listed only if it is looked into, which takes one level more.
  const depth = glob.includes('**') ? Infinity : glob.split('/').length + 1;
  const { files, folders } = scanFolder(root, depth, () => false, []);
  const matches = micromatch().matcher(glob);
  const isMatched = (each: string): boolean => matches(slashed(path.relative(root, each)));
  return { files: files.filter(isMatched), folders: folders.filter(isMatched) };
}
