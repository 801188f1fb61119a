// Ways through the checker's syntax tree.
import { type Node, type ParameterDeclaration, SyntaxKind as Kind } from 'typescript-7/ast';
import * as is from 'typescript-7/ast/is';

/** The children that many kinds of node have. */
export interface Parts extends Node {
  name?: Node;
  type?: Node;
  initializer?: Node;
  expression?: Node;
  parameters?: readonly ParameterDeclaration[];
  typeParameters?: readonly Parts[];
  typeArguments?: readonly Node[];
  members?: readonly Parts[];
}

const DECLARATIONS: ReadonlySet<Kind> = new Set([
  Kind.BindingElement,
  Kind.ClassDeclaration,
  Kind.ExportAssignment,
  Kind.FunctionDeclaration,
  Kind.GetAccessor,
  Kind.InterfaceDeclaration,
  Kind.MethodDeclaration,
  Kind.MethodSignature,
  Kind.Parameter,
  Kind.PropertyAssignment,
  Kind.PropertyDeclaration,
  Kind.PropertySignature,
  Kind.SetAccessor,
  Kind.ShorthandPropertyAssignment,
  Kind.TypeAliasDeclaration,
  Kind.VariableDeclaration,
]);

const WRAPPERS: ReadonlySet<Kind> = new Set([Kind.ParenthesizedExpression, Kind.SatisfiesExpression]);

const isAssignment = (node: Node): boolean =>
  is.isBinaryExpression(node) && node.operatorToken.kind === Kind.EqualsToken;

/** The declaration or assignment that begins with a node. */
export function declarationFrom(first: Node): Parts | undefined {
  for (let node: Node | undefined = first; node && node.pos === first.pos; node = node.parent) {
    if (is.isVariableStatement(node)) return node.declarationList.declarations[0];
    if (DECLARATIONS.has(node.kind) || isAssignment(node)) return node;
  }
  return undefined;
}

/** The node to ask for a declaration's type. */
export function subjectOf(declaration: Parts): Node {
  if (is.isBinaryExpression(declaration)) return declaration.left;
  if (is.isExportAssignment(declaration)) return declaration.expression;
  const { name } = declaration;
  return name && name.kind !== Kind.ComputedPropertyName ? name : declaration;
}

const unwrapped = (node: Parts): Parts =>
  WRAPPERS.has(node.kind) && node.expression ? unwrapped(node.expression) : node;

/** What a declaration is given as its value, or else the declaration itself. */
export function valueOf(declaration: Parts): Parts {
  let value: Parts = declaration.initializer ?? declaration;
  if (is.isExportAssignment(value)) value = value.expression;
  while (is.isBinaryExpression(value) && isAssignment(value)) value = value.right;
  return unwrapped(value);
}

/** The node that has a declaration's parameters. Of a class's constructors, that is by default the last. */
export function callableOf(declaration: Parts, overload = -1): Parts | undefined {
  const value = valueOf(declaration);
  if (is.isClassLikeDeclaration(value)) return value.members.filter(is.isConstructorDeclaration).at(overload);
  return [value, declaration.type as Parts | undefined].find((node) => node?.parameters);
}

/** The declaration whose comment describes a function or function type, as a variable's does its value. */
export function holderOf(node: Parts): Parts {
  const { parent } = node;
  const isHeld = is.isFunctionExpression(node) || is.isArrowFunction(node) || is.isFunctionOrConstructorTypeNode(node);
  return isHeld && parent.kind !== Kind.Parameter && (DECLARATIONS.has(parent.kind) || isAssignment(parent))
    ? parent
    : node;
}

/** The statement around a variable, or else the node itself. */
export const statementOf = (node: Node): Node =>
  is.isVariableDeclaration(node) && is.isVariableStatement(node.parent.parent) ? node.parent.parent : node;

/** The nearest class, interface, alias, function, variable or namespace around a node. */
export function ownerOf(member: Node): Parts | undefined {
  for (let node: Parts | undefined = member.parent; node; node = node.parent)
    if (
      node.name &&
      (is.isStatement(node) || is.isVariableDeclaration(node) || node.kind === Kind.JSTypeAliasDeclaration)
    )
      return node;
  return undefined;
}
