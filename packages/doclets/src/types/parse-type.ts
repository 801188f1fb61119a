import { LETTERS } from '../namepath.js';
import type { Entry, TypeNode, TypeToken } from './type-node.js';
import { TypeScanner, TypeSyntaxError } from './type-scanner.js';

type Part = TypeToken | TypeNode;

const MAX_DEPTH = 100;
const STRING = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`/y;
const NUMBER = new RegExp(String.raw`-?(?:0[box][\da-f]+|\d[\d_]*(?:\.\d+)?(?:e[+-]?\d+)?)n?(?![${LETTERS}])`, 'iy');
const WORD = `[${LETTERS}@][${LETTERS}@/+-]*`;
const STEP = String.raw`(?:(?:module|external|event):(?=[^\s(\[{]))?(?:${WORD}|"[^"]*")`;
const NAME = new RegExp(String.raw`(?:import\(\s*['"][^'"]*['"]\s*\)|${STEP})(?:[.#~]${STEP})*`, 'y');
const MAPPED_KEY = new RegExp(String.raw`[${LETTERS}]+(?=\s+in\s)`, 'y');
const KEY = new RegExp(`${STRING.source}|[${LETTERS}#-]+`, 'y');
const LABEL = new RegExp(String.raw`(?:\.\.\.)?(?!module:\S)[${LETTERS}]+\s*(?:\?\s*)?:`, 'y');
const OPERATOR = /(?:keyof|typeof|readonly|unique|infer|asserts)(?=\s+[^\s|,)>\]}=]|\()/y;
const MEMBER_MODIFIER = /(?:[+-]?readonly|get|set|new)(?=\s+[^\s:?,;}])/y;
const NULLABLE_AFTER = /\?(?=\s*(?:[,)>\]}|=;]|\[\]|$))/y;
const KEYWORDS = new Set(
  'any bigint boolean false never null number object string symbol this true undefined unknown void'.split(' '),
);

const mark = (text: string): TypeToken => ({ kind: 'punctuation', text });
const keyword = (text: string): TypeToken => ({ kind: 'keyword', text });
const atom = (kind: TypeToken['kind'], text: string): TypeNode => ({ form: 'atom', token: { kind, text } });

function joined(items: Part[][], separator: string): Part[] {
  const parts: Part[] = [];
  for (const item of items) {
    if (parts.length) parts.push(mark(separator));
    for (const part of item) parts.push(part);
  }
  return parts;
}

/** One grammar for Closure's and TypeScript's types, since real comments mix the two. */
class TypeParser {
  readonly #in: TypeScanner;
  #depth = 0;

  constructor(text: string) {
    this.#in = new TypeScanner(text);
  }

  parse(): TypeNode {
    const type = this.#modified();
    if (!this.#in.done) this.#in.fail('the end of the type');
    return type;
  }

  #modified(): TypeNode {
    const variable = this.#in.take('...');
    const type = variable && (this.#in.done || this.#in.peek(/[,)]/y)) ? atom('keyword', '*') : this.#type();
    if (variable) type.variable = true;
    if (this.#in.takeFrom('=', /=(?!>)/y)) type.optional = true;
    return type;
  }

  #type(): TypeNode {
    const type = this.#union();
    if (this.#in.takeFrom('i', /is\s/y))
      return { form: 'sequence', parts: [type, keyword(' is '), this.#nested(() => this.#type())], loose: true };
    if (!this.#in.takeFrom('e', /extends\b/y)) return type;
    const parts = [type, keyword(' extends '), this.#union()];
    // `infer U extends X` has no branches.
    if (this.#in.take('?')) {
      parts.push(
        mark(' ? '),
        this.#nested(() => this.#type()),
      );
      this.#in.expect(':');
      parts.push(
        mark(' : '),
        this.#nested(() => this.#type()),
      );
    }
    return { form: 'sequence', parts, loose: true };
  }

  #nested<T>(read: () => T): T {
    if (++this.#depth > MAX_DEPTH) throw new TypeSyntaxError(`it is nested more than ${MAX_DEPTH} levels deep`);
    const result = read();
    this.#depth--;
    return result;
  }

  #union(): TypeNode {
    this.#in.take('|');
    const members: [TypeNode, ...TypeNode[]] = [this.#intersection()];
    while (this.#in.take('|')) members.push(this.#intersection());
    return members.length === 1 ? members[0] : { form: 'union', members };
  }

  #intersection(): TypeNode {
    this.#in.take('&');
    const members: [TypeNode, ...TypeNode[]] = [this.#prefixed()];
    while (this.#in.take('&')) members.push(this.#prefixed());
    return members.length === 1
      ? members[0]
      : {
          form: 'sequence',
          parts: joined(
            members.map((member) => [member]),
            ' & ',
          ),
          loose: true,
        };
  }

  #prefixed(): TypeNode {
    return this.#nested(() => {
      const operator = this.#in.takeFrom('ktruia', OPERATOR);
      if (operator) return { form: 'sequence', parts: [keyword(`${operator} `), this.#prefixed()], loose: true };
      if (this.#in.takeFrom('?', NULLABLE_AFTER)) return this.#suffixed(atom('keyword', '?'));
      const nullability = this.#in.takeFrom('?!', /[?!]/y);
      const type = this.#suffixed(this.#primary());
      if (nullability) type.nullable = nullability === '?';
      return type;
    });
  }

  #suffixed(primary: TypeNode): TypeNode {
    for (let type = primary, count = 0; count < MAX_DEPTH; count++) {
      if (type.form === 'atom' && this.#in.takeFrom('.<', /\.?</y)) {
        type = { form: 'application', base: type, args: this.#list('>', () => this.#modified()) };
      } else if (!this.#in.onNewLine && this.#in.take('[')) {
        const [index] = this.#list(']', () => this.#type());
        type = index
          ? { form: 'sequence', parts: [type, mark('['), index, mark(']')] }
          : { form: 'application', base: atom('name', 'Array'), args: [type] };
      } else if (this.#in.take('!')) type.nullable = false;
      else if (this.#in.takeFrom('?', NULLABLE_AFTER)) type.nullable = true;
      else return type;
    }
    throw new TypeSyntaxError(`it is nested more than ${MAX_DEPTH} levels deep`);
  }

  #list<T>(closer: string, read: () => T): T[] {
    const items: T[] = [];
    while (!this.#in.take(closer)) {
      items.push(read());
      if (!this.#in.take(',') && !this.#in.peek(closer)) this.#in.fail(`"," or "${closer}"`);
    }
    return items;
  }

  #primary(): TypeNode {
    const literal = this.#in.takeFrom('"\'`', STRING) ?? this.#in.takeFrom('-0123456789', NUMBER);
    if (literal) return atom('literal', literal);
    if (this.#in.take('*')) return atom('keyword', '*');
    if (this.#in.take('{')) return this.#object();
    if (this.#in.take('['))
      return {
        form: 'sequence',
        parts: [
          mark('['),
          ...joined(
            this.#list(']', () => this.#parameter()),
            ', ',
          ),
          mark(']'),
        ],
      };
    if (this.#in.takeFrom('fF', /[fF]unction\s*\(/y)) return this.#closureFunction();

    const constructs = this.#in.takeFrom('an', /(?:abstract\s+)?new(?=\s*[(<])/y);
    if (constructs || this.#in.peek('<') || (this.#in.peek('(') && this.#in.opensArrow())) {
      const parts = [...(constructs ? [keyword(`${constructs} `)] : []), ...this.#signature()];
      this.#in.expect('=>');
      return { form: 'sequence', parts: [...parts, mark(' => '), this.#type()], loose: true };
    }
    if (this.#in.take('(')) {
      const inner = this.#modified();
      this.#in.expect(')');
      return inner.form === 'union' ? inner : { form: 'group', inner };
    }

    const name = this.#in.take(NAME) ?? this.#in.fail('a type');
    if (name === 'function' || name === 'Function') return { form: 'function', params: [], bare: true };
    return atom(KEYWORDS.has(name) ? 'keyword' : 'name', name);
  }

  #closureFunction(): TypeNode {
    const params = this.#list(')', (): Entry => ({
      key: this.#in.take(LABEL)?.slice(0, -1).trim(),
      type: this.#modified(),
    }));
    return { form: 'function', params, result: this.#in.take(':') ? this.#prefixed() : undefined };
  }

  /** `<T>(a: T, b?: string)` */
  #signature(): Part[] {
    const typeParams = this.#in.take('<')
      ? [
          mark('<'),
          ...joined(
            this.#list('>', () => this.#typeParameter()),
            ', ',
          ),
          mark('>'),
        ]
      : [];
    this.#in.expect('(');
    return [
      ...typeParams,
      mark('('),
      ...joined(
        this.#list(')', () => this.#parameter()),
        ', ',
      ),
      mark(')'),
    ];
  }

  #typeParameter(): Part[] {
    this.#in.take(/const\s/y);
    const parts: Part[] = [this.#type()];
    return this.#in.take('=') ? [...parts, mark(' = '), this.#type()] : parts;
  }

  #parameter(): Part[] {
    const label = this.#in.take(LABEL)?.slice(0, -1).replace(/\s/g, '');
    if (label) return [{ kind: 'key', text: label }, mark(': '), this.#modified()];
    const type = this.#modified();
    // What looked like a type was a destructuring pattern.
    return this.#in.take(':') ? [type, mark(': '), this.#type()] : [type];
  }

  #object(): TypeNode {
    const members: Part[][] = [];
    const fields: Entry[] = [];
    let closure = true;
    while (!this.#in.take('}')) {
      const { parts, field } = this.#member();
      members.push(parts);
      if (field) fields.push(field);
      const separator = this.#in.take(/[,;]/y);
      if (!separator && !this.#in.peek('}') && !this.#in.onNewLine) this.#in.fail('"," or "}"');
      closure &&= field !== undefined && separator !== ';';
    }
    return closure
      ? { form: 'record', fields }
      : { form: 'sequence', parts: [mark('{ '), ...joined(members, '; '), mark(' }')] };
  }

  /** One member of an object type, and the same as a `field` where Closure has that syntax too. */
  #member(): { parts: Part[]; field?: Entry } {
    const modifier = this.#in.take(MEMBER_MODIFIER);
    const parts: Part[] = modifier ? [keyword(`${modifier} `)] : [];
    const key = this.#in.take(KEY);
    if (key) parts.push({ kind: 'key', text: key });
    else if (this.#in.take('[')) parts.push(...this.#computedKey());
    else if (!this.#in.peek(/[(<]/y)) this.#in.fail('a property name');
    const optional = this.#in.take(/[+-]?\?/y);
    if (optional) parts.push(mark(optional));
    if (this.#in.peek(/[(<]/y)) parts.push(...this.#signature());
    const plain = key !== undefined && parts.length === 1;
    const type = this.#in.take(':') ? this.#modified() : undefined;
    return { parts: type ? [...parts, mark(': '), type] : parts, field: plain ? { key, type } : undefined };
  }

  /** `[key: string]`, `[K in Keys as Name]` or `[Symbol.iterator]` */
  #computedKey(): Part[] {
    const parts: Part[] = [mark('[')];
    const key = this.#in.take(MAPPED_KEY);
    if (key) {
      parts.push({ kind: 'key', text: key });
      for (let word; (word = this.#in.take(/(?:in|as)\b/y));) parts.push(keyword(` ${word} `), this.#type());
    } else parts.push(...this.#parameter());
    this.#in.expect(']');
    return [...parts, mark(']')];
  }
}

/**
 * Parses a type in Closure's or TypeScript's syntax.
 * @throws {TypeSyntaxError} For anything else.
 */
export function parseType(text: string): TypeNode {
  return new TypeParser(text).parse();
}
