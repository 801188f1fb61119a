import type { FileIndex } from '../doclet-index.js';
import type { Doclet, DocletType, Property, TypeParam } from '../doclet.js';
import { hasPieces } from '../pieces.js';
import { replaceNames } from '../types/replace-names.js';
import type { TypeNode } from '../types/type-node.js';
import { TypeReader } from '../types/type-reader.js';
import { typescriptTokens } from '../types/typescript-spelling.js';

/** What each type parameter stands for. */
export type TypeArguments = ReadonlyMap<string, TypeNode>;

export const NO_ARGUMENTS: TypeArguments = new Map();

/** Arguments such as `[T, T]` double at each level. */
const MOST_TOKENS = 400;
const LISTS = ['params', 'returns', 'yields', 'exceptions', 'properties', 'variants', 'parts'] as const;
const OTHER_TYPES = ['thisType', 'setterType'] as const;
const NO_NAME = /[^\w$\u0080-\uffff]+/;
const SPELLABLE = /^[\p{L}\d_$@][\p{L}\d_$@/+:.#~-]*$/u;
const UNKNOWN: TypeNode = { form: 'atom', token: { kind: 'keyword', text: 'unknown' } };

const named = (text: string, means: string): TypeNode => ({ form: 'atom', token: { kind: 'name', text, means } });

/** A symbol's type parameters, each standing for itself. */
export const ownParameters = ({ typeParams = [] }: Doclet): TypeArguments =>
  new Map(typeParams.map(({ name }) => [name, named(name, '')]));

/** Takes types from where they were written to where they are shown, with their names still meaning the same. */
export class TypeMover {
  readonly types = new TypeReader();
  /** The same few names are asked for beside the same symbols again and again. */
  readonly #meanings = new Map<Doclet, Map<string, string>>();
  /** Each heir asks about the same types of its parent's members. */
  readonly #words = new Map<string, readonly string[]>();
  readonly #names = new WeakMap<TypeNode, ReadonlySet<string>>();

  constructor(readonly index: FileIndex) {}

  treeOf(type: DocletType | undefined): TypeNode | undefined {
    return type?.names && this.types.tree(this.types.textOf(type));
  }

  #meaningOf(name: string, from: Doclet): string {
    let meanings = this.#meanings.get(from);
    if (!meanings) this.#meanings.set(from, (meanings = new Map()));
    let meaning = meanings.get(name);
    if (meaning === undefined) meanings.set(name, (meaning = this.index.resolve(name, from, true) ?? ''));
    return meaning;
  }

  /** Those of some names that mean a type beside a symbol, each with its longname. */
  meaningsBeside(from: Doclet, names: Iterable<string>): TypeArguments {
    const meanings = new Map<string, TypeNode>();
    for (const name of names)
      if (this.#meaningOf(name, from)) meanings.set(name, named(name, this.#meaningOf(name, from)));
    return meanings;
  }

  /** Puts arguments in, and gives every other name the longname that it has beside `from`. */
  qualify(type: TypeNode, from: Doclet, args: TypeArguments): TypeNode {
    return replaceNames(
      type,
      ({ text }, isValue) =>
        args.get(text) ?? named(text, isValue ? (this.index.resolve(text, from) ?? '') : this.#meaningOf(text, from)),
    );
  }

  /** Pairs a symbol's type parameters with qualified arguments, or else with their defaults. */
  argumentsFor(generic: Doclet | undefined, given: readonly TypeNode[]): TypeArguments {
    if (!generic?.typeParams) return NO_ARGUMENTS;
    const args = new Map<string, TypeNode>();
    for (const [i, { name, default: written }] of generic.typeParams.entries()) {
      const fallback = written === undefined ? undefined : this.types.tree(written);
      const type = given[i] ?? (fallback && this.qualify(fallback, generic, args));
      if (type) args.set(name, typescriptTokens(type).length > MOST_TOKENS ? UNKNOWN : type);
    }
    return args;
  }

  /** A type's text for a reader at `home`. A name that would mean something else there becomes a longname. */
  spell(type: TypeNode, home: Doclet): string {
    const tokens = typescriptTokens(type).map(({ text, means }) =>
      means && SPELLABLE.test(means) && this.#meaningOf(text, home) !== means ? means : text,
    );
    return tokens.length > MOST_TOKENS * 10 ? 'unknown' : tokens.join('');
  }

  typeAt(type: TypeNode, home: Doclet): DocletType | undefined {
    return this.types.read(this.spell(type, home)).param.type;
  }

  #namesIn(type: TypeNode): ReadonlySet<string> {
    let names = this.#names.get(type);
    if (!names) this.#names.set(type, (names = new Set(typescriptTokens(type).map(({ text }) => text))));
    return names;
  }

  /** A method's own type parameters hide those of its class, and are renamed where an argument has their name. */
  #inside({ typeParams }: Property, outer: TypeArguments, isMoved: boolean): TypeArguments {
    if (!typeParams) return outer;
    const args = new Map(outer);
    for (const { name } of typeParams) args.delete(name);
    const isTaken = (name: string): boolean => [...args.values()].some((arg) => this.#namesIn(arg).has(name));
    for (const { name } of typeParams) {
      let fresh = name;
      for (let count = 2; isTaken(fresh); count++) fresh = `${name}${count}`;
      if (isMoved || fresh !== name) args.set(name, named(fresh, ''));
    }
    return args;
  }

  #wordsOf(text: string): readonly string[] {
    let words = this.#words.get(text);
    if (!words) this.#words.set(text, (words = text.split(NO_NAME)));
    return words;
  }

  #inText(text: string, args: TypeArguments, from: Doclet, home: Doclet): string {
    const isMoved = home !== from;
    const tree = isMoved || this.#wordsOf(text).some((word) => args.has(word)) ? this.types.tree(text) : undefined;
    if (!tree) return text;
    const result = isMoved ? this.qualify(tree, from, args) : replaceNames(tree, (name) => args.get(name.text));
    const spelled = this.spell(result, home);
    return spelled === this.spell(tree, home) ? text : spelled;
  }

  #inTypeParam(param: TypeParam, args: TypeArguments, from: Doclet, home: Doclet): TypeParam {
    const texts = [param.name, param.constraint, param.default];
    const [name = '', constraint, fallback] = texts.map((text) => text && this.#inText(text, args, from, home));
    if (name === param.name && constraint === param.constraint && fallback === param.default) return param;
    return { ...param, name, ...(constraint && { constraint }), ...(fallback && { default: fallback }) };
  }

  #inPiece<T extends Property>(piece: T, outer: TypeArguments, from: Doclet, home: Doclet): T {
    const args = this.#inside(piece, outer, home !== from);
    const changes: Property = {};
    const written = piece.type?.names ? this.types.textOf(piece.type) : '';
    // A method's type declares its type parameters itself.
    const text = written && this.#inText(written, written.startsWith('<') ? outer : args, from, home);
    if (text !== written) changes.type = this.types.read(text).param.type;
    for (const field of piece.thisType || piece.setterType ? OTHER_TYPES : []) {
      const type = piece[field];
      if (type) changes[field] = this.types.read(this.#inText(this.types.textOf(type), args, from, home)).param.type;
    }
    for (const list of hasPieces(piece) || piece.yields || piece.exceptions ? LISTS : []) {
      const changed = piece[list]?.map((each) => this.#inPiece(each, args, from, home));
      if (changed?.some((each, i) => each !== piece[list]?.[i])) changes[list] = changed;
    }
    const typeParams = piece.typeParams?.map((param) => this.#inTypeParam(param, args, from, home));
    if (typeParams?.some((each, i) => each !== piece.typeParams?.[i])) changes.typeParams = typeParams;
    return Object.keys(changes).length ? Object.assign({}, piece, changes) : piece;
  }

  /** A member with arguments put into all its types, spelled for `home`. The member itself where nothing changes. */
  applied(member: Doclet, args: TypeArguments, home = member): Doclet {
    return args.size === 0 && home === member ? member : this.#inPiece(member, args, member, home);
  }
}
