import path from 'node:path';
import type {
  ExportAllDeclaration,
  ExportDefaultDeclaration,
  ExportNamedDeclaration,
  ImportDeclaration,
  ModuleExportName,
  Node,
} from '@oxc-project/types';
import { isClass, isFunction } from '../code/expressions.js';
import { declare } from './declare.js';
import type { FileReader } from './file-reader.js';
import { memberOf, singleExport } from './placement.js';
import type { LexicalScope } from './scope.js';
import { visitHeld } from './values.js';
import { type ExportPrefix, declareLocal } from './variables.js';

/** Walks the declaration after an `export`. */
export type VisitExported = (reader: FileReader, node: Node, scope: LexicalScope, prefix: ExportPrefix) => void;

const nameOf = (node: ModuleExportName): string => (node.type === 'Identifier' ? node.name : node.value);

export function visitImport({ file }: FileReader, { specifiers, source }: ImportDeclaration): void {
  for (const node of specifiers) {
    const name =
      node.type === 'ImportSpecifier'
        ? nameOf(node.imported)
        : node.type === 'ImportDefaultSpecifier'
          ? 'default'
          : '*';
    file.imports.set(node.local.name, { specifier: source.value, name });
  }
}

/** Notes which local names an export list holds, so that they can be named as exports from the start. */
export function foreseeExportList(reader: FileReader, statement: Node): void {
  if (statement.type !== 'ExportNamedDeclaration' || statement.source) return;
  for (const { local, exported } of statement.specifiers)
    reader.exportedAs.set(nameOf(local), [...(reader.exportedAs.get(nameOf(local)) ?? []), nameOf(exported)]);
}

/** A comment on an entry of an export list, or on a list with one entry, describes that export. */
function declareCommented(reader: FileReader, name: string, ...places: Node[]): void {
  const node = places.find(({ start }) => reader.comments.peek(start));
  if (node)
    declare(reader, {
      place: memberOf(reader.file.module, name),
      node,
      comments: reader.claim(node),
      written: `exports.${name}`,
    });
}

export function visitNamedExport(
  reader: FileReader,
  node: ExportNamedDeclaration,
  scope: LexicalScope,
  visitExported: VisitExported,
): void {
  if (node.declaration) return visitExported(reader, node.declaration, scope, { node, comments: reader.claim(node) });
  for (const specifier of scope === reader.top ? node.specifiers : []) {
    const [local, as] = [nameOf(specifier.local), nameOf(specifier.exported)];
    if (node.source) reader.file.reexports.push({ specifier: node.source.value, name: local, as });
    else reader.exportedLocals.push({ local, as });
    declareCommented(reader, as, ...(node.specifiers.length === 1 && node.source ? [specifier, node] : [specifier]));
  }
}

export function visitExportAll(reader: FileReader, node: ExportAllDeclaration): void {
  const as = node.exported ? nameOf(node.exported) : undefined;
  reader.file.reexports.push({ specifier: node.source.value, name: '*', as });
  if (as) declareCommented(reader, as, node);
}

export function visitDefaultExport(
  reader: FileReader,
  node: ExportDefaultDeclaration,
  scope: LexicalScope,
  visitExported: VisitExported,
): void {
  const value = node.declaration;
  const isDeclaration = isFunction(value) || isClass(value) || value.type === 'TSInterfaceDeclaration';
  const comments = reader.claim(node);
  const prefix = { node, comments, placement: singleExport(reader, isDeclaration ? value.id?.name : undefined) };
  if (value.type.endsWith('Declaration') || value.type === 'TSDeclareFunction')
    return visitExported(reader, value, scope, prefix);
  if (value.type === 'Identifier') reader.exportedLocals.push({ local: value.name, as: 'default' });
  if (value.type !== 'Identifier' || comments.length)
    visitHeld(reader, value, scope, { holder: declareLocal(reader, scope, '', prefix, { node, value }) });
}

/** Settles what exported local names lead to, once the whole file has declared or imported them. */
export function settleExportedLocals({ file, exportedLocals }: FileReader): void {
  for (const { local, as } of exportedLocals) {
    const imported = file.imports.get(local);
    const longname = file.locals.get(local);
    const isSecondName =
      as !== 'default' && as !== '*' && longname?.startsWith(`${file.module}.`) && longname !== `${file.module}.${as}`;
    if (imported) file.reexports.push({ ...imported, as });
    else if (isSecondName) file.reexports.push({ specifier: `./${path.basename(file.path)}`, name: local, as });
    else if (longname) file.exports.set(as, longname);
  }
}
