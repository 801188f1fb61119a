import type { Node } from '@oxc-project/types';
import { isFunction, pathOf, unwrap } from '../code/expressions.js';
import { literalValue } from '../code/values.js';
import { type SyntaxTree, forEachChild } from './syntax-tree.js';

const CALL = /\b(?:require|import)\s*\(/g;
const REFERENCE = /^\/\/\/\s*<reference\s+path\s*=\s*['"]([^'"]+)['"]/;
const IMPORT_IN_COMMENT = /\bimport\(\s*['"]([^'"\n]+)['"]|@import\s[^@'"]*?\bfrom[\s*]*['"]([^'"\n]+)['"]/g;
/** What sample code imports is no part of the file. */
const SAMPLE = /```[^]*?```|@example\b[^]*?(?=\n[ \t*]*@\w|$)/g;

function addFromComment(comment: string, found: Set<string>): void {
  const referenced = REFERENCE.exec(comment)?.[1];
  // A reference is a path, also without a leading dot.
  if (referenced) found.add(/^\.{0,2}\//.test(referenced) ? referenced : `./${referenced}`);
  if (!comment.startsWith('/**') || !comment.includes('import')) return;
  for (const [, inType, inTag] of comment.replace(SAMPLE, '').matchAll(IMPORT_IN_COMMENT))
    found.add(inType ?? inTag ?? '');
}

function addFromStatements(statements: readonly Node[], found: Set<string>): void {
  for (const statement of statements) {
    const node = (statement.type === 'ExportNamedDeclaration' && statement.declaration) || statement;
    if ('source' in node && node.source?.type === 'Literal') found.add(String(node.source.value));
    else if (node.type === 'TSModuleDeclaration') addFromStatements(node.body?.body ?? [], found);
  }
}

/** The specifier of `require('x')`, `import x = require('x')` or the type `import('x')`. */
function calledSpecifier(node: Node): unknown {
  if (node.type === 'TSExternalModuleReference') return node.expression.value;
  if (node.type === 'TSImportType') return node.source.value;
  if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier' || node.callee.name !== 'require')
    return undefined;
  return node.arguments[0] && literalValue(node.arguments[0]);
}

/** The functions that a call runs as the file loads: one called at once, and the factory of a UMD or AMD module. */
function wrappersIn(node: Node, text: string): Node[] {
  if (node.type !== 'CallExpression') return [];
  const called = unwrap(node.callee.type === 'MemberExpression' ? node.callee.object : node.callee);
  return isFunction(called) || pathOf(node.callee, text)?.join('.') === 'define' ? [called, ...node.arguments] : [];
}

function holdsAny({ start, end }: Node, offsets: readonly number[]): boolean {
  let [low, high] = [0, offsets.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((offsets[middle] ?? Infinity) < start) low = middle + 1;
    else high = middle;
  }
  return (offsets[low] ?? Infinity) < end;
}

/** Descends only to where the text has such a call, so that most of the tree is never looked at. */
function addFromCalls({ program, keys }: SyntaxTree, text: string, found: Set<string>): void {
  const offsets = Array.from(text.matchAll(CALL), ({ index }) => index);
  const wrappers = new Set<Node>();
  const stack: Node[] = offsets.length ? [program] : [];
  for (let node; (node = stack.pop());) {
    const specifier = calledSpecifier(node);
    if (typeof specifier === 'string') found.add(specifier);
    for (const wrapper of wrappersIn(node, text)) wrappers.add(wrapper);
    const skipped = isFunction(node) && !wrappers.has(node) ? node.body : undefined;
    const children: Node[] = [];
    forEachChild(node, keys, (child) => child !== skipped && holdsAny(child, offsets) && children.push(child));
    for (const child of children.reverse()) stack.push(child);
  }
}

/** Every specifier that a file names outside of function bodies, or in a comment's types. */
export function specifiersIn(tree: SyntaxTree, text: string): Set<string> {
  const found = new Set<string>();
  addFromStatements(tree.program.body, found);
  addFromCalls(tree, text, found);
  if (!text.includes('import') && !text.includes('<reference')) return found;
  for (const { start, end } of tree.comments) addFromComment(text.slice(start, end), found);
  return found;
}
