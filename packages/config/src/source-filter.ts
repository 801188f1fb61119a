import { createRequire } from 'node:module';
import path from 'node:path';
import { slashed } from '@docweave/files';
import { pathMatcher } from '@docweave/manifest';
import type Micromatch from 'micromatch';
import type { ResolvedConfig } from './config.js';

export const micromatch = (): typeof Micromatch => createRequire(import.meta.url)('micromatch') as typeof Micromatch;
export const looksLikeGlob = (text: string): boolean => /[*?[{(]/.test(text);

/** Applies the patterns and exclusions of `source`. */
export class SourceFilter {
  readonly #cwd: string;
  readonly #include?: RegExp;
  readonly #exclude?: RegExp;
  readonly #paths: string[];
  readonly #globs: ((file: string) => boolean)[];

  constructor({ includePattern, excludePattern, exclude }: ResolvedConfig['source'], cwd: string) {
    this.#cwd = path.resolve(cwd);
    if (includePattern) this.#include = new RegExp(includePattern);
    if (excludePattern) this.#exclude = new RegExp(excludePattern);
    this.#paths = exclude.map((entry) => path.resolve(cwd, entry));
    this.#globs = exclude
      .filter(looksLikeGlob)
      .map((glob) => (path.isAbsolute(glob) ? slashed(path.relative(cwd, glob)) : glob))
      .flatMap((glob) => [glob, `${glob}/**`].map(pathMatcher));
  }

  /** The part of a path that patterns see: below the working directory, or else from the named `root` down. */
  #visible(file: string, root: string): string {
    if (file.startsWith(this.#cwd + path.sep)) return slashed(file.slice(this.#cwd.length + 1));
    const above = [this.#cwd, path.dirname(root)].map((folder) =>
      folder.endsWith(path.sep) ? folder : folder + path.sep,
    );
    return slashed(file.slice(above.find((folder) => file.startsWith(folder))?.length));
  }

  /** Whether `source.exclude` holds a file or folder. */
  excludes(file: string, root: string): boolean {
    if (this.#paths.some((entry) => file === entry || file.startsWith(entry + path.sep))) return true;
    if (this.#globs.length === 0) return false;
    const visible = this.#visible(file, root);
    const relative = file.startsWith(this.#cwd + path.sep) ? visible : slashed(path.relative(this.#cwd, file));
    return this.#globs.some((matches) => matches(visible) || (relative !== visible && matches(relative)));
  }

  /** The setting that drops a file, if one does. */
  reasonToDrop(file: string, root: string): string | undefined {
    // Patterns written for JSDoc expect a separator in front of the first folder.
    const visible = this.#visible(file, root);
    const forms = [visible, `/${visible}`];
    const matches = (pattern: RegExp): boolean => forms.some((form) => form.search(pattern) >= 0);
    if (this.#include && !matches(this.#include)) return `source.includePattern (${this.#include.source})`;
    if (this.#exclude && matches(this.#exclude)) return `source.excludePattern (${this.#exclude.source})`;
    return this.excludes(file, root) ? 'source.exclude' : undefined;
  }
}
