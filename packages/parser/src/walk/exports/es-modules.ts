import { type Doclet, hasTag } from '@docweave/doclets';
import type {
  ExportAllDeclaration,
  ExportDefaultDeclaration,
  ExportNamedDeclaration,
  ImportDeclaration,
  ModuleExportName,
  Node,
} from '@oxc-project/types';
import { isDeclaration } from './ambient.js';
import { declare } from '../declare.js';
import type { FileReader } from '../file-reader.js';
import { declareAlias } from './import-aliases.js';
import { memberOf, singleExport } from '../naming/placement.js';
import { type LexicalScope, foreseeExport } from '../scope.js';
import { visitDefaultValue } from './single-export.js';
import type { ExportPrefix } from '../values/variables.js';

/** Walks the declaration after an `export`. */
export type VisitExported = (reader: FileReader, node: Node, scope: LexicalScope, prefix: ExportPrefix) => void;

const hasWithholdingTag = hasTag('internal', 'ignore', 'hidden');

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
export function foreseeExportList(scope: LexicalScope, statement: Node): void {
  if (statement.type !== 'ExportNamedDeclaration' || statement.source) return;
  for (const { local, exported } of statement.specifiers) foreseeExport(scope, nameOf(local), nameOf(exported));
}

/** A comment on an entry of an export list, or on a list with one entry, describes that export. */
function declareCommented(reader: FileReader, name: string, ...places: Node[]): Doclet | undefined {
  const node = places.find(({ start }) => reader.comments.peek(start));
  if (!node) return undefined;
  const place = memberOf(reader.file.module, name);
  return declare(reader, { place, node, comments: reader.claim(node), written: `exports.${name}` });
}

export function visitNamedExport(
  reader: FileReader,
  node: ExportNamedDeclaration,
  scope: LexicalScope,
  visitExported: VisitExported,
): void {
  if (node.declaration) return visitExported(reader, node.declaration, scope, { node, comments: reader.claim(node) });
  // A tag that withholds speaks for every name of a list. Any other comment there is a note on the list.
  const withholds =
    node.specifiers.length > 1 &&
    scope === reader.top &&
    hasWithholdingTag(reader.comments.peek(node.start)?.text, reader.file.path);
  const forAll = withholds && (node.source || reader.showsExports) ? reader.claim(node) : [];
  for (const specifier of node.specifiers) {
    const [local, as] = [nameOf(specifier.local), nameOf(specifier.exported)];
    const isType = node.exportKind === 'type' || specifier.exportKind === 'type';
    if (scope !== reader.top) {
      const comments = reader.claim(specifier);
      if (!node.source) declareAlias(reader, scope, as, [local], { node: specifier, comments, isType });
      else for (const comment of comments) reader.readAlone(comment);
      continue;
    }
    if (isType) (reader.file.typeExports ??= []).push(as);
    if (node.source) reader.file.reexports.push({ specifier: node.source.value, name: local, as });
    else reader.exportedLocals.push({ local, as });
    const isForOne = node.specifiers.length === 1 && (node.source || reader.showsExports);
    const doclet =
      declareCommented(reader, as, ...(isForOne ? [specifier, node] : [specifier])) ??
      (forAll.length
        ? declare(reader, {
            place: memberOf(reader.file.module, as),
            node: specifier,
            comments: forAll,
            written: `exports.${as}`,
          })
        : undefined);
    if (doclet?.comment && reader.showsExports && !node.source) reader.commentedExports.push(doclet);
  }
}

export function visitExportAll(reader: FileReader, node: ExportAllDeclaration): void {
  const as = node.exported ? nameOf(node.exported) : undefined;
  reader.file.reexports.push({
    specifier: node.source.value,
    name: '*',
    as,
    ...(node.exportKind === 'type' && { isType: true }),
  });
  if (as) declareCommented(reader, as, node);
}

export function visitDefaultExport(
  reader: FileReader,
  node: ExportDefaultDeclaration,
  scope: LexicalScope,
  visitExported: VisitExported,
): void {
  const value = node.declaration;
  const comments = reader.claim(node);
  if (!isDeclaration(value)) return visitDefaultValue(reader, node, value, comments);
  const ownName = 'id' in value ? value.id?.name : undefined;
  visitExported(reader, value, scope, { node, comments, placement: singleExport(reader, ownName) });
}
