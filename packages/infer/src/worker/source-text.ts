import path from 'node:path';
import type { Node, SourceFile } from 'typescript-7/ast';

/** How many of some ascending values pass a test that only the first ones do. */
function countWhile<Value>(values: readonly Value[], passes: (value: Value, i: number) => boolean): number {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(values[middle] as Value, middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A file as the checker read it. The parser reads `\r\n` as one character, so offsets differ between the two. */
export class SourceText {
  readonly path: string;
  readonly text: string;
  readonly #carriageReturns: number[];
  readonly #children = new Map<Node, Node[]>();

  constructor(readonly file: SourceFile) {
    this.path = path.normalize(file.fileName);
    this.text = file.text;
    this.#carriageReturns = Array.from(this.text.matchAll(/\r\n/g), ({ index }) => index);
  }

  /** The parser's offset for one of the checker's. */
  toParser(offset: number): number {
    return offset - countWhile(this.#carriageReturns, (at) => at < offset);
  }

  #childrenOf(node: Node): Node[] {
    const known = this.#children.get(node);
    if (known) return known;
    const children: Node[] = [];
    node.forEachChild((child) => void (child.end > child.pos && children.push(child)));
    // What the checker makes of a JavaScript file's comments is out of order.
    children.sort((a, b) => a.end - b.end);
    this.#children.set(node, children);
    return children;
  }

  /** The innermost node at one of the parser's offsets. */
  nodeAt(parserOffset: number): Node {
    const offset = parserOffset + countWhile(this.#carriageReturns, (at, i) => at - i < parserOffset);
    for (let node: Node = this.file; ;) {
      const children = this.#childrenOf(node);
      const child = children[countWhile(children, ({ end }) => end <= offset)];
      if (!child || child.pos > offset) return node;
      node = child;
    }
  }
}
