import { Lines } from './source/lines.js';
import { parseSyntax } from './source/syntax-tree.js';

/**
 * Turns each `statement // => value` of an example into a call of `docweaveExpect`, keeping the line numbers.
 * Gives the fault where the example does not parse.
 */
export function withAssertions(code: string): string | { message: string; line: number } {
  const tree = parseSyntax(code, 'example.mjs', 'module');
  if (!('program' in tree))
    return { message: `SyntaxError: ${tree.message}`, line: new Lines(code).lineAt(tree.offset) };
  let result = code;
  for (const statement of tree.program.body.toReversed()) {
    const written = /^\s*\/\/\s*=>(.*)/.exec(code.slice(statement.end))?.[1]?.trim().replace(/;$/, '');
    if (!written) continue;
    const expectation = `${JSON.stringify(written)}, () => eval(${JSON.stringify(`(${written})`)})`;
    const declared = statement.type === 'VariableDeclaration' ? statement.declarations.at(-1)?.id : undefined;
    const text = code.slice(statement.start, statement.end).replace(/;$/, '');
    const checked =
      declared?.type === 'Identifier'
        ? `${text}; docweaveExpect(${declared.name}, ${expectation});`
        : statement.type === 'ExpressionStatement'
          ? `;docweaveExpect((${text}), ${expectation});`
          : undefined;
    if (checked) result = result.slice(0, statement.start) + checked + result.slice(statement.end);
  }
  return result;
}
