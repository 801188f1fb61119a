import { ANONYMOUS, CONTAINER_KINDS, type Doclet } from '@docweave/doclets';
import type { Node } from '@oxc-project/types';
import { unwrap } from '../../code/expressions.js';
import { publishLocal } from '../naming/aliases.js';
import { visitCall } from './calls.js';
import type { FileReader } from '../file-reader.js';
import { visitLent } from './objects.js';
import type { LexicalScope } from '../scope.js';
import { recordReturnedValue } from '../exports/wrapped-exports.js';

/** Whom the members of a function's result belong to: its instances, as if it were a class. */
export function resultOwnerOf({ longname, kind, scope, memberof, access, ignore }: Doclet): string | undefined {
  const isLocal = longname.includes(ANONYMOUS) || (scope === 'inner' && !memberof?.startsWith('module:'));
  // Under a function that readers cannot see, the members would be hidden with it.
  if ((isLocal && !CONTAINER_KINDS.has(kind)) || access === 'private' || ignore) return undefined;
  return kind === 'namespace' || kind === 'mixin' || kind === 'module' ? longname : `${longname}#`;
}

/** Walks what a function returns. */
export function visitResult(reader: FileReader, expression: Node, scope: LexicalScope): void {
  recordReturnedValue(reader, scope, unwrap(expression));
  const value = unwrap(expression);
  const { result, isWrapper = false } = scope;
  if (!result) return reader.visit(expression, scope);
  // A factory's result is not the factory, but a wrapper's is the very thing that it is assigned to.
  publishLocal(reader, scope, value, result, isWrapper);
  if (value.type === 'ObjectExpression') visitLent(reader, value, scope, result);
  else if (value.type === 'CallExpression') visitCall(reader, value, scope, result);
  else reader.visit(expression, scope);
}
