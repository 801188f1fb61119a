import type { Runtime } from '../../runtime.js';
import { CHILD_KEYS, type TreeNode, isNode } from './syntax.js';

type Descend = (child: TreeNode, parent: TreeNode, state: unknown) => void;
type Walkers = Record<string, (node: TreeNode, parent: TreeNode | null, state: unknown, descend: Descend) => void>;

/** Lists a tree's nodes, after linking each to its parent and scope. */
export interface Walker {
  recurse(tree: TreeNode, visitor?: { visit(node: TreeNode, file?: string): unknown }, file?: string): TreeNode;
}

/** Moves comments to the node that JSDoc takes them to describe. */
function moveComments(from: TreeNode | null | undefined, to: TreeNode | null | undefined, left = 0): void {
  const comments = from?.leadingComments;
  if (!comments || !to || comments.length <= left) return;
  to.leadingComments = comments.slice(0, comments.length - left);
  from.leadingComments = comments.slice(comments.length - left);
}

function settleComments(node: TreeNode): void {
  if (node.type === 'Program' && Array.isArray(node.body)) {
    moveComments(node.body[0], node, 1);
    const trailing = node.body.at(-1)?.trailingComments;
    if (trailing) node.trailingComments = [...trailing];
  } else if (node.type === 'ExpressionStatement') moveComments(node, node.expression);
  else if (node.type === 'VariableDeclaration') moveComments(node, node.declarations?.[0]);
  else if (node.type.endsWith('Property')) moveComments(node.key, node);
  else if (node.type === 'ExportDefaultDeclaration' && node.declaration?.type === 'ClassDeclaration')
    moveComments(node, node.declaration);
}

/** Syntax that JSDoc never knew, such as TypeScript's, has its children found by looking. */
const keysOf = (node: TreeNode): readonly string[] =>
  CHILD_KEYS.get(node.type) ?? Object.keys(node).filter((key) => !key.endsWith('Comments'));

const walkNode: Walkers[string] = (node, _parent, state, descend) => {
  settleComments(node);
  for (const key of keysOf(node))
    for (const child of [Reflect.get(node, key) as unknown].flat()) if (isNode(child)) descend(child, node, state);
};

/** Makes `jsdoc/src/walker`. */
export function createWalkerModule({ module }: Runtime): { walkers: Walkers; Walker: new () => Walker } {
  const walkers: Walkers = Object.fromEntries([...CHILD_KEYS.keys()].map((type) => [type, walkNode]));
  return {
    walkers,
    Walker: class {
      constructor(readonly _walkers = walkers) {}

      recurse(...[tree, visitor, filename]: Parameters<Walker['recurse']>): TreeNode {
        const { addNodeProperties, isScope } = module('src/astnode');
        const state = { filename, nodes: [] as TreeNode[], scopes: [] as TreeNode[] };
        const descend = (node: TreeNode, parent: TreeNode | null): void => {
          addNodeProperties(node);
          node.parent = parent;
          node.enclosingScope = state.scopes.at(-1);
          state.nodes.push(node);
          if (isScope(node)) state.scopes.push(node);
          (this._walkers[node.type] ?? walkNode)(node, parent, state, descend);
          if (isScope(node)) state.scopes.pop();
        };
        descend(tree, null);
        if (visitor) state.nodes.every((node) => visitor.visit(node, filename));
        return tree;
      }
    },
  };
}
