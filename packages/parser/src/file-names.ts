import path from 'node:path';
import type { FileOptions } from './parse-file.js';

/** The deepest folder that holds all of some files. */
export function commonFolder(files: readonly string[]): string {
  let folder = path.dirname(files[0] ?? process.cwd());
  for (const file of files) {
    while (!file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep) && folder !== path.dirname(folder))
      folder = path.dirname(folder);
  }
  return folder;
}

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
