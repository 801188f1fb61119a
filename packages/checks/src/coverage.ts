import {
  CONTAINER_KINDS,
  type Diagnostic,
  type Doclet,
  type ParsedFile,
  indexDoclets,
  sourcePathOf,
} from '@docweave/doclets';

/** How many of a file's public symbols have documentation. */
export interface FileCoverage {
  file: string;
  documented: number;
  total: number;
  /** The longnames of the others. */
  missing: string[];
}

const LONGEST_CHAIN = 10;

/** Counts documented public symbols, and reports an error below the minimum. Inherited documentation counts. */
export function measureCoverage(
  doclets: readonly Doclet[],
  files: readonly ParsedFile[],
  minimum?: number,
): { rows: FileCoverage[]; diagnostics: Diagnostic[] } {
  const index = indexDoclets([...doclets], files);
  const exported = new Set(files.flatMap((file) => [...file.exports.values()]));
  const isPublic = ({ longname, name, kind, memberof, scope }: Doclet, file: ParsedFile, depth = 0): boolean => {
    if (
      !name ||
      name.startsWith('_') ||
      kind === 'file' ||
      kind === 'module' ||
      index
        .all(longname)
        .some((each) => each.access === 'private' || each.ignore || (each.unexported && each.kind !== 'module'))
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
  // In `{ add }` or `lib.add = math.add`, the member is only another name for a symbol that has its own comment.
  const gathersDocumented = ({ meta }: Doclet, file: ParsedFile, depth = 0): boolean => {
    const { type = '', value } = meta?.code ?? {};
    if (typeof value !== 'string' || !/^(?:Identifier|MemberExpression)$/.test(type) || depth > LONGEST_CHAIN)
      return false;
    const [first = '', ...steps] = value.split('.');
    const imported = file.imports.get(first);
    const lead =
      imported &&
      index.graph.follow(
        imported.name === '*' && steps.length ? { ...imported, name: steps.splice(0).join('.') } : imported,
        file,
      );
    const local = file.locals.get(first) ?? first;
    const target = [lead ? lead.longname + lead.rest : local, ...steps].join('.');
    const isItself = (other: Doclet): boolean => other.meta === meta;
    return (
      isDocumented(target) ||
      index.all(target).some((other) => {
        const home = index.graph.file(sourcePathOf(other) ?? '');
        return home !== undefined && !isItself(other) && gathersDocumented(other, home, depth + 1);
      })
    );
  };

  const rows = files.map((file) => {
    // In `var add = curry(function add() {})`, the inner name is no second symbol.
    const declaration = ({ meta }: Doclet): string => `${meta?.lineno} ${meta?.code.name}`;
    const commented = new Set(file.doclets.filter(({ undocumented }) => !undocumented).map(declaration));
    const isEcho = (doclet: Doclet): boolean => doclet.undocumented === true && commented.has(declaration(doclet));
    const symbols = file.doclets.filter((doclet) => !isEcho(doclet) && isPublic(doclet, file));
    // `export default { a, b }` has no name or behaviour of its own to describe.
    const listed = file.doclets.filter(({ memberof }) => memberof === 'module.exports');
    const isList = listed.length > 0 && listed.every((doclet) => gathersDocumented(doclet, file));
    const longnames = new Set(symbols.map(({ longname }) => longname));
    const gathered = new Set(
      symbols.filter((doclet) => gathersDocumented(doclet, file)).map(({ longname }) => longname),
    );
    if (isList) gathered.add('module.exports');
    const missing = [...longnames].filter((longname) => !isDocumented(longname) && !gathered.has(longname));
    return { file: file.path, documented: longnames.size - missing.length, total: longnames.size, missing };
  });
  const [documented, total] = rows.reduce(([a, b], row) => [a + row.documented, b + row.total], [0, 0]);
  const diagnostics: Diagnostic[] = [];
  if (minimum !== undefined && 100 * documented < minimum * total) {
    diagnostics.push({
      code: 'low-coverage',
      severity: 'error',
      message: `${documented} of ${total} public symbols are documented, which is below ${minimum}%.`,
      hint: '--format json lists the others.',
    });
  }
  return { rows: rows.filter((row) => row.total > 0), diagnostics };
}

/** A finding for each public symbol that has no comment. */
export function missingComments(
  doclets: readonly Doclet[],
  files: readonly ParsedFile[],
  severity: Diagnostic['severity'],
): Diagnostic[] {
  const lines = new Map(doclets.map(({ longname, meta }) => [longname, meta?.lineno]));
  return measureCoverage(doclets, files).rows.flatMap(({ file, missing }) =>
    missing.map((longname) => ({
      code: 'missing-comment',
      severity,
      message: `${longname.replace(/^module:.*?[.~](?=[^/]*$)/, '')} has no comment.`,
      hint: 'Describe it, or mark it @internal.',
      file,
      line: lines.get(longname),
    })),
  );
}
