import { type SyntaxTree, forEachChild } from '@docweave/parser';
import type { Node } from '@oxc-project/types';

/** A place in an example whose result a comment can speak of. */
export interface Site {
  /** The statement, or the part of an expression. */
  node: Node;
  /** What gives the result. */
  value?: Node;
  /** More statements may be put after it. */
  isInBlock: boolean;
  /** The example catches what is thrown here. */
  isInTry: boolean;
}

/** What one walk over an example finds. */
export interface Survey {
  /** By the offset at which each ends. */
  sites: Map<number, Site>;
  variables: Set<string>;
  /** The names that it uses but does not declare, each with the members that it reads. */
  freeNames: Map<string, Set<string>>;
  /** `import()` and `import.meta`. */
  moduleSyntax: Node[];
  hasTypes: boolean;
}

function valueOf(node: Node, parent: Node): Node | undefined {
  if (node.type === 'ExpressionStatement') return node.expression;
  if (node.type === 'VariableDeclaration') return node.declarations.at(-1)?.init ?? undefined;
  if (node.type === 'ReturnStatement') return node.argument ?? undefined;
  if (parent.type === 'ArrowFunctionExpression' && parent.expression && parent.body === node) return node;
  const isChained = parent.type === 'MemberExpression' && parent.object === node && node.type === 'CallExpression';
  return isChained ? node : undefined;
}

function isDeclaredBy(parent: Node, node: Node): boolean {
  if (parent.type === 'AssignmentPattern') return parent.left === node;
  if (parent.type === 'CatchClause') return parent.param === node;
  if (/^(?:Import\w*Specifier|ArrayPattern|RestElement)$/.test(parent.type)) return true;
  return ('id' in parent && parent.id === node) || ('params' in parent && (parent.params as Node[]).includes(node));
}

export function survey({ program, keys }: SyntaxTree): Survey {
  const found: Survey = {
    sites: new Map(),
    variables: new Set(),
    freeNames: new Map(),
    moduleSyntax: [],
    hasTypes: false,
  };
  const readName = (name: string, node: Node, parent: Node, isInPattern: boolean): void => {
    const isKey = ('key' in parent && parent.key === node) || ('property' in parent && parent.property === node);
    const isShorthand = 'shorthand' in parent && parent.shorthand;
    if (isKey && !isShorthand && !('computed' in parent && parent.computed)) return;
    if (parent.type === 'ImportSpecifier' && parent.local.name !== name) return;
    if (isInPattern || isDeclaredBy(parent, node)) return void found.variables.add(name);
    const members = found.freeNames.get(name) ?? new Set<string>();
    if (parent.type === 'MemberExpression' && !parent.computed) members.add(parent.property.name);
    found.freeNames.set(name, members);
  };
  const visit = (node: Node, parent: Node, grandparent: Node, isInTry: boolean): void => {
    found.hasTypes ||= node.type.startsWith('TS');
    if (node.type === 'ImportExpression' || (node.type === 'MetaProperty' && node.meta.name === 'import'))
      found.moduleSyntax.push(node);
    if (node.type === 'Identifier') readName(node.name, node, parent, grandparent.type === 'ObjectPattern');
    const value = valueOf(node, parent);
    const isInBlock = parent.type === 'Program' || parent.type === 'BlockStatement';
    const outer = found.sites.get(node.end);
    if ((value || isInBlock) && !outer?.value)
      found.sites.set(node.end, { node, value, isInBlock: isInBlock || outer?.isInBlock === true, isInTry });
    forEachChild(node, keys, (child) =>
      visit(child, node, parent, isInTry || (node.type === 'TryStatement' && node.block === child)),
    );
  };
  for (const statement of program.body) visit(statement, program, program, false);
  for (const name of found.variables) found.freeNames.delete(name);
  return found;
}
