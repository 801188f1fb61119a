// `export default value` and `export = value`, where the value may wrap what is meant.
import type { Node, TSExportAssignment } from '@oxc-project/types';
import { isClass, isFunction, pathOf, unwrap } from '../../code/expressions.js';
import type { DocComment } from '../../source/doc-comments.js';
import { visitCall } from '../values/calls.js';
import { importedValue, recordCommonJsExport } from './commonjs.js';
import type { FileReader } from '../file-reader.js';
import { singleExport } from '../naming/placement.js';
import { noteReference } from '../values/references.js';
import { declareValue, visitHeld } from '../values/values.js';
import { declareLocal } from '../values/variables.js';

/** Walks the calls around a wrapped value, of which `Object.assign` gives it members. */
function visitWrapping(reader: FileReader, expression: Node, wrapped: Node, owner: string): void {
  const node = unwrap(expression);
  if (node.type !== 'CallExpression' || node === wrapped || !node.arguments[0]) return;
  visitWrapping(reader, node.arguments[0], wrapped, owner);
  // The wrapped value has been walked already.
  const standIn = { type: 'ThisExpression', start: node.arguments[0].end, end: node.arguments[0].end } as const;
  visitCall(reader, { ...node, arguments: [standIn, ...node.arguments.slice(1)] }, reader.top, owner);
}

/** Walks `export default value`, where the value is no declaration. */
export function visitDefaultValue(reader: FileReader, node: Node, value: Node, comments: readonly DocComment[]): void {
  const { file, top } = reader;
  const inner = reader.behindWrappers(value);
  const isWrapped = inner !== unwrap(value);
  const passedOn = reader.showsExports && comments.length === 0 ? importedValue(reader, inner) : undefined;
  if (passedOn) return void file.reexports.push({ ...passedOn, as: 'default' });
  if (inner.type === 'Identifier' && (value === inner || (reader.showsExports && comments.length === 0))) {
    reader.exportedLocals.push({ local: inner.name, as: 'default' });
    // A function may be declared further down.
    visitWrapping(reader, value, inner, file.locals.get(inner.name) ?? `${file.module}~${inner.name}`);
    if (comments.length === 0) return;
  }
  const ownName = isFunction(inner) || isClass(inner) ? inner.id?.name : undefined;
  const placement = singleExport(reader, value === inner ? ownName : undefined);
  const prefix = { node, comments: isWrapped && comments.length === 0 ? reader.claim(inner) : comments, placement };
  const holder = declareLocal(reader, top, '', prefix, { node, value: isWrapped ? inner : value });
  if (isWrapped && ownName) holder.localName = ownName;
  noteReference(reader, top, holder, inner);
  visitHeld(reader, isWrapped ? inner : value, top, { holder });
  if (isWrapped) visitWrapping(reader, value, inner, holder.longname);
}

/** Walks `export = value`. */
export function visitExportAssignment(reader: FileReader, node: TSExportAssignment): void {
  const value = unwrap(node.expression);
  const local = pathOf(value, reader.text)?.join('.');
  if (local) for (const as of ['*', 'default']) reader.exportedLocals.push({ local, as });
  if (local || !reader.showsExports) return reader.visit(value, reader.top);
  const ownName = isFunction(value) || isClass(value) ? value.id?.name : undefined;
  const comments = reader.claim(node);
  const holder = declareValue(reader, { place: singleExport(reader, ownName), node, comments, value });
  if (ownName) holder.localName = ownName;
  recordCommonJsExport(reader, ['exports'], holder, value);
  visitHeld(reader, value, reader.top, { holder });
}
