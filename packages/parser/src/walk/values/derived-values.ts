// Variables that take their type from a function of the same file: by calling it, binding it, or naming a method.
import type { Doclet, Param } from '@docweave/doclets';
import type { Node } from '@oxc-project/types';
import { pathOf, unwrap } from '../../code/expressions.js';
import { isTopLevel } from '../../code/params.js';
import type { FileReader } from '../file-reader.js';
import { type LexicalScope, lookUp } from '../scope.js';

/** A variable that states no type, and its value. */
export interface Derived {
  doclet: Doclet;
  value: Node;
  scope: LexicalScope;
}

/** Notes a top-level variable. What its value names is known once the file has been walked. */
export function noteDerived(reader: FileReader, scope: LexicalScope, doclet: Doclet, value: Node): void {
  if (!reader.followsCode || (scope !== reader.top && !scope.isNamespace)) return;
  if (!doclet.type && /^(CallExpression|MemberExpression|Identifier)$/.test(unwrap(value).type))
    reader.derived.push({ doclet, value: unwrap(value), scope });
}

type Declared = ReadonlyMap<string | undefined, Doclet[]>;

/** The one declaration that a path means. Through a variable that holds an instance, it goes on in its class. */
function find(declared: Declared, scope: LexicalScope, [first, ...steps]: readonly string[]): Doclet | undefined {
  let found = declared.get(lookUp(scope, first ?? ''));
  for (const step of steps) {
    const [{ longname = '', type } = {}] = found ?? [];
    const owner = type?.names.length === 1 ? lookUp(scope, type.names[0] ?? '') : undefined;
    found = declared.get(`${longname}.${step}`) ?? (owner ? declared.get(`${owner}#${step}`) : undefined);
  }
  return found?.length === 1 ? found[0] : undefined;
}

/** The result of a call, unless it depends on the arguments. */
function resultOf({ returns = [], typeParams = [], async }: Doclet): Param['type'] {
  const type = returns.length === 1 ? returns[0]?.type : undefined;
  const words = new Set((type?.expression ?? type?.names.join() ?? '').split(/[^\w$]+/));
  const depends = ['this', 'is', 'asserts', ...typeParams.map(({ name }) => name)].some((word) => words.has(word));
  // Some authors document an async function by what it resolves to.
  return depends || (async && !words.has('Promise')) ? undefined : type;
}

function takeSignature(doclet: Doclet, original: Doclet, boundCount: number): void {
  const { params = [], returns, typeParams, async, generator, description } = structuredClone(original);
  const bound = params.filter(isTopLevel).slice(0, boundCount);
  const gone = new Set(bound.filter(({ variable }) => !variable).map(({ name }) => name));
  const left = params.filter(({ name = '' }) => !gone.has(name.split(/[.[]/)[0]));
  const own = doclet.params ?? [];
  const isOwn = own.length > 0 && (left.length === 0 || own.some(({ type }) => type));
  doclet.kind = 'function';
  if (!isOwn) doclet.params = left.map((param) => ({ ...param, ...own.find(({ name }) => name === param.name) }));
  if (returns) doclet.returns = [{ ...returns[0], ...doclet.returns?.[0] }];
  for (const [field, value] of Object.entries({ typeParams, async, generator, description }))
    if (value !== undefined && !(field in doclet)) Object.assign(doclet, { [field]: value });
}

function settle(reader: FileReader, declared: Declared, { doclet, value, scope }: Derived): void {
  const call = value.type === 'CallExpression' ? value : undefined;
  const path = pathOf(call?.callee ?? value, reader.text);
  if (!path || doclet.type || !['constant', 'member', 'function'].includes(doclet.kind)) return;
  const binds = call && path.length > 1 && path.at(-1) === 'bind';
  const original = find(declared, scope, binds ? path.slice(0, -1) : path);
  if (original?.kind !== 'function' || original === doclet || original.type) return;
  if (call && !binds) {
    const type = call.optional || doclet.kind === 'function' ? undefined : resultOf(original);
    if (type) doclet.type = structuredClone(type);
  } else if (!call?.arguments.some(({ type }) => type === 'SpreadElement'))
    takeSignature(doclet, original, Math.max((call?.arguments.length ?? 0) - 1, 0));
}

/** Completes the noted variables in source order, so that one may build on another. */
export function settleDerived(reader: FileReader): void {
  if (reader.derived.length === 0) return;
  const declared = new Map<string | undefined, Doclet[]>();
  for (const doclet of reader.file.doclets) {
    if (doclet.kind === 'module') continue;
    if (!declared.has(doclet.longname)) declared.set(doclet.longname, []);
    declared.get(doclet.longname)?.push(doclet);
  }
  for (const derived of reader.derived) settle(reader, declared, derived);
}
