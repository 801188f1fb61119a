// The result of a function that declares none, where its syntax leaves no doubt. All else is the compiler's to say.
import type { Doclet } from '@docweave/doclets';
import type { Node } from '@oxc-project/types';
import { type AnyFunction, isClass, isFunction } from '../../code/expressions.js';
import { codeParams } from '../../code/params.js';
import { literalValue } from '../../code/values.js';
import { forEachChild } from '../../source/syntax-tree.js';
import type { FileReader } from '../file-reader.js';

const COMPARISONS = new Set(['==', '!=', '===', '!==', '<', '<=', '>', '>=', 'in', 'instanceof']);
const HOLDS_STATEMENTS = /Statement$|^SwitchCase$|^CatchClause$/;

/** The type of a cast such as `value as Pot`. */
export function castType(node: Node): Node | undefined {
  if (node.type !== 'TSAsExpression' && node.type !== 'TSTypeAssertion') return undefined;
  const type = node.typeAnnotation;
  const isConst =
    type.type === 'TSTypeReference' && type.typeName.type === 'Identifier' && type.typeName.name === 'const';
  return isConst ? undefined : type;
}

/** Whether a file declares a class of this name that has no type parameters. */
function isPlainClass({ tree }: FileReader, name: string): boolean {
  return tree.program.body.some((statement) => {
    const node = ('declaration' in statement && statement.declaration) || statement;
    return isClass(node) && node.id?.name === name && !node.typeParameters;
  });
}

/** The type of an expression, where that depends on nothing around it. */
export function plainType(reader: FileReader, node: Node): string | undefined {
  const cast = castType(node);
  if (cast) return reader.typeText(cast);
  const literal = literalValue(node);
  if (literal !== undefined) return literal === null ? undefined : typeof literal;
  switch (node.type) {
    case 'TemplateLiteral':
      return 'string';
    case 'UnaryExpression':
      return { '!': 'boolean', delete: 'boolean', '+': 'number' }[node.operator as string];
    case 'BinaryExpression':
      if (COMPARISONS.has(node.operator)) return 'boolean';
      // Only the right side, as a chain of thousands of operators leans left.
      return node.operator === '+' && plainType(reader, node.right) === 'string' ? 'string' : undefined;
    case 'LogicalExpression': {
      let first: Node = node;
      for (; first.type === 'LogicalExpression'; first = first.left)
        if (plainType(reader, first.right) !== 'boolean') return undefined;
      return plainType(reader, first) === 'boolean' ? 'boolean' : undefined;
    }
    case 'NewExpression':
      if (node.callee.type !== 'Identifier') return undefined;
      if (node.typeArguments) return node.callee.name + reader.typeText(node.typeArguments);
      return isPlainClass(reader, node.callee.name) ? node.callee.name : undefined;
    default:
      return undefined;
  }
}

/** What each `return` of a body gives, without those of the functions inside it. */
function returnedBy({ tree }: FileReader, body: Node): (Node | null)[] {
  const values: (Node | null)[] = [];
  const pending = [body];
  for (let node; (node = pending.pop());) {
    if (node.type === 'ReturnStatement') values.push(node.argument);
    else forEachChild(node, tree.keys, (child) => void (HOLDS_STATEMENTS.test(child.type) && pending.push(child)));
  }
  return values;
}

function resultOf(reader: FileReader, { body, params }: AnyFunction, isMethod: boolean): string | undefined {
  if (!body) return undefined;
  const statements = body.type === 'BlockStatement' ? body.body : undefined;
  const values = statements ? returnedBy(reader, body) : [body];
  const last = statements?.at(-1)?.type;
  // One that only throws is a stub for subclasses, or never returns.
  if (values.every((value) => !value)) return last === 'ThrowStatement' && values.length === 0 ? undefined : 'void';
  // It may run off its end.
  if (statements && last !== 'ReturnStatement' && last !== 'ThrowStatement') return undefined;

  const typeOf = (value: Node | null): string | undefined => {
    if (value?.type === 'ThisExpression') return isMethod ? 'this' : undefined;
    if (value?.type !== 'Identifier') return value ? plainType(reader, value) : undefined;
    // Any other statement could narrow the parameter.
    const param = (statements?.length ?? 1) === 1 && codeParams(params).find(({ name }) => name === value.name);
    return param && param.annotation && !param.optional && !param.initial
      ? reader.typeText(param.annotation)
      : undefined;
  };
  const [type, other] = new Set(values.map(typeOf));
  if (other !== undefined || values.some((value) => !typeOf(value))) return undefined;
  // Of several literals TypeScript makes a union, which says more than their kind.
  const literals = new Set(values.map((value) => value && literalValue(value)));
  return type !== 'boolean' && literals.size > 1 && !literals.has(undefined) ? undefined : type;
}

/** Gives a function the result that is plain from its body. */
export function applyPlainResult(reader: FileReader, doclet: Doclet, value: Node, isMethod: boolean): void {
  if (!isFunction(value) || value.generator || doclet.kind === 'class' || doclet.type) return;
  if (doclet.returns?.some(({ type }) => type) || doclet.overload || doclet.virtual) return;
  const result = resultOf(reader, value, isMethod);
  // An author who describes a result knows of one, and so may the comment that this one defers to.
  const mayDiffer = doclet.returns || doclet.inheritdoc !== undefined || doclet.inheritsDocFrom || doclet.override;
  const mayConstruct = /^[A-Z]/.test(value.id?.name ?? String(doclet.meta?.code.name));
  if (!result || ((mayDiffer || mayConstruct) && result === 'void' && !reader.typescript)) return;
  // Awaiting takes the promise off a value, which only a name can hide.
  if (value.async && !/^(void|string|number|boolean|this)$/.test(result)) return;
  const { type } = reader.options.types.read(value.async ? `Promise<${result}>` : result).param;
  doclet.returns = [{ ...doclet.returns?.[0], type }, ...(doclet.returns?.slice(1) ?? [])];
}
