import type { Doclet } from '@docweave/doclets';
import { CONTAINER_KINDS, GrowingIndex, type ParsedFile } from '@docweave/doclets/internal';
import type { Reading } from '../read-doclets.js';
import type { Run } from '../run.js';

/** How many of a file's public symbols have documentation. */
export interface FileCoverage {
  file: string;
  documented: number;
  total: number;
  /** The longnames of the others. */
  missing: string[];
}

/** Counts documented public symbols, and reports an error below the minimum. Inherited documentation counts. */
export function measureCoverage({ config, diagnostics }: Run, { doclets, files }: Reading): FileCoverage[] {
  const index = new GrowingIndex(doclets);
  const exported = new Set(files.flatMap((file) => [...file.exports.values()]));
  const isPublic = ({ longname, name, kind, memberof, scope }: Doclet, file: ParsedFile, depth = 0): boolean => {
    if (
      !name ||
      name.startsWith('_') ||
      kind === 'file' ||
      kind === 'module' ||
      index.all(longname).some(({ access, ignore }) => access === 'private' || ignore)
    )
      return false;
    if (exported.has(longname)) return true;
    if (!memberof) return !file.imports.has(name) && longname !== '<anonymous>';
    const parent = index.get(memberof);
    if (scope === 'inner') return kind === 'typedef';
    return (
      parent !== undefined &&
      depth < 50 &&
      CONTAINER_KINDS.has(parent.kind) &&
      (parent.kind === 'module' || isPublic(parent, file, depth + 1))
    );
  };
  const isDocumented = (longname: string): boolean =>
    index.all(longname).some(({ comment, description, undocumented }) => !undocumented && (comment || description));

  const rows = files.map((file) => {
    const longnames = new Set(file.doclets.filter((doclet) => isPublic(doclet, file)).map(({ longname }) => longname));
    const missing = [...longnames].filter((longname) => !isDocumented(longname));
    return { file: file.path, documented: longnames.size - missing.length, total: longnames.size, missing };
  });
  const [documented, total] = rows.reduce(([a, b], row) => [a + row.documented, b + row.total], [0, 0]);
  const minimum = config.opts.coverage;
  if (typeof minimum === 'number' && 100 * documented < minimum * total) {
    diagnostics.push({
      code: 'low-coverage',
      severity: 'error',
      message: `${documented} of ${total} public symbols are documented, which is below ${minimum}%.`,
      hint: '--format json lists the others.',
    });
  }
  return rows.filter((row) => row.total > 0);
}
