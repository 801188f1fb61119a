// The ways in which CommonJS is written, by people and by TypeScript, Babel, esbuild and SWC.
import type { ImportTarget } from '@docweave/doclets';
import type { CallExpression, Node } from '@oxc-project/types';
import { isFunction, keyName, pathOf, unwrap } from './expressions.js';
import { calleeOf } from './wrapped.js';

/** A value under the name it is exported by. `*` is the whole of `module.exports`; no name means all of its members. */
export type Exported = [name: string | undefined, value: Node];

const INTEROP = /(?:^|\.)_+(?:import(?:Star|Default)|interop_?require_?(?:default|wildcard)|toESM)(?:\._)?$/i;
const EXPORT_STAR = /(?:^|\.)_+(?:export_?star|export|reExport)(?:\._)?$/i;

/** A part of what an import gives. */
export const stepInto = (target: ImportTarget, name: string): ImportTarget => ({
  ...target,
  name: target.name === '*' ? name : `${target.name}.${name}`,
});

/** What `require('x')` or `require('x').y` gives. */
export function required(node: Node, text: string): ImportTarget | undefined {
  if (node.type === 'MemberExpression') {
    const target = required(node.object, text);
    return target && stepInto(target, keyName(node.property, node.computed, text));
  }
  const argument = node.type === 'CallExpression' ? node.arguments[0] : undefined;
  if (node.type !== 'CallExpression' || !argument) return undefined;
  if (argument.type === 'CallExpression')
    return INTEROP.test(calleeOf(node, text)) ? required(argument, text) : undefined;
  const isRequire = node.callee.type === 'Identifier' && node.callee.name === 'require';
  return isRequire && argument.type === 'Literal' && typeof argument.value === 'string'
    ? { specifier: argument.value, name: '*' }
    : undefined;
}

/** The steps after `exports` or `module.exports`, where a path starts with either. */
export function exportedSteps(path: readonly string[]): string[] | undefined {
  if (path[0] === 'exports') return path.slice(1);
  return path[0] === 'module' && path[1] === 'exports' ? path.slice(2) : undefined;
}

export const isExportsObject = (node: Node | undefined, text: string): boolean =>
  exportedSteps((node && pathOf(node, text)) ?? [])?.length === 0;

/** What a getter gives, if that is all it does. Otherwise the getter itself. */
function gotten(getter: Node): Node {
  if (!isFunction(getter) || !getter.body) return getter;
  if (getter.body.type !== 'BlockStatement') return getter.body;
  const [statement] = getter.body.body;
  return (statement?.type === 'ReturnStatement' && statement.argument) || getter;
}

/** The members of an object, or of the objects that `Object.assign` merges. */
function membersOf(source: Node, text: string): Exported[] {
  const node = unwrap(source);
  if (node.type === 'CallExpression' && calleeOf(node, text) === 'Object.assign')
    return node.arguments.flatMap((each) => membersOf(each, text));
  if (node.type !== 'ObjectExpression') return [[undefined, node]];
  return node.properties.flatMap((property): Exported[] => {
    if (property.type !== 'Property') return membersOf(property.argument, text);
    const value = property.kind === 'get' ? gotten(property.value) : unwrap(property.value);
    return property.kind === 'set' ? [] : [[keyName(property.key, property.computed, text), value]];
  });
}

/** What an assignment exports. `steps` follow `exports` in its target. */
export function exportsOfAssignment(steps: readonly string[] | undefined, value: Node, text: string): Exported[] {
  if (!steps || steps.length > 1 || steps[0] === '__esModule' || steps[0] === 'prototype') return [];
  if (steps[0] !== undefined) return [[steps[0].replace(/^(['"])([\w$]+)\1$/, '$2'), value]];
  const callee = value.type === 'CallExpression' ? calleeOf(value, text) : '';
  if (callee === '__toCommonJS') return [];
  const merged = value.type === 'CallExpression' && callee === 'Object.assign' ? value.arguments : [];
  if ((merged[0] ?? value).type === 'ObjectExpression') return membersOf(value, text);
  return [['*', value], ['default', value], ...merged.slice(1).flatMap((each) => membersOf(each, text))];
}

function described(name: string | undefined, descriptor: Node, text: string): Exported[] {
  const [part, value] = membersOf(descriptor, text).find(([key]) => key === 'get' || key === 'value') ?? [];
  if (name === undefined || name === '__esModule') return [];
  return [[name, value ? (part === 'get' ? gotten(value) : value) : descriptor]];
}

/** What a call exports, such as `Object.defineProperty(exports, …)` or `__exportStar(require('x'), exports)`. */
export function exportsOfCall(call: CallExpression, text: string): Exported[] {
  const [first, second, third] = call.arguments;
  const { callee: called } = call;
  if (!first) return [];
  // Babel copies with `Object.keys(_x).forEach(function (key) { … exports … })`.
  if (called.type === 'MemberExpression' && called.object.type === 'CallExpression') {
    const [source] = called.object.arguments;
    const copies =
      calleeOf(called.object, text) === 'Object.keys' &&
      /\bexports\[(\w+)\] = [\w$]+\[\1\]|defineProperty\(exports, \w+,/.test(text.slice(first.start, first.end));
    return copies && source ? [[undefined, source]] : [];
  }
  const callee = calleeOf(call, text);
  if (EXPORT_STAR.test(callee)) {
    if (second?.type !== 'ObjectExpression')
      return [[undefined, callee.endsWith('reExport') && second ? second : first]];
    // A bundle has such a list for each of its files, and hands out only one.
    const isHandedOut = isExportsObject(first, text) || text.includes(`__toCommonJS(${pathOf(first, text)?.[0]})`);
    return isHandedOut ? membersOf(second, text).map(([name, value]) => [name, gotten(value)]) : [];
  }
  if (!second || !isExportsObject(first, text)) return [];
  if (callee === 'Object.assign') return call.arguments.slice(1).flatMap((each) => membersOf(each, text));
  if (callee === 'Object.defineProperties')
    return membersOf(second, text).flatMap(([name, descriptor]) => described(name, descriptor, text));
  const definesOne = callee === 'Object.defineProperty' && second.type === 'Literal';
  return definesOne && third ? described(keyName(second, false, text), third, text) : [];
}
