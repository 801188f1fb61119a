import type { Doclet } from '@docweave/doclets';
import type { CodeInfo } from '../modules/tree/astnode.js';
import { type TreeNode, isDocComment, lastComment, textOf } from '../modules/tree/syntax.js';
import type { Runtime } from '../runtime.js';

/** What a handler or visitor gets. They answer by changing it. */
export interface PluginEvent {
  preventDefault?: boolean;
  defaultPrevented?: boolean;
  stopPropagation?: boolean;
}

/** The event of a node. For one that declares nothing, it has only `finishers`. */
export interface NodeEvent extends PluginEvent {
  event?: string;
  id?: string;
  comment?: string;
  lineno?: number;
  columnno?: number;
  range?: [number, number];
  filename?: string;
  astnode?: TreeNode;
  code?: CodeInfo;
  doclet?: Doclet;
  finishers?: ((event: NodeEvent) => void)[];
}

/** The `comment` of a symbol that has none. */
export const UNDOCUMENTED = '@undocumented';

const DECLARES =
  /^(AssignmentExpression|Class(?!Body)\w+|Export\w*Declaration|ExportSpecifier|\w*Function(Expression|Declaration)|MethodDefinition|ObjectExpression|Property|VariableDeclarator)$/;
const PARAMETER = /^(AssignmentPattern|Identifier|RestElement)$/;

export const isPrevented = (event: PluginEvent): boolean => Boolean(event.preventDefault || event.defaultPrevented);

/** A whole doc comment for the text that a plugin gave, which may lack the delimiters. */
export function asComment(text: unknown): string {
  if (typeof text !== 'string' || text === UNDOCUMENTED || text === '') return '';
  return text.startsWith('/*') ? text : `/** ${text} */`;
}

export function declaresSymbol(node: TreeNode): boolean {
  if (DECLARES.test(node.type)) return true;
  const isParameter = PARAMETER.test(node.type) && node.parent?.params?.includes(node) === true;
  return node.leadingComments !== undefined && (isParameter || node.type === 'MemberExpression');
}

export function symbolEvent(node: TreeNode, filename: string, { module }: Runtime): NodeEvent {
  const comment = lastComment(node);
  const code = module('src/astnode').getInfo(node);
  if (node.parent?.kind === 'const') code.kind = 'constant';
  return {
    id: node.nodeId,
    comment: comment && isDocComment(textOf(comment)) ? textOf(comment) : UNDOCUMENTED,
    lineno: node.loc.start.line,
    columnno: node.loc.start.column,
    range: node.range,
    filename,
    astnode: node,
    code,
    event: 'symbolFound',
    finishers: [],
  };
}
