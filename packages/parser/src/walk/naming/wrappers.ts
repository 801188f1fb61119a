// Functions that only give code a scope: those called at once, and the factories of UMD and AMD modules.
import { GLOBAL } from '@docweave/doclets';
import type { CallExpression, Node } from '@oxc-project/types';
import { exportedSteps } from '../../code/commonjs-forms.js';
import { type AnyFunction, isFunction, pathOf, unwrap } from '../../code/expressions.js';
import { codeParams } from '../../code/params.js';
import { forEachChild } from '../../source/syntax-tree.js';
import { addAlias, longnameOfValue } from './aliases.js';
import type { FileReader } from '../file-reader.js';
import { type LexicalScope, lookUp } from '../scope.js';

const OWN_EXPORTS = /(?<![\w$.])(?:module|exports|this)\b/;

/** How a wrapper is called. */
export interface Invocation {
  /** The longname of each argument, where it has one. */
  args: (string | undefined)[];
  /** The longname that its result gets. */
  result?: string;
  exportsNothing?: boolean;
}

/** The function that a call runs at once, directly or through `call`. */
function invokedBy({ callee, arguments: args }: CallExpression): { wrapper: AnyFunction; args: Node[] } | undefined {
  if (isFunction(callee)) return { wrapper: callee, args };
  if (callee.type !== 'MemberExpression' || !isFunction(callee.object) || callee.property.type !== 'Identifier')
    return undefined;
  if (callee.property.name === 'call') return { wrapper: callee.object, args: args.slice(1) };
  return callee.property.name === 'apply' ? { wrapper: callee.object, args: [] } : undefined;
}

/** How a UMD wrapper calls its factory in a browser: `root.name = factory()`, or `factory(root.name = {})`. */
function browserInvocation({ text, tree }: FileReader, wrapper: AnyFunction, factory: string): Invocation {
  const invocation: Invocation = { args: [] };
  const globalNameOf = (node: Node | undefined): string | undefined => {
    const path = node?.type === 'AssignmentExpression' ? pathOf(node.left, text) : undefined;
    return path && path.length > 1 && !exportedSteps(path) ? path.slice(1).join('.') : undefined;
  };
  const callsFactory = (node: Node): node is CallExpression =>
    node.type === 'CallExpression' && pathOf(node.callee, text)?.[0] === factory;
  const queue: Node[] = [wrapper];
  for (const node of queue) {
    if (node.type === 'AssignmentExpression' && callsFactory(node.right)) invocation.result ??= globalNameOf(node);
    if (callsFactory(node)) invocation.args[0] ??= globalNameOf(node.arguments[0]);
    forEachChild(node, tree.keys, (child) => queue.push(child));
  }
  return invocation;
}

function noteFactory(reader: FileReader, factory: AnyFunction, { args, result }: Invocation): void {
  // The `@module` comment may stand right in front of the wrapper.
  const { module } = reader.file;
  reader.invocations.set(factory, module ? { args: [], result: module } : { args, result });
}

/** Notes the wrappers that a call runs, before they are walked. `result` is the longname that its value gets. */
export function noteWrappers(reader: FileReader, call: CallExpression, scope: LexicalScope, result?: string): void {
  const invoked = invokedBy(call);
  if (invoked && !reader.invocations.has(invoked.wrapper)) {
    const { wrapper, args } = invoked;
    reader.readUpTo(wrapper.start);
    const longnames = args.map((arg) => longnameOfValue(reader, scope, arg));
    const isBundled = codeParams(wrapper.params).some(({ name }, position) => {
      const given = args[position];
      return /^(module|exports)$/.test(name) && !(given && OWN_EXPORTS.test(reader.source(given)));
    });
    reader.invocations.set(wrapper, { args: longnames, result, exportsNothing: isBundled || args.some(isFunction) });
    codeParams(wrapper.params).forEach(({ name }, position) => {
      const factory = args[position];
      if (isFunction(factory)) noteFactory(reader, factory, browserInvocation(reader, wrapper, name));
    });
  } else if (call.callee.type === 'Identifier' && call.callee.name === 'define') {
    const factory = call.arguments.map(unwrap).find(isFunction);
    if (!factory) return;
    reader.readUpTo(call.callee.end);
    noteFactory(reader, factory, { args: [] });
  }
}

/** Makes a function's scope a wrapper's, if it is one. Its parameters then stand for what it is called with. */
export function enterWrapper(reader: FileReader, node: AnyFunction, scope: LexicalScope): void {
  const invocation = reader.invocations.get(node);
  // Inside any other function, what a wrapper hands out is still that function's business.
  if (!invocation || (scope.parent?.owner && !scope.parent.isWrapper)) return;
  scope.isWrapper = true;
  scope.exportsNothing = invocation.exportsNothing;
  scope.result = invocation.result;
  codeParams(node.params).forEach(({ name }, position) => {
    const target = invocation.args[position];
    if (!name || !target || target === name) return;
    addAlias(reader, scope, lookUp(scope, name) ?? name, target, { certain: target === GLOBAL });
    scope.standIns = [...(scope.standIns ?? []), name];
  });
}
