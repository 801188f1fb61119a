import path from 'node:path';
import { ANONYMOUS, type Doclet, shareFile, sourcePathOf } from '@docweave/doclets';
import { fileStemOf } from './file-names.js';

const isKeptByJsdoc = ({ undocumented, ignore, access, memberof, meta }: Doclet): boolean =>
  meta !== undefined && !undocumented && !ignore && access !== 'private' && memberof !== ANONYMOUS;

/**
 * The source pages that JSDoc writes, each with the path of its file. JSDoc has one even for a file whose
 * comments show on no page, such as the members of a private class.
 */
export function jsdocSourcePages(doclets: readonly Doclet[]): Map<string, string> {
  // A module that is named after its file shows that these are not JSDoc's pages.
  if (doclets.some(({ implicit }) => implicit)) return new Map();
  const kept = doclets.filter(isKeptByJsdoc).filter((doclet, i, all) => !shareFile(doclet, all[i - 1]));
  const files = [...new Set(kept.map((doclet) => sourcePathOf(doclet) ?? ''))];
  let root = path.dirname(files[0] ?? '');
  for (const file of files)
    while (!file.startsWith(root + path.sep) && root !== path.dirname(root)) root = path.dirname(root);
  return new Map(files.map((file) => [`${fileStemOf(path.relative(root, file))}.html`, file]));
}
