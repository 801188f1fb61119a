import path from 'node:path';
import { scanFolder, slashed, statOf } from '@docweave/files';
import { looksLikeGlob, micromatch } from './source-filter.js';

/** The files that a glob matches below a folder, by name. A plain path, or a glob that matches none, stands for itself. */
export function filesMatching(pattern: string, folder: string): string[] {
  const named = path.resolve(folder, pattern);
  if (!looksLikeGlob(pattern) || statOf(named)) return [named];
  const { base, glob } = micromatch().scan(pattern.replace(/^\.\//, ''));
  if (!glob) return [named];
  const root = path.resolve(folder, base);
  const depth = glob.includes('**') ? Infinity : glob.split('/').length;
  const matches = micromatch().matcher(glob);
  const files = statOf(root) ? scanFolder(root, depth, () => false, []).files : [];
  const found = files.filter((file) => matches(slashed(path.relative(root, file))));
  return found.length ? found : [named];
}
