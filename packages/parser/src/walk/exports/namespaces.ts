import type { ParsedFile } from '@docweave/doclets';
import type { Node, TSModuleDeclaration } from '@oxc-project/types';
import { startWithDecorators } from '../../code/expressions.js';
import { isDeclaration, isModule, listsItsExports } from './ambient.js';
import { declare } from '../declare.js';
import { foreseeExportList } from './es-modules.js';
import type { FileReader } from '../file-reader.js';
import { memberOf } from '../naming/placement.js';
import { settleReferences } from '../values/references.js';
import type { LexicalScope } from '../scope.js';
import { settleExports } from './settle-exports.js';
import { type ExportPrefix, declareLocal } from '../values/variables.js';

type Block = TSModuleDeclaration | Extract<Node, { kind: 'global' }>;

/** Walks the statements of a file, a namespace or a `declare module` block. */
export function visitStatements(
  reader: FileReader,
  statements: readonly Node[],
  scope: LexicalScope,
  exportsAll: boolean,
): void {
  for (const node of statements) {
    reader.readUpTo(startWithDecorators(node));
    reader.visit(node, scope, exportsAll && isDeclaration(node) ? { node, comments: [] } : undefined);
  }
}

function visitBody(reader: FileReader, node: Block, parent: LexicalScope, owner: string): void {
  const statements = node.body?.body ?? [];
  const ambient = node.declare || parent.ambient;
  const scope: LexicalScope = { parent, owner, bindings: new Map(), ambient, isNamespace: true };
  const known = reader.file.doclets.length;
  for (const statement of statements) foreseeExportList(scope, statement);
  visitStatements(reader, statements, scope, ambient === true && !listsItsExports(statements));
  const members = reader.namespaceMembers.get(owner) ?? [];
  for (const doclet of reader.file.doclets.slice(known))
    if (doclet.memberof === owner && doclet.scope === 'static') members.push(doclet);
  reader.namespaceMembers.set(owner, members);
}

/** Walks `declare module 'name' {}` as if it were a file of its own. */
function visitAmbientModule(reader: FileReader, node: Block, module: string): void {
  const block: ParsedFile = {
    path: reader.file.path,
    module,
    range: [node.start, node.end],
    doclets: [],
    diagnostics: [],
    imports: new Map(),
    exports: new Map(),
    reexports: [],
    locals: new Map(),
    aliases: [],
    nameless: [],
    nodeCount: 0,
  };
  (reader.file.ambientModules ??= []).push(block);
  const known = reader.file.doclets.length;
  const outside = reader.file.locals;
  reader.within(block, () => {
    const statements = node.body?.body ?? [];
    for (const statement of statements) foreseeExportList(reader.top, statement);
    visitStatements(reader, statements, reader.top, !listsItsExports(statements));
    reader.readUpTo(node.end);
    settleExports(reader, outside);
    settleReferences(reader, known);
  });
}

function visitModuleBlock(reader: FileReader, node: Block, parent: LexicalScope, name: string): void {
  const comments = reader.claim(node);
  const outer = reader.file.module;
  const { longname } = declare(reader, {
    place: { name },
    node,
    comments,
    kind: 'module',
    refine: (doclet) => void delete doclet.undocumented,
  });
  reader.file.module = outer;
  // An augmentation adds to a module that is declared elsewhere, so it must not stand in for that module.
  const augments = name.startsWith('.') || parent.owner || reader.file.range || isModule(reader.tree.program.body);
  if (augments) visitBody(reader, node, parent, longname);
  else visitAmbientModule(reader, node, longname);
  // A file that imports something at its top can declare its own package only by adding to itself.
  if (!augments || longname !== outer) return;
  for (const member of reader.namespaceMembers.get(longname) ?? [])
    if (!reader.file.exports.has(member.name)) reader.file.exports.set(member.name, member.longname);
}

/** Walks `namespace A.B {}`, `declare module 'x' {}` or `declare global {}`. */
export function visitNamespace(reader: FileReader, node: Block, parent: LexicalScope, prefix?: ExportPrefix): void {
  if (node.id.type === 'Literal') return visitModuleBlock(reader, node, parent, node.id.value);
  if (node.kind === 'global') return visitBody(reader, node, parent, '<global>');
  const [first = '', ...nested] = reader.source(node.id).split(/\s*\.\s*/);
  const comments = prefix?.comments.length ? prefix.comments : reader.claim(node);
  const commentsAt = (depth: number): typeof comments => (depth === nested.length ? comments : []);
  let owner = declareLocal(reader, parent, first, prefix && { ...prefix, comments: [] }, {
    node,
    kind: 'namespace',
    comments: commentsAt(0),
  }).longname;
  for (const [depth, name] of nested.entries()) {
    const place = memberOf(owner, name);
    owner = declare(reader, { place, node, kind: 'namespace', comments: commentsAt(depth + 1) }).longname;
  }
  visitBody(reader, node, parent, owner);
}
