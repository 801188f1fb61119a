// TypeScript's other names for a symbol: `import A = b.C`, and the export lists of namespaces.
import type { Node, TSImportEqualsDeclaration } from '@oxc-project/types';
import { stepInto } from '../../code/commonjs-forms.js';
import { declare } from '../declare.js';
import type { FileReader } from '../file-reader.js';
import { memberOf } from '../naming/placement.js';
import { type LexicalScope, lookUp } from '../scope.js';
import type { ExportPrefix } from '../values/variables.js';

/** Declares an export that stands for the symbol at `path`, and gives its longname. */
export function declareAlias(
  reader: FileReader,
  scope: LexicalScope,
  name: string,
  path: readonly [string, ...string[]],
  { node, comments, isType }: ExportPrefix & { isType?: boolean },
): string {
  const doclet = declare(reader, { place: memberOf(scope.owner ?? reader.file.module, name), node, comments });
  reader.references.push({ doclet, path, scope, isAlias: true, isType });
  return doclet.longname;
}

const stepsOf = (reader: FileReader, name: Node): [string, ...string[]] =>
  reader.source(name).split(/\s*\.\s*/) as [string, ...string[]];

/** Walks `import A = require('x')` or `import A = b.C`, exported or not. */
export function visitImportEquals(
  reader: FileReader,
  { id: { name }, moduleReference: reference }: TSImportEqualsDeclaration,
  scope: LexicalScope,
  prefix?: ExportPrefix,
): void {
  const { file } = reader;
  const isExternal = reference.type === 'TSExternalModuleReference';
  const path: [string, ...string[]] = isExternal ? [name] : stepsOf(reader, reference);
  const start = isExternal ? { specifier: reference.expression.value, name: '*' } : file.imports.get(path[0]);
  const imported = start && path.slice(1).reduce(stepInto, start);
  const bound = lookUp(scope, path[0]);
  if (prefix && scope !== reader.top) declareAlias(reader, scope, name, path, prefix);
  else if (prefix && imported) {
    file.reexports.push({ ...imported, as: name });
    const { node, comments } = prefix;
    if (comments.length) declare(reader, { place: memberOf(file.module, name), node, comments });
  } else if (prefix) file.exports.set(name, declareAlias(reader, scope, name, path, prefix));
  if (imported && (scope === reader.top || !prefix)) file.imports.set(name, imported);
  else if (bound && name !== path[0]) scope.bindings.set(name, [bound, ...path.slice(1)].join('.'));
}
