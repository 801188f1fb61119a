// Code other than `extends` that gives a symbol the members of another. JSDoc reads none of it.
import type { Doclet } from '@docweave/doclets';
import type { CallExpression, Node, ObjectExpression } from '@oxc-project/types';
import type { FileReader } from '../file-reader.js';
import { localAt, namesIn } from '../values/references.js';
import type { LexicalScope } from '../scope.js';

/** A relation between two names of a file. The heir may be declared further down. */
export interface Heritage {
  relation: 'augments' | 'spreads';
  heirOf(): string | undefined;
  parent: string;
}

type Path = [string, ...string[]];

/** The `A` of `A.prototype`. */
const classIn = (path: Path | undefined): Path | undefined =>
  path?.at(-1) === 'prototype' && path.length > 1 ? (path.slice(0, -1) as Path) : undefined;

/**
 * Notes `inherits(A, B)`, `Object.setPrototypeOf(A.prototype, B.prototype)`, `A.prototype = Object.create(B.prototype)`
 * and `Object.assign(A.prototype, methods)`.
 * @param result - The longname that the call's value gets.
 */
export function noteHeritage(reader: FileReader, node: CallExpression, scope: LexicalScope, result?: string): void {
  if (!reader.showsExports || scope !== reader.top) return;
  const callee = namesIn(reader, node.callee)?.join('.') ?? '';
  if (!/^Object\.|(^|\.)inherits$/.test(callee)) return;
  const [first, ...others] = node.arguments.map((each) => namesIn(reader, each));
  const note = (relation: Heritage['relation'], heir: Path | string | undefined, parent: Path | undefined): void => {
    if (!heir || !parent) return;
    const heirOf = (): string | undefined => (typeof heir === 'string' ? heir : localAt({ scope, path: heir }));
    reader.heritage.push({ relation, heirOf, parent: parent.join('.') });
  };
  if (callee.endsWith('inherits')) note('augments', first, others[0]);
  else if (callee === 'Object.setPrototypeOf') note('augments', classIn(first), classIn(others[0]));
  else if (callee === 'Object.create' && result?.endsWith('#')) note('augments', result.slice(0, -1), classIn(first));
  else if (callee === 'Object.assign')
    for (const other of others) if (!classIn(other)) note('spreads', classIn(first), other);
}

/** Notes what a top-level object such as `{ ...shapes }` takes from others. */
export function noteSpreads(reader: FileReader, holder: Doclet, node: ObjectExpression, scope: LexicalScope): void {
  // What is spread into `module.exports` is exported instead.
  const isExports = holder.longname === reader.file.module && reader.file.exports.get('default') !== holder.longname;
  if (!reader.showsExports || scope !== reader.top || isExports || holder.isEnum) return;
  for (const property of node.properties as Node[]) {
    const parent = property.type === 'SpreadElement' ? namesIn(reader, property.argument) : undefined;
    if (parent) reader.heritage.push({ relation: 'spreads', heirOf: () => holder.longname, parent: parent.join('.') });
  }
}

/** Gives the heirs their parents. One that `extends` or a tag names comes first. */
export function settleHeritage({ file, heritage }: FileReader): void {
  if (heritage.length === 0) return;
  const symbols = file.doclets.filter(({ kind }) => kind !== 'module');
  const declared = new Map(symbols.reverse().map((doclet) => [doclet.longname, doclet]));
  for (const { relation, heirOf, parent } of heritage) {
    const heir = declared.get(heirOf() ?? '');
    if (heir && relation === 'augments') heir.augments ??= [parent];
    else if (heir) (heir.spreads ??= []).push(parent);
  }
}
