import type { Runtime } from '../../runtime.js';
import { cast } from '../values.js';
import { type TreeNode, isNode } from './syntax.js';

/** What JSDoc says of the code of a symbol. */
export interface CodeInfo {
  node?: TreeNode;
  name?: unknown;
  type?: string;
  value?: unknown;
  kind?: string;
  paramnames?: unknown[];
}

/** `jsdoc/src/astnode`, as far as the host itself uses it. */
export interface AstNodeModule {
  addNodeProperties(node: unknown): TreeNode | null;
  getInfo(node: TreeNode): CodeInfo;
  isScope(node: unknown): boolean;
}

const FIRST_ID = 100_000_000;
const FUNCTION = /^(ArrowFunctionExpression|FunctionDeclaration|FunctionExpression|MethodDefinition)$/;

const isType = (node: unknown, pattern: RegExp): node is TreeNode => isNode(node) && pattern.test(node.type);
const isFunction = (node: unknown): boolean =>
  typeof node === 'string' ? FUNCTION.test(node) : isType(node, FUNCTION);
const isAccessor = (node: unknown): boolean =>
  isType(node, /^(Property|MethodDefinition)$/) && /^[gs]et$/.test(node.kind ?? '');
const paramNames = (node: unknown): unknown[] => (isNode(node) ? (node.params?.map(valueOf) ?? []) : []);

/** A method is named with its class, and a constructor after it. */
function methodName({ parent: body, kind, key, static: isStatic }: TreeNode): string {
  const owner = body?.parent;
  const holder = owner?.parent;
  const isHeld = owner?.type === 'ClassExpression';
  if (kind === 'constructor') return String(valueOf(isHeld || isType(holder, /^Export/) ? holder : owner));
  const prefix = holder?.type === 'ExportDefaultDeclaration' ? '' : valueOf(isHeld ? holder : owner);
  return (prefix ? String(prefix) + (isStatic ? '.' : '#') : '') + String(valueOf(key));
}

function objectValue({ properties = [] }: TreeNode): string {
  const entries = properties.map(({ key, value }) => [key?.name, isType(value, /^Literal$/) ? value.value : '']);
  return JSON.stringify(Object.fromEntries(entries.filter(([key]) => key !== undefined)));
}

const VALUES: Readonly<Record<string, (node: TreeNode) => unknown>> = {
  ArrayExpression: ({ elements = [] }) => JSON.stringify(elements.map((element) => element && valueOf(element))),
  ArrowFunctionExpression: () => undefined,
  AssignmentExpression: ({ left }) => valueOf(left),
  AssignmentPattern: ({ left }) => valueOf(left),
  BigIntLiteral: ({ value }) => value,
  ClassDeclaration: ({ id }) => valueOf(id),
  ClassPrivateProperty: ({ key }) => valueOf(key?.id),
  ClassProperty: ({ key }) => valueOf(key),
  ExportAllDeclaration: () => 'module.exports',
  ExportDefaultDeclaration: () => 'module.exports',
  ExportNamedDeclaration: ({ declaration }) =>
    declaration ? `exports.${String(valueOf(declaration.declarations?.[0] ?? declaration))}` : undefined,
  ExportSpecifier: ({ exported }) => `exports.${String(valueOf(exported))}`,
  FunctionDeclaration: ({ id }) => id?.name,
  FunctionExpression: ({ id }) => id?.name,
  Identifier: ({ name }) => name,
  Literal: ({ value }) => value,
  MemberExpression: ({ object, property, computed }) =>
    String(valueOf(object)) + (computed ? `[${property?.raw}]` : `.${String(valueOf(property))}`),
  MethodDefinition: methodName,
  ObjectExpression: objectValue,
  RestElement: ({ argument }) => valueOf(argument),
  ThisExpression: () => 'this',
  UnaryExpression: ({ operator = '', argument }) => cast(operator + String(valueOf(argument))),
  VariableDeclarator: ({ id }) => valueOf(id),
};

/** The name that a node declares or the value that it spells, or else nothing. */
function valueOf(node: unknown): unknown {
  return isNode(node) && Object.hasOwn(VALUES, node.type) ? VALUES[node.type]?.(node) : '';
}

const held = (name: unknown, node: TreeNode): CodeInfo => ({ node, name, type: node.type, value: valueOf(node) });

function constructorOf({ body }: TreeNode): unknown {
  return [isNode(body) ? body.body : []].flat().find((member) => member?.kind === 'constructor')?.value;
}

/** How a node's facts differ from those of a node that is its own symbol. */
const FACTS: Readonly<Record<string, (node: TreeNode) => CodeInfo>> = {
  ArrowFunctionExpression: (node) => ({ name: '', paramnames: paramNames(node) }),
  AssignmentExpression: ({ left, right }) => ({
    ...held(valueOf(left), right as TreeNode),
    paramnames: paramNames(right),
  }),
  AssignmentPattern: (node) => held(valueOf(node), node),
  ClassDeclaration: (node) => ({
    ...(node.parent?.type === 'ExportDefaultDeclaration' && { name: 'module.exports' }),
    paramnames: paramNames(constructorOf(node)),
  }),
  ExportDefaultDeclaration: ({ declaration }) => ({
    ...(declaration && { node: declaration, type: declaration.type }),
    ...(isFunction(declaration) && { paramnames: paramNames(declaration) }),
  }),
  ExportNamedDeclaration: ({ declaration }) => ({
    type: declaration?.type ?? 'ObjectExpression',
    ...(isFunction(declaration) && { paramnames: paramNames(declaration) }),
    ...(declaration?.kind === 'const' && { kind: 'constant' }),
  }),
  ExportSpecifier: ({ local }) => ({ type: local?.type }),
  FunctionDeclaration: (node) => ({ name: node.id?.name ?? '', paramnames: paramNames(node) }),
  FunctionExpression: (node) => ({ name: '', paramnames: paramNames(node) }),
  MethodDefinition: ({ value }) => ({ paramnames: paramNames(value) }),
  Property(node) {
    const key = valueOf(node.key);
    const info = held(/^[$\w]*$/.test(String(key)) ? key : JSON.stringify(key), node.value as TreeNode);
    return isAccessor(node) ? { ...info, type: undefined, paramnames: paramNames(node.value) } : info;
  },
  VariableDeclarator: ({ id, init }) => (init ? held(id?.name, init) : { node: id ?? undefined, type: undefined }),
};

const UNNAMED = /^(ArrayExpression|BigIntLiteral|Literal|ObjectExpression|ThisExpression|UnaryExpression)$/;

function getInfo(node: TreeNode): CodeInfo {
  const isNamed = Object.hasOwn(VALUES, node.type) && !UNNAMED.test(node.type);
  return { node, ...(isNamed && { name: valueOf(node) }), type: node.type, ...FACTS[node.type]?.(node) };
}

export function createAstNode({ env }: Runtime): AstNodeModule {
  let nextId = FIRST_ID;
  function addNodeProperties(node: unknown): TreeNode | null {
    if (typeof node !== 'object' || node === null) return null;
    const own = node as TreeNode;
    const enumerable = Boolean(env.opts.debug);
    if (!own.nodeId) Object.defineProperty(own, 'nodeId', { value: `astnode${nextId++}`, enumerable });
    // The links are hidden, so that a node can still be printed.
    for (const link of ['parent', 'enclosingScope'] as const) {
      if (own[link] === undefined) Object.defineProperty(own, link, { value: undefined, writable: true });
      if (enumerable && !(`${link}Id` in own))
        Object.defineProperty(own, `${link}Id`, { enumerable, get: () => own[link]?.nodeId ?? null });
    }
    return own;
  }
  const exports = {
    addNodeProperties,
    getInfo,
    getParamNames: paramNames,
    isAccessor,
    isAssignment: (node: unknown) => isType(node, /^(AssignmentExpression|VariableDeclarator)$/),
    isFunction,
    isScope: (node: unknown) => isType(node, FUNCTION) || isType(node, /^(CatchClause|Class(Declaration|Expression))$/),
    nodeToString: valueOf,
    nodeToValue: valueOf,
  };
  return exports;
}
