import type { Doclet } from '@docweave/doclets';
import type {
  Class,
  Function as FunctionNode,
  Node,
  VariableDeclaration,
  VariableDeclarator,
} from '@oxc-project/types';
import { boundNames, isClass, isFunction, unwrap } from '../../code/expressions.js';
import { codeParam } from '../../code/params.js';
import type { DocComment } from '../../source/doc-comments.js';
import { noteVariable } from '../naming/aliases.js';
import { recordRequire } from '../exports/commonjs.js';
import type { Declaration, Placement } from '../declare.js';
import { noteDerived } from './derived-values.js';
import type { FileReader } from '../file-reader.js';
import { localIn } from '../naming/placement.js';
import { noteReference } from './references.js';
import type { LexicalScope } from '../scope.js';
import { noteDestructured, noteOrigin } from './value-origins.js';
import { declareValue, ownerPath, visitHeld } from './values.js';

/** The `export` in front of a declaration. */
export interface ExportPrefix {
  node: Node;
  comments: readonly DocComment[];
  /** Given for `export default`. */
  placement?: Placement;
}

/** Declares a local name and binds it in its scope. */
export function declareLocal(
  reader: FileReader,
  scope: LexicalScope,
  local: string,
  prefix: ExportPrefix | undefined,
  facts: Pick<Declaration, 'node'> & Partial<Declaration>,
): Doclet {
  const comments = prefix?.comments.length ? prefix.comments : (facts.comments ?? reader.claim(facts.node));
  const placement = prefix?.placement ?? localIn(reader, scope, local, prefix !== undefined);
  const exported = placement.memberof && placement.memberof === reader.file.module ? local : undefined;
  const doclet = declareValue(reader, {
    place: placement,
    node: prefix?.node ?? facts.node,
    comments,
    written: local,
    exported,
    value: facts.value,
    kind: facts.kind,
    annotation: facts.annotation,
    refine: facts.refine,
  });
  if (local && prefix && scope === reader.top && (prefix.placement || facts.node.type === 'VariableDeclarator'))
    reader.localNames.set(doclet.longname, local);
  if (local) scope.bindings.set(local, ownerPath(doclet));
  if (prefix && scope === reader.top) reader.file.exports.set(prefix.placement ? 'default' : local, doclet.longname);
  if (local && doclet.name.startsWith('module:') && local !== 'exports') doclet.localName = local;
  return doclet;
}

function asVariable(doclet: Doclet, kind: string): void {
  doclet.kind = kind;
  if (doclet.classdesc) doclet.description = [doclet.classdesc, doclet.description].filter(Boolean).join('\n\n');
  delete doclet.classdesc;
}

/** Walks `const { a, b } = c`. Its names are symbols only where they are exported or commented. */
function visitPattern(
  reader: FileReader,
  declarator: VariableDeclarator,
  scope: LexicalScope,
  kind: 'constant' | undefined,
  prefix: ExportPrefix | undefined,
  leading: readonly DocComment[],
): void {
  const names = boundNames(declarator.id);
  // In `{ size: width }`, the comment stands in front of the key.
  const properties = declarator.id.type === 'ObjectPattern' ? declarator.id.properties : [];
  const renamed = new Map(
    properties.flatMap((each) =>
      each.type === 'Property' && reader.comments.peek(each.start) ? [[each.value.start, each] as const] : [],
    ),
  );
  const isListed = (name: string): boolean =>
    reader.showsExports && scope.exportedAs?.has(name) === true && !reader.file.imports.has(name);
  const isExported = (name: string): boolean => prefix !== undefined || isListed(name);
  const isDescribed = names.length === 1 && names.every(({ name }) => isExported(name)) && leading.length > 0;
  for (const node of names) {
    const holder = renamed.get(node.start) ?? node;
    if (!isExported(node.name) && !reader.comments.peek(holder.start)) continue;
    const comments = isDescribed ? leading : reader.comments.peek(holder.start) && reader.claim(holder);
    const part = declareLocal(reader, scope, node.name, prefix && { node, comments: [] }, { node, kind, comments });
    if (isExported(node.name)) noteDestructured(reader, part, node, declarator);
  }
  // The comment may still name a symbol of its own.
  if (!isDescribed) for (const comment of leading) reader.readAlone(comment);
  if (declarator.init) reader.visit(declarator.init, scope);
}

/** Walks `var`, `let` or `const`. A comment on the statement describes its first variable. */
export function visitVariables(
  reader: FileReader,
  statement: VariableDeclaration,
  scope: LexicalScope,
  prefix?: ExportPrefix,
): void {
  const kind = statement.kind === 'const' ? 'constant' : undefined;
  const leading = prefix?.comments.length ? prefix.comments : reader.claim(statement);
  statement.declarations.forEach((node, position) => {
    const { id, init } = node;
    const first = position === 0;
    if (init) recordRequire(reader, id, init);
    if (id.type !== 'Identifier') return visitPattern(reader, node, scope, kind, prefix, first ? leading : []);
    const own = reader.claim(node);
    if (first && own.length) for (const comment of leading) reader.readAlone(comment);
    const before = own.length || !first ? own : leading;
    const comments = before.length || statement.end !== node.end ? before : reader.comments.trailing(node.end);
    const exportPrefix = prefix && { node: first ? prefix.node : node, comments: [] };
    const { annotation } = codeParam(id);
    // Beside an interface of its name, an annotated class is only that interface's constructor.
    const isBesideType = annotation && init && isClass(unwrap(init)) && scope.interfaces?.has(id.name);
    const holder = declareLocal(reader, scope, id.name, exportPrefix, {
      node,
      comments,
      kind,
      value: init,
      annotation,
    });
    if (isBesideType) asVariable(holder, kind ?? 'member');
    if (!init) return;
    noteVariable(reader, scope, id, init, holder);
    if (scope === reader.top || scope.isNamespace) noteOrigin(reader, holder, init);
    if (holder.scope === 'static') noteReference(reader, scope, holder, init);
    noteDerived(reader, scope, holder, init);
    visitHeld(reader, init, scope, { holder });
  });
}

/** Walks a function or class declaration. */
export function visitDeclaration(
  reader: FileReader,
  node: FunctionNode | Class,
  scope: LexicalScope,
  prefix?: ExportPrefix,
): void {
  const holder = declareLocal(reader, scope, node.id?.name ?? '', prefix, { node, value: node });
  if (isFunction(node) && !node.body) reader.bodiless.add(holder);
  visitHeld(reader, node, scope, { holder });
}
