import { isPlainName } from '@docweave/doclets';
import type { ArrowFunctionExpression, Class, Function as FunctionNode, Node } from '@oxc-project/types';

export type AnyFunction = FunctionNode | ArrowFunctionExpression;

const FUNCTIONS = new Set([
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
  'TSDeclareFunction',
  'TSEmptyBodyFunctionExpression',
]);
export const isFunction = (node: Node | undefined): node is AnyFunction =>
  node !== undefined && FUNCTIONS.has(node.type);
export const isClass = (node: Node | undefined): node is Class =>
  node?.type === 'ClassDeclaration' || node?.type === 'ClassExpression';

/** Looks through casts and `Object.freeze()`, which leave a value as it is. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
      return unwrap(node.expression);
    case 'CallExpression': {
      const {
        callee,
        arguments: [value],
      } = node;
      const onObject =
        callee.type === 'MemberExpression' && callee.object.type === 'Identifier' && callee.object.name === 'Object';
      return value &&
        onObject &&
        callee.property.type === 'Identifier' &&
        /^(freeze|seal|preventExtensions)$/.test(callee.property.name)
        ? unwrap(value)
        : node;
    }
    default:
      return node;
  }
}

/** Whether a value is inside a call that {@link unwrap} looks through. */
export const isInCall = (node: Node): boolean => node.type === 'CallExpression' && unwrap(node) !== node;

/** The value at the end of `a = b = value`. */
export function finalValue(node: Node): Node {
  let value = unwrap(node);
  while (value.type === 'AssignmentExpression' && value.operator === '=') value = unwrap(value.right);
  return value;
}

/** The name of a property or class member. One that would read as a path is quoted; a computed one keeps its brackets. */
export function keyName(key: Node, computed: boolean, text: string): string {
  if (key.type === 'Literal') {
    // Half of a surrogate pair has no place in a file or URL.
    const name = String(key.value).replace(/\p{Cs}/gu, '\uFFFD');
    return isPlainName(name) ? name : `"${name.replaceAll('"', '\\"')}"`;
  }
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  return key.type === 'Identifier' && !computed ? key.name : `[${text.slice(key.start, key.end).replace(/\s+/g, ' ')}]`;
}

/** The names in `a.b['c']`, or nothing where the expression is not such a path. */
export function pathOf(expression: Node, text: string): [string, ...string[]] | undefined {
  const node = unwrap(expression);
  if (node.type === 'Identifier') return [node.name];
  if (node.type === 'ThisExpression') return ['this'];
  if (node.type !== 'MemberExpression') return undefined;
  const { object, property, computed } = node;
  const path = pathOf(object, text);
  path?.push(
    computed && property.type === 'Literal'
      ? text.slice(property.start, property.end)
      : keyName(property, computed, text),
  );
  return path;
}

/** The identifiers that a destructuring pattern binds. */
export function boundNames(pattern: Node | null): Extract<Node, { type: 'Identifier' }>[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern];
    case 'ObjectPattern':
      return pattern.properties.flatMap((property) =>
        boundNames(property.type === 'Property' ? property.value : property),
      );
    case 'ArrayPattern':
      return pattern.elements.flatMap(boundNames);
    case 'AssignmentPattern':
      return boundNames(pattern.left);
    case 'RestElement':
      return boundNames(pattern.argument);
    default:
      return [];
  }
}

/** Where a declaration starts. Its decorators may stand before the `export` that its node starts with. */
export function startWithDecorators(node: Node): number {
  const holder = 'declaration' in node && node.declaration ? node.declaration : node;
  const decorator = 'decorators' in holder ? holder.decorators?.[0] : undefined;
  return Math.min(node.start, holder.start, decorator?.start ?? Infinity);
}
