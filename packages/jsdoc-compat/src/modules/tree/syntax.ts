/** A comment in Babel's tree. `value` lacks the delimiters. */
export interface TreeComment {
  type: 'CommentBlock' | 'CommentLine';
  value: string;
  start: number;
  end: number;
}

type Child =
  | 'argument'
  | 'declaration'
  | 'exported'
  | 'expression'
  | 'id'
  | 'init'
  | 'key'
  | 'left'
  | 'local'
  | 'object'
  | 'program'
  | 'property'
  | 'right';

/** A node of Babel's tree in its ESTree form, with the fields that the host looks at. */
export interface TreeNode
  extends
    Partial<Record<Child, TreeNode | null>>,
    Partial<Record<'declarations' | 'elements' | 'params' | 'properties', TreeNode[]>>,
    Partial<Record<'comments' | 'leadingComments' | 'trailingComments', TreeComment[]>> {
  type: string;
  start: number;
  end: number;
  range: [number, number];
  loc: { start: { line: number; column: number } };
  body?: TreeNode | TreeNode[];
  value?: unknown;
  name?: string;
  kind?: string;
  raw?: string;
  operator?: string;
  computed?: boolean;
  static?: boolean;
  nodeId?: string;
  parent?: TreeNode | null;
  enclosingScope?: TreeNode;
}

/** The children of each type of node, in the order in which visitors get them. Names of members are not visited. */
const TYPES_BY_CHILDREN: Readonly<Record<string, string>> = {
  '': `BigIntLiteral BreakStatement ContinueStatement DebuggerStatement EmptyStatement Identifier Import
    JSXEmptyExpression JSXIdentifier JSXText Literal MetaProperty PrivateName Super TemplateElement ThisExpression`,
  argument: `AwaitExpression ExperimentalRestProperty ExperimentalSpreadProperty JSXSpreadAttribute RestElement
    ReturnStatement SpreadElement ThrowStatement UnaryExpression UpdateExpression YieldExpression`,
  body: 'BlockStatement CatchClause ClassBody DoExpression LabeledStatement LetStatement Program',
  'block handler finalizer': 'TryStatement',
  'callee arguments': 'CallExpression NewExpression',
  'declaration specifiers source':
    'ExportAllDeclaration ExportDefaultDeclaration ExportNamedDeclaration ImportDeclaration',
  declarations: 'VariableDeclaration',
  'discriminant cases': 'SwitchStatement',
  elements: 'ArrayExpression ArrayPattern',
  'exported local': `ExportDefaultSpecifier ExportNamespaceSpecifier ExportSpecifier ImportDefaultSpecifier
    ImportNamespaceSpecifier ImportSpecifier`,
  expression: 'Decorator ExpressionStatement JSXExpressionContainer',
  'filter blocks body': 'ComprehensionExpression',
  'id init': 'VariableDeclarator',
  'id params body': 'ArrowFunctionExpression FunctionDeclaration FunctionExpression',
  'id superClass body decorators': 'ClassDeclaration ClassExpression',
  'init test update body': 'DoWhileStatement ForStatement WhileStatement',
  'key value decorators': 'MethodDefinition',
  'left right body': `AssignmentExpression AssignmentPattern BinaryExpression ComprehensionBlock ForInStatement
    ForOfStatement LogicalExpression`,
  'namespace name value attributes': 'JSXAttribute JSXClosingElement JSXNamespacedName JSXOpeningElement',
  'object property callee body': 'BindExpression JSXMemberExpression MemberExpression WithStatement',
  'openingElement closingElement children': 'JSXElement',
  program: 'File',
  properties: 'ObjectExpression ObjectPattern',
  'quasis expressions': 'SequenceExpression TemplateLiteral',
  'tag quasi': 'TaggedTemplateExpression',
  'test consequent alternate': 'ConditionalExpression IfStatement SwitchCase',
  'value decorators': 'ClassPrivateProperty ClassProperty Property',
};

export const CHILD_KEYS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries(TYPES_BY_CHILDREN).flatMap(([keys, types]) =>
    types.split(/\s+/).map((type) => [type, keys ? keys.split(' ') : []] as const),
  ),
);

/** `jsdoc/src/syntax`'s table, in which each type of node is its own name. */
export const createSyntax = (): Record<string, string> =>
  Object.fromEntries([...CHILD_KEYS.keys()].sort().map((type) => [type, type]));

export const isNode = (value: unknown): value is TreeNode =>
  typeof value === 'object' && value !== null && typeof (value as TreeNode).type === 'string';

export const isDocComment = (text: string): boolean => /^\/\*\*[^*/]/.test(text);

export const textOf = ({ type, value }: TreeComment): string =>
  type === 'CommentLine' ? `//${value}` : `/*${value}*/`;

/** The comment that describes a node: the last block comment in front of it. */
export const lastComment = ({ leadingComments }: TreeNode): TreeComment | undefined =>
  leadingComments?.findLast(({ type }) => type === 'CommentBlock');
