// Calls that give an object members: Object.assign and its like, and the ones that define properties.
import { type Doclet, GLOBAL } from '@docweave/doclets';
import type { CallExpression, Node } from '@oxc-project/types';
import { pathOf, unwrap } from '../../code/expressions.js';
import { isLocalTo, longnameOfValue } from '../naming/aliases.js';
import { keepArgumentComments } from './argument-comments.js';
import { visitDescriptor, visitDescriptors } from './descriptors.js';
import type { FileReader } from '../file-reader.js';
import { noteHeritage } from '../classes/heritage.js';
import { visitLent } from './objects.js';
import type { LexicalScope } from '../scope.js';
import { noteWrappers } from '../naming/wrappers.js';

/** A call, with the longname that its value gets. */
interface Call {
  node: CallExpression;
  /** The path of the function, such as `Object.assign`. */
  callee: string;
  holder?: string;
}

/** The longname of the object that a call changes, unless that is just some variable of a function. */
function targetOf(reader: FileReader, scope: LexicalScope, node: Node | undefined): string | undefined {
  const path = node && pathOf(node, reader.text);
  const longname = node && path && longnameOfValue(reader, scope, node);
  if (!path || !longname || longname === GLOBAL) return undefined;
  const isOwn = path[0] === 'this' || path.at(-1) === 'prototype';
  if (isOwn || !scope.owner || scope.isWrapper) return longname;
  // A variable counts where it stands for `this`.
  return scope.receiver && reader.file.aliases.findLast(({ from }) => from === longname)?.to === scope.receiver
    ? scope.receiver
    : undefined;
}

function visitSource(reader: FileReader, node: Node, scope: LexicalScope, owner: string): void {
  const value = unwrap(node);
  if (value.type === 'ObjectExpression') visitLent(reader, value, scope, owner);
  else reader.visit(node, scope);
}

/** Walks `Object.assign(target, {…})` or `$.extend(target, {…})`, and says whether the call was one. */
function visitMerge(reader: FileReader, { node, callee, holder }: Call, scope: LexicalScope): boolean {
  if (!/(^|\.)(assign|extend|mixin|merge)$/.test(callee)) return false;
  // jQuery's `extend` may take a flag first.
  const [first] = node.arguments.filter((arg) => arg.type !== 'Literal');
  const target = targetOf(reader, scope, first);
  // A library's `Base.extend(Mixin, {…})` may well make a subclass, so there only instances count.
  const owner = callee === 'Object.assign' ? (holder ?? target) : target?.endsWith('#') ? target : undefined;
  if (!owner || (callee !== 'Object.assign' && !reader.comments.hasBefore(node.end))) return false;
  for (const arg of node.arguments) visitSource(reader, arg, scope, owner);
  return true;
}

/** Walks `Object.defineProperty(target, 'name', …)` or one of its kind, and says whether the call was one. */
function visitDefinition(reader: FileReader, { node, callee, holder }: Call, scope: LexicalScope): boolean {
  if (!reader.comments.hasBefore(node.end)) return false;
  const isLegacy = /\.__define[GS]etter__$/.test(callee) && node.callee.type === 'MemberExpression';
  const definesOne = isLegacy || /(^|\.)define(Property|Getter|Setter)$/.test(callee);
  if (!definesOne && !/^Object\.(defineProperties|create)$/.test(callee)) return false;
  const [first, second, third] =
    isLegacy && node.callee.type === 'MemberExpression' ? [node.callee.object, ...node.arguments] : node.arguments;
  const owner = callee === 'Object.create' ? holder : (targetOf(reader, scope, first) ?? holder);
  if (!owner || !first) return false;

  if (definesOne && second?.type === 'Literal' && third) {
    if (first.type === 'ObjectExpression') visitSource(reader, first, scope, owner);
    visitDescriptor(reader, scope, { owner, node, key: second, descriptor: third });
  } else if (!definesOne && second?.type === 'ObjectExpression') {
    visitSource(reader, first, scope, owner);
    visitDescriptors(reader, second, scope, owner);
  } else return false;
  return true;
}

/**
 * Walks a call.
 * @param result - The longname that its value gets, if any.
 * @param symbol - The doclet of that value, where the call is all of it.
 */
export function visitCall(
  reader: FileReader,
  node: CallExpression,
  scope: LexicalScope,
  result?: string,
  symbol?: Doclet,
): void {
  noteHeritage(reader, node, scope, result);
  // Only comments make members here, and most calls have none. At the top level, a call may also make exports.
  if ((reader.showsExports && scope === reader.top) || reader.comments.hasBefore(node.end)) {
    const isPrivate = result !== undefined && isLocalTo(scope, result) && !scope.isWrapper;
    const holder = isPrivate ? undefined : result;
    const call = { node, callee: pathOf(node.callee, reader.text)?.join('.') ?? '', holder };
    if (visitMerge(reader, call, scope) || visitDefinition(reader, call, scope)) return;
    noteWrappers(reader, node, scope, holder);
    if (symbol && (scope === reader.top || scope.isNamespace)) keepArgumentComments(reader, symbol, node);
  }
  reader.visit(node.callee, scope);
  for (const arg of node.arguments) reader.visit(arg, scope);
}
