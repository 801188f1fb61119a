// What a constant or a base class is made from. Only a resolve pass can follow these names into other files.
import type { Doclet } from '@docweave/doclets';
import type { Class, Node, VariableDeclarator } from '@oxc-project/types';
import { type AnyFunction, isClass, isFunction, keyName, pathOf, unwrap } from '../../code/expressions.js';
import { codeParam, codeParams } from '../../code/params.js';
import type { FileReader } from '../file-reader.js';

type MixinCall = NonNullable<Doclet['mixinCall']>;

/** The names in `Rigged(Painted(Hull))`, outermost first. */
function mixinCallOf(reader: FileReader, expression: Node, call: MixinCall = { mixins: [], bases: [] }): MixinCall {
  const node = unwrap(expression);
  const name = pathOf(node.type === 'CallExpression' ? node.callee : node, reader.text)?.join('.');
  if (node.type !== 'CallExpression') {
    if (name) call.bases.push(name);
  } else if (name && !node.arguments.some(({ type }) => type === 'ArrayExpression')) {
    // A list, as in `OmitType(User, ['id'])`, chooses among the members in a way that only the callee knows.
    call.mixins.push(name);
    for (const argument of node.arguments) mixinCallOf(reader, argument, call);
  }
  return call;
}

/** Notes that a class extends the result of a call. */
export function noteMixinCall(reader: FileReader, doclet: Doclet, { superClass }: Class): void {
  if (!reader.followsCode || !superClass || unwrap(superClass).type !== 'CallExpression') return;
  const call = mixinCallOf(reader, superClass);
  if (call.mixins.length) doclet.mixinCall = call;
}

/** What a function ends by returning, and the statement that declares that, if it has a name. */
function resultOf({ body }: AnyFunction): { value?: Node; statement?: Node } {
  if (body?.type !== 'BlockStatement') return { value: body ? unwrap(body) : undefined };
  const last = body.body.findLast((statement) => statement.type === 'ReturnStatement');
  const value = last?.argument ? unwrap(last.argument) : undefined;
  if (value?.type !== 'Identifier') return { value };
  for (const statement of body.body) {
    if (isClass(statement) && statement.id?.name === value.name) return { value: statement, statement };
    if (statement.type !== 'VariableDeclaration') continue;
    const init = statement.declarations.find(({ id }) => id.type === 'Identifier' && id.name === value.name)?.init;
    if (init) return { value: unwrap(init), statement };
  }
  return {};
}

/**
 * Notes a function that extends the class it is given, also inside a wrapper such as `dedupeMixin()`.
 * Gives the class whose members are to be the function's. One with a comment is a symbol of its own and keeps them.
 */
export function noteMixin(reader: FileReader, holder: Doclet, held: Node): Class | undefined {
  const mixin = held.type === 'CallExpression' ? held.arguments[0] : held;
  if (!reader.followsCode || !isFunction(mixin) || mixin.params.length === 0) return undefined;
  const { value, statement } = resultOf(mixin);
  const extended = isClass(value) ? value.superClass : value;
  if (!extended) return undefined;
  const { mixins, bases } = mixinCallOf(reader, extended);
  const isBase = ({ name }: { name: string }): boolean => bases.includes(name);
  if (!isClass(value)) {
    // Any function may pass its argument on. The capital says that this one is a class.
    if (mixins.length && codeParams(mixin.params).some((param) => isBase(param) && /^[A-Z]|[cC]lass$/.test(param.name)))
      holder.mixinCall = { mixins, bases: [] };
    return undefined;
  }
  if (!codeParams(mixin.params).some(isBase)) return undefined;
  // With its own name in the list, a copy of the doclet under another name still leads to the members.
  holder.mixinCall = { mixins: [holder.name, ...mixins], bases: [] };
  return reader.comments.peek((statement ?? value).start) ? undefined : value;
}

/** Notes a constant with no type whose value is `a.b`, `a.b.bind(c)` or `a.b(c)`. */
export function noteOrigin(reader: FileReader, doclet: Doclet, init: Node): void {
  if (!reader.followsCode || doclet.kind !== 'constant' || doclet.type) return;
  // A cast says that the value's own type is not the one meant.
  if (init.type === 'TSAsExpression' || init.type === 'TSTypeAssertion') return;
  const value = unwrap(init);
  const path = pathOf(value.type === 'CallExpression' ? value.callee : value, reader.text);
  if (!path) return;
  if (value.type !== 'CallExpression') doclet.valueFrom = { path };
  else if (path.length > 1 && path.at(-1) === 'bind') {
    if (value.arguments.every(({ type }) => type !== 'SpreadElement'))
      doclet.valueFrom = { path: path.slice(0, -1), bound: Math.max(0, value.arguments.length - 1) };
  } else {
    doclet.valueFrom = { path, typeArguments: value.typeArguments?.params.map((each) => reader.source(each)) ?? [] };
    const call = mixinCallOf(reader, value);
    if (call.bases.some((name) => /(^|\.)[A-Z][^.]*$/.test(name))) doclet.valueFrom.mixinCall = call;
  }
}

/** Notes a constant that `const { name } = a.b` or `const { name }: Type` declares. */
export function noteDestructured(
  reader: FileReader,
  doclet: Doclet,
  name: Node,
  { id, init }: VariableDeclarator,
): void {
  if (!reader.followsCode || doclet.kind !== 'constant' || doclet.type || id.type !== 'ObjectPattern') return;
  const property = id.properties.find((each) => each.type === 'Property' && each.value === name);
  if (property?.type !== 'Property' || property.computed) return;
  const key = keyName(property.key, false, reader.text);
  const { annotation } = codeParam(id);
  const owner = init && !annotation ? pathOf(init, reader.text) : undefined;
  if (owner) doclet.valueFrom = { path: [...owner, key], partOf: {} };
  if (!annotation) return;
  const type = reader.typeText(annotation);
  const [, each] = /^Record<string, *([^]+)>$/.exec(type) ?? [];
  if (each) doclet.type = reader.options.types.read(each).param.type;
  else doclet.valueFrom = { path: [key], partOf: { type } };
}
