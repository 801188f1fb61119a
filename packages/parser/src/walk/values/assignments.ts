import type { Doclet } from '@docweave/doclets';
import type { AssignmentExpression, Node } from '@oxc-project/types';
import { exportedSteps } from '../../code/commonjs-forms.js';
import { finalValue, isClass, isFunction, pathOf } from '../../code/expressions.js';
import { longnameOfPath, publishLocal } from '../naming/aliases.js';
import { recordCommonJsExport } from '../exports/commonjs.js';
import { declare } from '../declare.js';
import type { FileReader } from '../file-reader.js';
import { computedTargetInJsdoc } from '../naming/jsdoc-places.js';
import { assignedTo } from '../naming/placement.js';
import { noteReference } from './references.js';
import type { LexicalScope } from '../scope.js';
import { type Holding, declareValue, ownerPath, visitHeld } from './values.js';
import { recordWrappedExport } from '../exports/wrapped-exports.js';

/** A comment in front of a parenthesis is a type cast, not documentation. */
const isCast = (reader: FileReader, node: Node): boolean => reader.text[node.start] === '(';

/** In `var app = module.exports = function () {}`, the export is the variable, if that has the comment. */
function leadToCommented({ file }: FileReader, holder: Doclet, variable: Doclet): void {
  if (!holder.undocumented || variable.undocumented || variable.scope !== 'inner') return;
  const isWhole = holder.longname === file.module;
  for (const name of isWhole ? ['*', 'default'] : ['default'])
    if (file.exports.get(name) === holder.longname || (isWhole && !file.exports.has(name)))
      file.exports.set(name, variable.longname);
}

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
  const place = assignedTo(reader, scope, path, ownName);
  if (comments.length) place.inJsdoc ??= computedTargetInJsdoc(path);
  const declaration = {
    place,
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
  if (scope.isWrapper) publishLocal(reader, scope, value, longnameOfPath(reader, scope, path), comments.length === 0);
  if (scope === reader.top) recordCommonJsExport(reader, path, holder, value);
  else recordWrappedExport(reader, scope, path, holder, value);
  if (!yields && (path.length > 1 || isSingleExport)) noteReference(reader, scope, holder, value);
  if (reader.showsExports && scope === reader.top && outer) leadToCommented(reader, holder, outer.holder);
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
