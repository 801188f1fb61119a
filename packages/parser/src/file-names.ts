import path from 'node:path';
import type { FileOptions } from './parse-file.js';

/** What a file is called: its path below `root`, and under `modules` the name of its module. */
export function namesOf(
  file: string,
  root: string,
  modules: boolean,
  entryPoint?: string,
): Pick<FileOptions, 'relativePath' | 'moduleName'> {
  const below = file.startsWith(root + path.sep) ? file.slice(root.length + 1) : path.relative(root, file);
  const relativePath = below.replaceAll(path.sep, '/');
  return { relativePath, moduleName: modules ? (entryPoint ?? relativePath.replace(/(\.d)?\.\w+$/, '')) : undefined };
}
