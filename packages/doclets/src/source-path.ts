import path from 'node:path';
import type { Doclet } from './doclet.js';

/** The absolute path of the file that a doclet comes from. */
export function sourcePathOf({ meta }: Doclet): string | undefined {
  return meta && (meta.path.endsWith(path.sep) ? meta.path : meta.path + path.sep) + meta.filename;
}

/** Whether two doclets come from one file. Cheaper than comparing their paths. */
export function shareFile(a: Doclet, b: Doclet | undefined): boolean {
  return a.meta?.filename === b?.meta?.filename && a.meta?.path === b?.meta?.path;
}
