import { isTypeScriptFile } from '../comment/tsdoc-syntax.js';
import type { DocletIndex } from '../doclet-index.js';
import type { Doclet, Param, Property, TypeParam } from '../doclet.js';
import { withoutTypeArguments } from '../namepath.js';
import type { TypeToken } from '../types/type-node.js';
import { TypeReader } from '../types/type-reader.js';
import { typescriptTokens } from '../types/typescript-spelling.js';
import type { ApiParam, ApiSignature, ApiTypeParam } from './api.js';
import { strictSpelling } from './strict-spelling.js';

const DOTTED_NAME = /^[\p{L}_$][\p{L}\d_$]*(\.[\p{L}_$][\p{L}\d_$]*)*$/u;
const PLAIN_OBJECT = /^([Oo]bject|any)(\[\]| \| null| \| undefined)*$/;
/** `a.b` and `a[].b`, but no `[Symbol.iterator]` or `"a.b"`. */
const NESTED = /^([^.["']+)(\[\])*\.(.+)$/;

/** A list in which `a.b` has become a property of `a`. */
export function nested(list: readonly Property[]): (Property & { inner?: Property[] })[] {
  const roots: (Property & { inner?: Property[] })[] = [];
  const positions = new Map<string | undefined, number>();
  const add = (item: Property): number => {
    if (!positions.has(item.name)) positions.set(item.name, roots.length);
    return roots.push(item) - 1;
  };
  for (const item of list) {
    const [, root, isList, name] = NESTED.exec(item.name ?? '') ?? [];
    if (root === undefined) {
      add(item);
      continue;
    }
    const at = positions.get(root) ?? add({ name: root, type: { names: [isList ? 'Object[]' : 'Object'] } });
    // The items are the doclet's own, so a root is copied before it gets its first property.
    if (!roots[at]?.inner) roots[at] = { inner: [], ...roots[at] };
    roots[at]?.inner?.push({ ...item, name });
  }
  return roots;
}

/** Writes the types of one symbol after another as TypeScript, and notes what their names refer to. */
export class TypeWriter {
  readonly types = new TypeReader();
  readonly #tokens = [new Map<string, TypeToken[]>(), new Map<string, TypeToken[]>()] as const;
  /** The dependency behind each name so far that is none of the project's. */
  readonly imports = new Map<string, { from: string; name: string }>();
  #from: Doclet | undefined;
  #isJsdoc = false;
  #references: Map<string, string> | undefined;

  constructor(readonly index: DocletIndex) {}

  /** Turns to a symbol. */
  begin(doclet: Doclet): void {
    this.#from = doclet;
    this.#isJsdoc = !isTypeScriptFile(doclet.meta?.filename ?? '');
    this.#references = undefined;
  }

  /** Goes on with the same symbol, but looks names up beside another. */
  lookUpBeside(doclet: Doclet): void {
    this.#from = doclet;
  }

  get references(): Record<string, string> | undefined {
    return this.#references && Object.fromEntries(this.#references);
  }

  #noteImport(written: string): string {
    const [first = ''] = written.split('.');
    const imported = this.#from && !this.imports.has(first) ? this.index.importOf?.(first, this.#from) : undefined;
    if (imported) this.imports.set(first, { from: imported.specifier, name: imported.name });
    return written;
  }

  /** A namepath is no TypeScript, so it goes by its last name. */
  #refer(written: string, longname: string | undefined): string {
    const isPlain = DOTTED_NAME.test(written);
    if (isPlain && (longname === undefined || longname === written)) return this.#noteImport(written);
    const target = longname ?? written;
    const wanted = isPlain ? written : (/[\p{L}_$][\p{L}\d_$]*(?=\W*$)/u.exec(written)?.[0] ?? '_');
    this.#references ??= new Map();
    let name = wanted;
    for (let count = 2; (this.#references.get(name) ?? target) !== target; count++) name = `${wanted}_${count}`;
    this.#references.set(name, target);
    return name;
  }

  text(written: string, nullable = false): string {
    const known = this.#tokens[this.#isJsdoc ? 1 : 0];
    const key = nullable ? `?${written}` : written;
    let tokens = known.get(key);
    if (!tokens) {
      const tree = this.types.tree(written);
      const strict = tree && strictSpelling(nullable ? { ...tree, nullable } : tree, this.#isJsdoc);
      known.set(key, (tokens = strict ? typescriptTokens(strict) : [{ kind: 'punctuation', text: written }]));
    }
    let result = '';
    let before = '';
    for (const { kind, text } of tokens) {
      result += kind === 'name' ? this.#refer(text, this.index.resolve(text, this.#from, before !== 'typeof ')) : text;
      before = text;
    }
    return result;
  }

  /** What a symbol extends or implements. */
  parent(written: string): string {
    const longname = withoutTypeArguments(written);
    const name = this.#refer(longname, longname);
    return longname === written ? name : name + this.text(`_${written.slice(longname.length)}`).slice(1);
  }

  object(properties: readonly Property[]): string {
    const fields = nested(properties).map((property) => {
      const { name = '', optional, readonly } = property;
      const key = /^([\w$]+$|["'[])/.test(name) ? name : JSON.stringify(name);
      return `${readonly ? 'readonly ' : ''}${key}${optional ? '?' : ''}: ${this.typeOf(property) ?? 'any'}`;
    });
    return `{ ${fields.join('; ')} }`;
  }

  typeOf({ type, nullable, inner }: Param & { inner?: Property[] }): string | undefined {
    const text = type?.names?.length ? this.text(this.types.textOf(type), nullable) : undefined;
    if (!inner || (text !== undefined && !PLAIN_OBJECT.test(text))) return text;
    return this.object(inner) + (text ?? '').replace(/^\w+/, '');
  }

  typeParams(list: readonly TypeParam[] | undefined): ApiTypeParam[] | undefined {
    if (!list?.length) return undefined;
    return list.map(({ name, constraint, default: fallback, isConst }) => ({
      name,
      ...(isConst && { isConst }),
      ...(constraint && { constraint: this.text(constraint) }),
      ...(fallback && { default: this.text(fallback) }),
    }));
  }

  #param(param: Property, i: number): ApiParam {
    const written: ApiParam = { name: param.name ?? `arg${i}` };
    const type = this.typeOf(param);
    if (type) written.type = param.variable && !param.spread ? (/\W/.test(type) ? `(${type})[]` : `${type}[]`) : type;
    if (param.variable) written.rest = true;
    else if (param.optional || param.defaultvalue !== undefined) written.optional = true;
    return written;
  }

  signature(call: Property, typeParams?: readonly TypeParam[]): ApiSignature {
    const params = nested(call.params ?? []).filter(({ undeclared }) => !undeclared);
    const signature: ApiSignature = { params: params.map((param, i) => this.#param(param, i)) };
    if (call.thisType) signature.params.unshift({ name: 'this', type: this.typeOf({ type: call.thisType }) });
    if (typeParams?.length) signature.typeParams = this.typeParams(typeParams);
    const results = (call.returns ?? []).flatMap((result) => this.typeOf(result) ?? []);
    const yielded = call.yields?.[0] && this.typeOf(call.yields[0]);
    let returns = results.length > 1 ? results.map((text) => `(${text})`).join(' | ') : results[0];
    if (!returns && yielded) returns = `${call.async ? 'Async' : ''}Generator<${yielded}>`;
    else if (call.async && !call.generator && this.#isJsdoc && !returns?.startsWith('Promise'))
      returns = `Promise<${returns ?? 'any'}>`;
    if (returns) signature.returns = returns;
    return signature;
  }
}
