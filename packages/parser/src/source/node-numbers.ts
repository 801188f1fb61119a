import type { Node } from '@oxc-project/types';
import { type SyntaxTree, forEachChild } from './syntax-tree.js';

const FIRST = 100_000_001;

/** Numbers the nodes in source order for `meta.code.id`. A property's key counts as part of the property. */
export function numberNodes({ program, keys }: SyntaxTree): Map<Node, number> {
  const numbers = new Map<Node, number>();
  const number = (node: Node): void => {
    numbers.set(node, FIRST + numbers.size);
    if (node.type === 'Property') number(node.value);
    else forEachChild(node, keys, number);
  };
  number(program);
  return numbers;
}
