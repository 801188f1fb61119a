import { ANONYMOUS, type Alias, type Doclet, GLOBAL, foldPrototype } from '@docweave/doclets';
import type { Node } from '@oxc-project/types';
import { exportedSteps } from '../../code/commonjs-forms.js';
import { pathOf, unwrap } from '../../code/expressions.js';
import type { FileReader } from '../file-reader.js';
import { type LexicalScope, lookUp } from '../scope.js';

const GLOBAL_OBJECTS = new Set(['window', 'globalThis', 'self', 'global']);

/** The longname of what a path stands for, or `<global>` for the global object. */
export function longnameOfPath(
  { file }: FileReader,
  scope: LexicalScope,
  path: readonly [string, ...string[]],
): string | undefined {
  const [first, ...steps] = path;
  const exported = exportedSteps(path);
  const start = exported
    ? (file.module ?? (exported.length ? GLOBAL : undefined))
    : first === 'this'
      ? (scope.receiver ?? file.module ?? GLOBAL)
      : (lookUp(scope, first) ?? (GLOBAL_OBJECTS.has(first) ? GLOBAL : first));
  const rest = (exported ?? steps).join('.');
  if (!start || !rest) return start;
  return foldPrototype(start === GLOBAL ? rest : start.endsWith('#') ? start + rest : `${start}.${rest}`);
}

/** The longname of the object that an expression gives, such as `window.Lib = window.Lib || {}`. */
export function longnameOfValue(reader: FileReader, scope: LexicalScope, expression: Node): string | undefined {
  let node = unwrap(expression);
  while (node.type === 'AssignmentExpression' || (node.type === 'LogicalExpression' && node.operator !== '&&'))
    node = unwrap(node.left);
  // Scripts test for the global object in many ways, which all give that object first.
  const isTest = node.type === 'ConditionalExpression';
  const path = pathOf(node.type === 'ConditionalExpression' ? node.consequent : node, reader.text);
  const longname = path && longnameOfPath(reader, scope, path);
  return isTest && longname !== GLOBAL ? undefined : longname;
}

/** Whether a longname starts from a variable of the function that `scope` is in. */
export const isLocalTo = ({ owner }: LexicalScope, longname: string): boolean =>
  longname.includes(ANONYMOUS) || (owner !== undefined && longname.startsWith(`${owner}~`));

/** Notes that one name stands for another throughout a scope. */
export function addAlias(
  { file, text }: FileReader,
  scope: LexicalScope,
  from: string,
  to: string | undefined,
  facts?: Pick<Alias, 'certain' | 'publishes' | 'local'>,
): void {
  if (to && to !== from) file.aliases.push({ from, to, range: scope.range ?? [0, text.length], ...facts });
}

/** Notes that a function hands out one of its own variables under another name. */
export function publishLocal(
  reader: FileReader,
  scope: LexicalScope,
  value: Node,
  to: string | undefined,
  publishes = true,
): void {
  const from = value.type === 'Identifier' ? scope.bindings.get(value.name) : undefined;
  if (from && to && to !== GLOBAL && isLocalTo(scope, from))
    addAlias(reader, scope, from, to, { publishes, certain: !isLocalTo(scope, to), local: true });
}

/** Notes what a variable is another name for, as in `var self = this` or `const proto = Boat.prototype`. */
export function noteVariable(reader: FileReader, scope: LexicalScope, id: Node, init: Node, holder: Doclet): void {
  const target = longnameOfValue(reader, scope, init);
  if (!target || id.type !== 'Identifier') return;
  if (scope.isWrapper && unwrap(init).type === 'AssignmentExpression') publishLocal(reader, scope, id, target);
  const local = isLocalTo(scope, holder.longname);
  addAlias(reader, scope, holder.longname, target, { local, certain: target === GLOBAL });
  // `const Lib = $` gives a wrapper's parameter its public name back.
  if (scope.isWrapper) addAlias(reader, scope, holder.longname, id.name);
}

/** Notes where the members of a class or object belong, if the symbol that holds it is not what readers know it as. */
export function noteHolder(reader: FileReader, scope: LexicalScope, holder: Doclet): void {
  addAlias(reader, scope, holder.longname, reader.namedByComment.get(holder));
  // As in JSDoc, the members of a class inside a function go by the name of the class alone.
  if (holder.kind === 'class' && holder.memberof === ANONYMOUS)
    addAlias(reader, scope, holder.longname, reader.file.module ? `${reader.file.module}~${holder.name}` : holder.name);
}
