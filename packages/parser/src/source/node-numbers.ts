import type { Node } from '@oxc-project/types';
import { type SyntaxTree, forEachChild } from './syntax-tree.js';

const FIRST = 100_000_001;

/** Numbers the nodes in source order for `meta.code.id`. A property's key counts as part of the property. */
export function numberNodes({ program, keys }: SyntaxTree): Map<Node, number> {
  const numbers = new Map<Node, number>();
  const stack: Node[] = [program];
  for (let node; (node = stack.pop());) {
    numbers.set(node, FIRST + numbers.size);
    const children: Node[] = [];
    if (node.type === 'Property') children.push(node.value);
    // For the two names of `import { a }`, espree has one node and oxc two.
    else if ('local' in node && node.local.start === node.start && node.local.end === node.end)
      children.push(node.local);
    else forEachChild(node, keys, (child) => children.push(child));
    for (const child of children.reverse()) stack.push(child);
  }
  return numbers;
}
