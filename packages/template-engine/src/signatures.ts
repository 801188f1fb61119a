import {
  type Doclet,
  type DocletIndex,
  type Param,
  type TypeParam,
  TypeReader,
  isOuterParam,
  namepathSteps,
} from '@docweave/doclets';
import { abridged } from './abridge.js';
import { displayName } from './display-name.js';
import { escapeHtml } from './html.js';
import { brokenIntoLines } from './lines/break-lines.js';
import { builtInUrl } from './links/built-ins.js';
import type { Links } from './links/links.js';
import { folded } from './rows/fold.js';

/** A run of a type or signature. */
export interface Token {
  /** `name` is a type; `key` a parameter or field; `title` the symbol that is declared. */
  kind: 'name' | 'keyword' | 'literal' | 'key' | 'punctuation' | 'title';
  text: string;
  url?: string;
  /** The part of a very long inferred type that this token's `…` stands for. */
  folded?: Token[];
}

/** Writes types and declarations as TypeScript would, with their names linked. */
export interface Signatures {
  /** The type of a parameter, return value or property. Empty where it has none. What rows spell out is `{ … }`. */
  type(typed: Param, from: Doclet): Token[];
  /** A type or namepath given as text. */
  text(type: string, from: Doclet): Token[];
  /** How a symbol is declared. A class gives its heading; what is long breaks as Prettier would break it. */
  declaration(doclet: Doclet): Token[];
  /** The same on one line, however long. */
  line(doclet: Doclet): Token[];
  /** How a class is constructed, with a line for each overload. */
  construction(doclet: Doclet): Token[];
}

const NO_NAMES: ReadonlySet<string> = new Set();
const TOKEN_CLASSES = { name: 't', keyword: 'k', literal: 's', key: 'p', title: 'f', punctuation: '' };

const mark = (text: string): Token => ({ kind: 'punctuation', text });
const keyword = (text: string): Token => ({ kind: 'keyword', text });

function joined(items: Token[][], separator: string): Token[] {
  const tokens: Token[] = [];
  items.forEach((item, i) => {
    if (i) tokens.push(mark(separator));
    for (const token of item) tokens.push(token);
  });
  return tokens;
}

const shortened = (token: Token): Token =>
  token.url ? { ...token, text: token.text.slice(token.text.lastIndexOf('.') + 1) } : token;

/** Tokens as plain text. */
export const tokensToText = (tokens: readonly Token[]): string => tokens.map(({ text }) => text).join('');

/** Tokens as HTML, with the classes of {@link highlight} and `p` for parameters. */
export function tokensToHtml(tokens: readonly Token[]): string {
  let html = '';
  for (const { kind, text, url, folded: hidden } of tokens) {
    if (hidden) {
      html += `<details class="fold"><summary title="Show or hide">${text}</summary>${tokensToHtml(hidden)}</details>`;
      continue;
    }
    if (!text) continue;
    const style = TOKEN_CLASSES[kind];
    const escaped = escapeHtml(text);
    html += url
      ? `<a class="${style}" href="${escapeHtml(url)}">${escaped}</a>`
      : style
        ? `<span class="${style}">${escaped}</span>`
        : escaped;
  }
  return html;
}

/** Whether a symbol is called, rather than read. */
function isCallable({ kind, type, params, returns }: Doclet): boolean {
  if (kind === 'typedef') return type?.names.join() === 'function' && !type.expression;
  return kind === 'function' || (kind === 'module' && Boolean(params?.length || returns?.length));
}

/** Whether a typedef is TypeScript's `type T = { … }`, whose type is stored as `Object`. */
const isObjectLiteral = ({ type, properties, meta }: Doclet): boolean =>
  properties !== undefined && meta?.code.type !== undefined && type?.names.join() === 'Object' && !type.expression;

/** Makes the signature writer for one site. */
export function createSignatures(index: DocletIndex, links: Links): Signatures {
  const types = new TypeReader();
  const spelled = new Map<string, readonly Token[]>();

  let last: { from: Doclet; names: ReadonlySet<string> } | undefined;

  /** The type parameters that a symbol can see. One symbol's types are written one after another. */
  function parametersAt(from: Doclet): ReadonlySet<string> {
    if (last?.from === from) return last.names;
    const owner = index.get(from.inherits?.replace(/#[^#]*$/, '') ?? from.memberof ?? '');
    const all = (from.typeParams ?? owner?.typeParams) && [...(from.typeParams ?? []), ...(owner?.typeParams ?? [])];
    last = { from, names: all ? new Set(all.map(({ name }) => name)) : NO_NAMES };
    return last.names;
  }

  function link(token: Token, from: Doclet): Token {
    if (token.kind === 'keyword') return { kind: token.kind, text: token.text, url: builtInUrl(token.text) };
    if (token.kind !== 'name' || parametersAt(from).has(token.text)) return token;
    const url = links.resolve(token.text, from, true);
    if (links.api && url) return { kind: token.kind, text: links.labelOf(token.text, url), url };
    if (!/^(module:|external:|import\()/.test(token.text)) return { kind: token.kind, text: token.text, url };
    // The path to a module is noise in a signature; the link carries it.
    const target = index.get(index.resolve(token.text, from, true) ?? '');
    const end = token.text.startsWith('import(')
      ? /\)\.(?!default$)(.+)$/.exec(token.text)?.[1]
      : namepathSteps(token.text)
          .at(-1)
          ?.replace(/^([.#~]|module:|external:)/, '');
    return { ...token, url, text: target ? displayName(target) : (end ?? token.text) };
  }

  function text(type: string, from: Doclet, nullable = false): Token[] {
    const key = nullable ? `?${type}` : type;
    let tokens = spelled.get(key);
    if (!tokens) spelled.set(key, (tokens = types.tokens(type, nullable)));
    return tokens.map((token) => link(token, from));
  }

  // A symbol's rows and its declaration show the same types, one after the other.
  let written: { from: Doclet; types: Map<Param, Token[]> } | undefined;

  const type: Signatures['type'] = (typed, from) => {
    if (!typed.type?.names?.length) return [];
    if (written?.from !== from) written = { from, types: new Map() };
    let tokens = written.types.get(typed);
    if (!tokens) {
      const isTaken = 'inherits' in typed && !('longname' in typed);
      const whole = folded(text(types.textOf(typed.type), from, typed.nullable), typed);
      written.types.set(typed, (tokens = from.inferred || from.computed || isTaken ? abridged(whole) : whole));
    }
    return tokens.slice();
  };
  const annotated = (tokens: Token[], separator = ': '): Token[] => (tokens.length ? [mark(separator), ...tokens] : []);

  function parameter(param: Param, from: Doclet): Token[] {
    const repeats = param.variable || param.name?.startsWith('...');
    const own =
      repeats && !param.spread && param.type
        ? folded(text(`Array<${types.textOf(param.type)}>`, from), param)
        : type(param, from);
    const optional = !repeats && (param.optional || param.defaultvalue !== undefined);
    return [
      mark(repeats ? '...' : ''),
      { kind: 'key', text: param.name?.replace(/^\.\.\./, '') || 'args' },
      mark(optional ? '?' : ''),
      ...annotated(own),
    ];
  }

  function typeParams(doclet: Doclet): Token[] {
    const one = ({ name, constraint, default: fallback, isConst }: TypeParam): Token[] => [
      ...(isConst ? [keyword('const ')] : []),
      { kind: 'name', text: name },
      ...(constraint ? [keyword(' extends '), ...text(constraint, doclet)] : []),
      ...(fallback ? annotated(text(fallback, doclet), ' = ') : []),
    ];
    return doclet.typeParams?.length ? [mark('<'), ...joined(doclet.typeParams.map(one), ', '), mark('>')] : [];
  }

  function call(head: Token[], doclet: Doclet, tail: Token[]): Token[] {
    const documented = doclet.params?.filter(isOuterParam);
    const params = (
      documented?.length || doclet.overload === 'signature'
        ? (documented ?? [])
        : (doclet.meta?.code.paramnames ?? []).map((name) => ({ name: name || 'options' }))
    ).map((param) => parameter(param, doclet));
    return [...head, mark('('), ...joined(params, ', '), mark(')'), ...tail];
  }

  function heritage(doclet: Doclet): Token[] {
    const clause = (word: string, names: string[] | undefined): Token[] =>
      names?.length
        ? [
            keyword(` ${word} `),
            ...joined(
              names.map((name) => text(name, doclet).map(names.length > 2 ? shortened : (token) => token)),
              ', ',
            ),
          ]
        : [];
    return [...clause('extends', doclet.augments), ...clause('implements', doclet.implements)];
  }

  function declaration(doclet: Doclet): Token[] {
    const { kind, scope, memberof } = doclet;
    const title: Token = { kind: 'title', text: displayName(doclet) };
    const results = doclet.returns?.map((value) => type(value, doclet)).filter(({ length }) => length);
    const returned = results ? joined(results, ' | ') : [];
    if (kind === 'typedef') {
      const head = [keyword('type '), title, ...typeParams(doclet)];
      if (isCallable(doclet))
        return call([...head, mark(' = ')], doclet, annotated(returned.length ? returned : [keyword('void')], ' => '));
      const parents = (doclet.augments ?? []).map((name) => text(name, doclet));
      const own = isObjectLiteral(doclet) ? [mark('{ … }')] : type(doclet, doclet);
      const operands = [...parents, own].filter(({ length }) => length);
      return [...head, ...annotated(joined(operands, ' & '), ' = ')];
    }
    if (kind === 'class' || kind === 'interface' || kind === 'mixin')
      return [
        keyword(`${doclet.virtual ? 'abstract ' : ''}${kind} `),
        title,
        ...typeParams(doclet),
        ...heritage(doclet),
      ];
    if (doclet.isEnum)
      return [keyword(doclet.constEnum ? 'const enum ' : 'enum '), title, ...annotated(type(doclet, doclet))];

    const inClass = scope === 'static' && index.all(memberof ?? '').some((owner) => owner.kind === 'class');
    const readonly = !isCallable(doclet) && (doclet.readonly || doclet.accessor === 'get');
    const words = [
      inClass && 'static',
      doclet.virtual && 'abstract',
      doclet.async && 'async',
      kind === 'constant' ? 'const' : readonly && 'readonly',
      kind === 'event' && 'event',
    ];
    const head = [
      ...words.filter(Boolean).map((word) => keyword(`${word} `)),
      mark(doclet.generator ? '*' : ''),
      title,
      mark(doclet.optional ? '?' : ''),
    ];
    if (
      isCallable(doclet) &&
      doclet.type &&
      !doclet.params?.length &&
      !returned.length &&
      doclet.type.names.join() !== 'function'
    )
      return [...head, ...annotated(type(doclet, doclet))];
    // An exported value's type says how to call it better than the names of its `@param` tags do.
    if (
      !isCallable(doclet) &&
      doclet.type &&
      doclet.type.names.join() !== 'function' &&
      links.api?.isItem(doclet.longname)
    )
      return [...head, ...annotated(type(doclet, doclet))];
    if (isCallable(doclet) || (doclet.params?.length && !doclet.accessor))
      return call([...head, ...typeParams(doclet)], doclet, annotated(returned));
    return [...head, ...annotated(doclet.type ? type(doclet, doclet) : returned)];
  }

  function construction(doclet: Doclet): Token[] {
    const head: Token[] = [keyword('new '), { kind: 'title', text: displayName(doclet) }];
    const forms = doclet.constructorOverloads?.map(({ params }) => ({
      ...doclet,
      params,
      overload: 'signature' as const,
    }));
    return joined(
      (forms ?? [doclet]).map((form) => brokenIntoLines(call(head, form, []))),
      '\n',
    );
  }

  return {
    type,
    text,
    declaration: (doclet) => brokenIntoLines(declaration(doclet)),
    line: declaration,
    construction,
  };
}
