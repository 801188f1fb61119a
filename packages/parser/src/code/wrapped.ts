// Calls that hand back what they are given, as far as its documentation goes.
import type { CallExpression, Node } from '@oxc-project/types';
import { isClass, isFunction, pathOf, unwrap } from './expressions.js';

const WRAPPER = /^Object\.assign$|(?:^|\.)(?:memo|forwardRef|observer|memoize|once|fp|fastifyPlugin|with[A-Z]\w*)$/;
const FACTORY = /(?:^|\.)(?:create|make|build|get|new|render|mount)(?![a-z])[^.]*$/;

/** The name of what a call calls, also where that takes two calls, as in `connect(a)(B)`. */
export const calleeOf = ({ callee }: CallExpression, text: string): string =>
  callee.type === 'CallExpression' ? calleeOf(callee, text) : (pathOf(callee, text)?.join('.') ?? '');

/** Whether a file declares a function or class under a name, such as a component. */
function declaresCallable(statements: readonly Node[], name: string, text: string): boolean {
  return statements.some((statement) => {
    const node = (statement.type === 'ExportNamedDeclaration' && statement.declaration) || statement;
    if (node.type !== 'VariableDeclaration') return (isFunction(node) || isClass(node)) && node.id?.name === name;
    const init = node.declarations.find(({ id }) => id.type === 'Identifier' && id.name === name)?.init;
    const value = init ? behindWrappers(init, [], text) : undefined;
    return isFunction(value) || isClass(value);
  });
}

/**
 * What is behind casts and wrappers, as in `memo(Rating)`. An unknown function counts as a wrapper only where it is
 * given one of the file's components: `createStore(reducer)` is no reducer.
 */
export function behindWrappers(expression: Node, statements: readonly Node[], text: string): Node {
  const node = unwrap(expression);
  if (node.type !== 'CallExpression' || !node.arguments[0]) return node;
  const callee = calleeOf(node, text);
  if (callee === '' || FACTORY.test(callee)) return node;
  const inner = behindWrappers(node.arguments[0], statements, text);
  if (WRAPPER.test(callee)) return inner.type === 'Identifier' || isFunction(inner) || isClass(inner) ? inner : node;
  const isComponent = inner.type === 'Identifier' && /^[A-Z]/.test(inner.name);
  return isComponent && declaresCallable(statements, inner.name, text) ? inner : node;
}
