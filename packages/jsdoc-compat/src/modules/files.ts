import { EventEmitter } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { commonFolder, scanFolder } from '@docweave/files';
import { asPath, pathModule } from '../package-option.js';
import type { Runtime } from '../runtime.js';

/** `jsdoc/path`. */
export type PathModule = typeof path & {
  commonPrefix(files?: string[]): string;
  getResourcePath(folder: string, name?: string): string | null;
};

interface FilterRules {
  exclude?: unknown;
  includePattern?: string | RegExp;
  excludePattern?: string | RegExp;
}

interface FileFilter {
  isIncluded(file: string): boolean;
}

const isFolder = (file: string): boolean => fs.existsSync(file) && fs.statSync(file).isDirectory();

/** The files below a folder, spelt as the folder is: templates cut that spelling off again. */
export function listFiles(folder: string, depth = 1): string[] {
  if (!isFolder(folder)) return fs.existsSync(folder) ? [folder] : [];
  const root = path.resolve(folder);
  return scanFolder(root, depth, () => false, []).files.map((file) => path.join(folder, path.relative(root, file)));
}

/** Makes `jsdoc/fs`. Its `copyFileSync` takes a folder, unlike Node's. */
export const createFs = (): object => ({
  ...fs,
  ls: listFiles,
  toDir: (file: string) => (isFolder(file) ? path.normalize(file) : path.dirname(path.normalize(file))),
  mkPath: (folder: string | string[]) => void fs.mkdirSync([folder].flat().join('') || '.', { recursive: true }),
  copyFileSync(file: string, folder = '', name = ''): void {
    const target = path.join(folder, name || path.basename(file));
    fs.mkdirSync(path.dirname(target), { recursive: true });
    // A true copy of a read-only file could not be replaced by the next build.
    fs.writeFileSync(target, fs.readFileSync(file));
  },
});

export function createPath({ env, resolve }: Runtime): PathModule {
  return {
    ...pathModule(),
    commonPrefix(files = []) {
      const all = files.map((file) => path.resolve(env.pwd, file));
      const [only] = all;
      if (!only) return '';
      const folder = all.length === 1 && !path.extname(only) ? only : commonFolder(all);
      return all.length > 1 && folder === path.dirname(folder) ? '' : path.join(folder, path.sep);
    },
    getResourcePath(folder, name) {
      const wanted = path.join(asPath(folder), name ?? '');
      const roots = [env.pwd, path.dirname(String(env.opts.configure ?? '')), env.dirname];
      for (const file of roots.map((root) => path.resolve(root, wanted))) {
        const found = fs.existsSync(file) ? file : resolve(file);
        if (found) return found;
      }
      return resolve(wanted) ?? null;
    },
  };
}

/** Makes the class of `jsdoc/src/filter`. */
export function createFilterClass({ env }: Runtime): new (rules?: FilterRules) => FileFilter {
  const compile = (pattern?: string | RegExp): RegExp | null =>
    !pattern ? null : typeof pattern === 'string' ? new RegExp(pattern) : pattern;
  return class Filter {
    exclude: string[] | null;
    includePattern: RegExp | null;
    excludePattern: RegExp | null;

    constructor({ exclude, includePattern, excludePattern }: FilterRules = {}) {
      this.exclude = Array.isArray(exclude) ? exclude.map((entry: string) => path.resolve(env.pwd, entry)) : null;
      this.includePattern = compile(includePattern);
      this.excludePattern = compile(excludePattern);
    }

    isIncluded(file: string): boolean {
      const full = path.resolve(env.pwd, file);
      const isExcluded = this.excludePattern?.test(full) || this.exclude?.some((entry) => full.startsWith(entry));
      return !isExcluded && (this.includePattern?.test(full) ?? true);
    }
  };
}

/** Makes the class of `jsdoc/src/scanner`. */
export function createScannerClass({ env, module }: Runtime): new () => EventEmitter {
  return class Scanner extends EventEmitter {
    scan(paths: string[] = [], depth = 1, filter?: FileFilter): string[] {
      const found = paths.flatMap((entry) => {
        const root = path.resolve(env.pwd, entry);
        if (!fs.existsSync(root)) module('util/logger').error('%s does not exist.', root);
        return listFiles(root, depth);
      });
      return found.filter((fileName) => {
        if (filter && !filter.isIncluded(fileName)) return false;
        const event = { fileName, defaultPrevented: false };
        this.emit('sourceFileFound', event);
        return !event.defaultPrevented;
      });
    }
  };
}
