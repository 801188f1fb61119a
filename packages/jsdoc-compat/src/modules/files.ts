import fs from 'node:fs';
import path from 'node:path';
import { scanFolder } from '@docweave/config/internal';
import { commonFolder } from '@docweave/parser/internal';
import type { Env } from '../env.js';

const isFolder = (file: string): boolean => fs.existsSync(file) && fs.statSync(file).isDirectory();
const list = (folder: string, depth = 1): string[] =>
  isFolder(folder) ? scanFolder(folder, depth, () => false, []).files : fs.existsSync(folder) ? [folder] : [];

/** Makes `jsdoc/fs`. Its `copyFileSync` takes a folder, unlike Node's. */
export const createFs = (): object => ({
  ...fs,
  ls: list,
  toDir: (file: string) => (isFolder(file) ? path.normalize(file) : path.dirname(file)),
  mkPath: (folder: string | string[]) => void fs.mkdirSync([folder].flat().join('') || '.', { recursive: true }),
  copyFileSync(file: string, folder = '', name = path.basename(file)): void {
    const target = path.join(folder, name);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, fs.readFileSync(file));
  },
});

/** Makes `jsdoc/path`. */
export const createPath = ({ pwd, opts }: Env): object => ({
  ...path,
  commonPrefix: (files: string[] = []) =>
    files.length ? path.join(commonFolder(files.map((file) => path.resolve(pwd, file))), path.sep) : '',
  getResourcePath(folder = '', name = ''): string | undefined {
    const roots = [pwd, path.dirname(String(opts.configure ?? pwd)), path.join(pwd, 'node_modules')];
    return roots
      .map((root) => path.resolve(root, folder, name))
      .find((file) => fs.existsSync(file) || fs.existsSync(`${file}.js`));
  },
});

/** `jsdoc/src/filter`'s class. */
export class Filter {
  constructor(
    readonly rules: { exclude?: string[]; includePattern?: string | RegExp; excludePattern?: string | RegExp } = {},
  ) {}

  isIncluded(file: string): boolean {
    const { exclude, includePattern, excludePattern } = this.rules;
    const full = path.resolve(file);
    if (
      (includePattern && !new RegExp(includePattern).test(full)) ||
      (excludePattern && new RegExp(excludePattern).test(full))
    )
      return false;
    return !exclude?.some((entry) => full.startsWith(path.resolve(entry)));
  }
}

/** `jsdoc/src/scanner`'s class. */
export class Scanner {
  scan(paths: string[] = [], depth = 1, filter?: Filter): string[] {
    return paths
      .flatMap((entry) => list(path.resolve(entry), depth))
      .filter((file) => filter?.isIncluded(file) ?? true);
  }
}
