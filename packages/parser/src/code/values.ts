import type { DefaultValue } from '@docweave/doclets';
import type { Node } from '@oxc-project/types';
import { keyName, pathOf, unwrap } from './expressions.js';

const MAX_DEPTH = 4;
const LONGEST_DEFAULT = 120;

/** The value of a literal, a negative number or a plain template. */
export function literalValue(node: Node): DefaultValue | undefined {
  if (node.type === 'Literal') return 'regex' in node || 'bigint' in node ? undefined : node.value;
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0)
    return node.quasis[0]?.value.cooked ?? undefined;
  if (node.type !== 'UnaryExpression' || node.operator !== '-') return undefined;
  const magnitude = literalValue(node.argument);
  return typeof magnitude === 'number' ? -magnitude : undefined;
}

/** An expression's text on one line, shortened where it is long. */
export function briefSource({ start, end }: Node, text: string): string {
  const source = text.slice(start, Math.min(end, start + 4 * LONGEST_DEFAULT)).replace(/\s+/g, ' ');
  return source.length > LONGEST_DEFAULT ? `${source.slice(0, LONGEST_DEFAULT)}…` : source;
}

function toData(expression: Node | null, text: string, depth: number): unknown {
  if (!expression) return null;
  const node = unwrap(expression);
  const literal = literalValue(node);
  if (literal !== undefined) return literal;
  if (depth < MAX_DEPTH && node.type === 'ArrayExpression')
    return node.elements.map((element) => toData(element, text, depth + 1));
  if (depth < MAX_DEPTH && node.type === 'ObjectExpression') {
    const properties = node.properties.filter((property) => property.type === 'Property');
    return Object.fromEntries(
      properties.map(({ key, computed, value }) => [
        key.type === 'Literal' ? key.value : keyName(key, computed, text),
        toData(value, text, depth + 1),
      ]),
    );
  }
  return pathOf(node, text)?.join('.') ?? '';
}

/** A value as `meta.code.value` holds it: a literal, a path, or JSON for an array or object. */
export function codeValue(node: Node, text: string): DefaultValue | undefined {
  if (node.type === 'ArrayExpression' || node.type === 'ObjectExpression') return JSON.stringify(toData(node, text, 0));
  if (node.type === 'Literal' && 'regex' in node) return `<RegExp ${node.raw}>`;
  if (node.type === 'Literal' && 'bigint' in node) return node.raw;
  const literal = literalValue(node);
  return literal === undefined ? pathOf(node, text)?.join('.') : literal;
}
