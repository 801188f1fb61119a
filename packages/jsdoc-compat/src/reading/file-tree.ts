import type { SyntaxNode } from '@docweave/doclets';
import type { TreeNode } from '../modules/tree/syntax.js';
import type { Walker } from '../modules/tree/walker.js';

/** Babel's tree of one file, gone through in step with docweave's own reading of that file. */
export class FileTree {
  readonly nodes: TreeNode[] = [];
  readonly #byStart = new Map<number, TreeNode[]>();
  readonly #visited = new Set<TreeNode>();
  #next = 0;

  constructor(
    readonly root: TreeNode,
    walker: Walker,
  ) {
    walker.recurse(root, { visit: (node) => this.nodes.push(node) });
    for (const node of this.nodes) this.#byStart.set(node.start, [...(this.#byStart.get(node.start) ?? []), node]);
  }

  /** The node that stands where one of docweave's tree does. The two trees name a few types differently. */
  find({ type, start, end }: SyntaxNode): TreeNode | undefined {
    const same = this.#byStart.get(start)?.filter((node) => node.end === end && !/^(File|Program)$/.test(node.type));
    return same?.find((node) => node.type === type) ?? same?.find((node) => !/Statement$/.test(node.type));
  }

  /** Marks a node as visited. False if it already was. */
  claim(node: TreeNode): boolean {
    return !this.#visited.has(node) && Boolean(this.#visited.add(node));
  }

  /** The nodes that are not yet visited, in order, until one is refused. */
  *advance(accepts: (node: TreeNode) => boolean): Generator<TreeNode> {
    for (let node; (node = this.nodes[this.#next]) && (this.#visited.has(node) || accepts(node)); this.#next++)
      if (this.claim(node)) yield node;
  }
}
