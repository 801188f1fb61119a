import type { Entry, TypeNode, TypeToken } from './type-node.js';

type Part = TypeToken | TypeNode;

const mark = (text: string): TypeToken => ({ kind: 'punctuation', text });
const keyword = (text: string): TypeToken => ({ kind: 'keyword', text });

const isArrow = (type: TypeNode): boolean => type.form === 'function' && !type.bare;
const needsParentheses = (type: TypeNode): boolean =>
  type.form === 'union' || type.nullable === true || isArrow(type) || (type.form === 'sequence' && type.loose === true);
const bindsTightly = (part: Part | undefined): boolean =>
  part !== undefined && 'text' in part && (part.text === ' & ' || part.text === 'keyof ');

/** Writes into one list, since joining the lists of nested types would copy each token once for every level. */
class TokenWriter {
  readonly tokens: TypeToken[] = [];

  #mark(text: string): void {
    this.tokens.push(mark(text));
  }

  #entries(entries: readonly Entry[], separator: string): void {
    entries.forEach(({ key, type }, i) => {
      if (i) this.#mark(separator);
      if (key || !type) this.tokens.push({ kind: 'key', text: key ?? '' });
      if (!type) return;
      if (!key) return this.#inList(type);
      this.#mark(type.optional ? '?: ' : ': ');
      this.write(type);
    });
  }

  #inList(type: TypeNode, isEnclosed = false): void {
    if (isEnclosed) this.#mark('(');
    if (type.variable) this.#mark('...');
    this.write(type);
    if (type.optional) this.#mark('?');
    if (isEnclosed) this.#mark(')');
  }

  #application(base: TypeNode, args: readonly TypeNode[]): void {
    const item = args[0];
    if (item && args.length === 1 && base.form === 'atom' && base.token.text === 'Array') {
      this.#inList(item, needsParentheses(item));
      return this.#mark('[]');
    }
    this.#bare(base);
    this.#mark('<');
    args.forEach((arg, i) => {
      if (i) this.#mark(', ');
      this.#inList(arg);
    });
    this.#mark('>');
  }

  #function(params: readonly Entry[], result: TypeNode | undefined): void {
    this.#mark('(');
    this.#entries(params, ', ');
    this.#mark(')');
    this.#mark(' => ');
    if (result) this.#inList(result);
    else this.tokens.push(keyword('void'));
  }

  #sequence(parts: readonly Part[], isLoose = false): void {
    parts.forEach((part, i) => {
      if (!('form' in part)) return void this.tokens.push(part);
      const isIndexed = i === 0 && !isLoose;
      this.#inList(
        part,
        part.form === 'union' && (isIndexed || bindsTightly(parts[i - 1]) || bindsTightly(parts[i + 1])),
      );
    });
  }

  #bare(type: TypeNode): void {
    switch (type.form) {
      case 'atom': {
        const { token } = type;
        return void this.tokens.push(
          token.text === '*' ? keyword('any') : token.text === '?' ? keyword('unknown') : token,
        );
      }
      case 'application':
        return this.#application(type.base, type.args);
      case 'union':
        return type.members.forEach((member, i) => {
          if (i) this.#mark(' | ');
          this.#inList(member, isArrow(member));
        });
      case 'group':
        return this.#inList(type.inner, true);
      case 'function':
        if (type.bare) return void this.tokens.push({ kind: 'name', text: 'Function' });
        return this.#function(type.params, type.result);
      case 'record':
        if (type.fields.length === 0) return this.#mark('{}');
        this.#mark('{ ');
        this.#entries(type.fields, '; ');
        return this.#mark(' }');
      case 'sequence':
        return this.#sequence(type.parts, type.loose);
    }
  }

  write(type: TypeNode): void {
    if (!type.nullable) return this.#bare(type);
    if (isArrow(type)) this.#mark('(');
    this.#bare(type);
    if (isArrow(type)) this.#mark(')');
    this.tokens.push(mark(' | '), keyword('null'));
  }
}

/** A type as TypeScript would write it. Whether it is optional or repeats is left to the caller. */
export function typescriptTokens(type: TypeNode): TypeToken[] {
  const writer = new TokenWriter();
  writer.write(type);
  return writer.tokens;
}
