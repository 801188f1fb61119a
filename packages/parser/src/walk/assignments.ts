import type { AssignmentExpression, Node } from '@oxc-project/types';
import { finalValue, isClass, isFunction, pathOf } from '../code/expressions.js';
import { recordCommonJsExport } from './commonjs.js';
import { declare } from './declare.js';
import type { FileReader } from './file-reader.js';
import { assignedTo, exportedSteps } from './placement.js';
import type { LexicalScope } from './scope.js';
import { type Holding, declareValue, ownerPath, visitHeld } from './values.js';

/** A comment in front of a parenthesis is a type cast, not documentation. */
const isCast = (reader: FileReader, node: Node): boolean => reader.text[node.start] === '(';

/** Walks `target = value`. `outer` is the symbol to its left in a chain of assignments. */
export function visitAssignment(
  reader: FileReader,
  node: AssignmentExpression,
  scope: LexicalScope,
  outer?: Holding,
): void {
  const path = isCast(reader, node) ? undefined : pathOf(node.left, reader.text);
  if (!path || (path.length === 1 && path[0] === 'this')) {
    reader.visit(node.left, scope);
    return reader.visit(node.right, scope);
  }

  const value = finalValue(node.right);
  const isSingleExport = exportedSteps(path)?.length === 0;
  const ownName = isFunction(value) || isClass(value) ? value.id?.name : undefined;
  const comments = reader.claim(node);
  const declaration = {
    place: assignedTo(reader, scope, path, ownName),
    node,
    comments,
    written: path.join('.'),
    value: node.right,
  };
  // A class has one doclet with its members, and `module.exports` without a module has no name to give them.
  const yields = outer && comments.length === 0 && (isClass(value) || (isSingleExport && !reader.file.module));
  const holder = yields ? outer.holder : declareValue(reader, declaration);

  if (isSingleExport && ownName && holder.name.startsWith('module:')) holder.localName = ownName;

  if (path.length === 1 && holder.alias) scope.bindings.set(path[0], ownerPath(holder));
  if (isSingleExport && outer?.holder.undocumented && reader.file.module)
    scope.bindings.set(String(outer.holder.meta?.code.name), reader.file.module);
  if (scope === reader.top) recordCommonJsExport(reader, path, holder, value);
  visitHeld(reader, node.right, scope, {
    holder,
    enumeration: outer?.enumeration,
    mayConstruct: outer?.holder.kind === 'class',
  });
}

/** Walks a statement such as `this.size;`, which declares a member where it has a comment. */
export function visitBareMember(reader: FileReader, node: Node, scope: LexicalScope): void {
  const path = reader.comments.peek(node.start) && !isCast(reader, node) ? pathOf(node, reader.text) : undefined;
  if (path)
    declare(reader, {
      comments: reader.claim(node),
      place: assignedTo(reader, scope, path, undefined),
      node,
      written: path.join('.'),
    });
  else reader.visit(node, scope);
}
