import type { DefaultValue, Param } from '../doclet.js';

/** The position of the bracket that closes the one at `open`, or -1. Brackets in strings do not count. */
export function closingBracket(text: string, open: number): number {
  const opener = text[open];
  const closer = opener === '{' ? '}' : ']';
  let depth = 0;
  for (let at = open; at < text.length; at++) {
    const char = text.charAt(at);
    if (char === '\\') at++;
    else if (char === opener) depth++;
    else if (char === closer && --depth === 0) return at;
    else if (char === '"' || char === "'") at = stringEnd(text, at, closer);
  }
  return -1;
}

const LONGEST_STRING = 200;

/** Where the string that opens at `open` ends; `open` itself for a lone apostrophe. */
function stringEnd(text: string, open: number, closer: string): number {
  if (/\w/.test(text.charAt(open - 1))) return open;
  const rest = text.slice(open + 1, open + LONGEST_STRING);
  const end = rest.indexOf(text.charAt(open));
  return end >= 0 && !rest.slice(0, end).includes('\n') && text.includes(closer, open + end + 2)
    ? open + end + 1
    : open;
}

/** A tag's text with its `{type}` taken out. */
export interface TypedText {
  type?: string;
  rest: string;
  /** The type's opening brace is never closed. */
  unclosed?: boolean;
}

/** Takes the type from the start of a tag's text, or from after its first word as in `@param key {string}`. */
export function takeType(text: string): TypedText {
  // A default may hold brackets of its own, as in `[sizes=[]]`.
  const nameEnd = text.startsWith('[') ? closingBracket(text, 0) + 1 : 0;
  const gap = (nameEnd ? /^\s+(?=\{[^@])/ : /^(?:[^\s{[]+\s+)?(?=\{[^@])/).exec(text.slice(nameEnd));
  if (!gap) return { rest: text };
  const open = nameEnd + gap[0].length;
  const close = closingBracket(text, open);
  if (close < 0) return { rest: text, unclosed: open === 0 };
  const written = text.slice(open + 1, close).trim();
  const type = written.includes('\\') ? written.replace(/\\([{}])/g, '$1') : written;
  return { type: type || undefined, rest: (text.slice(0, open) + text.slice(close + 1)).trim() };
}

/** Reads `true`, `null` or `12` as values, where nothing is lost by it. */
function literalOf(text: string): DefaultValue | undefined {
  if (text === 'true' || text === 'false') return text === 'true';
  if (text === 'null') return null;
  if (text === 'undefined') return undefined;
  return Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text;
}

/** Reads `name - text` or `[name=default] text`. */
export function takeName(text: string): Param {
  const close = text.startsWith('[') ? closingBracket(text, 0) : -1;
  const written = close > 0 ? text.slice(1, close).trim() : (/^\S*/.exec(text)?.[0] ?? '');
  const rest = text.slice(close > 0 ? close + 1 : written.length);
  // A dash on a later line starts a list, and one that touches a number or a flag, as in `-1` and `--force`, is text.
  const description = (written === '-' ? rest : rest.replace(/^[ \t]*(?!-\.?\d|--[a-z])[-–—]/, '')).trimStart();
  const equals = written.indexOf('=', 1);
  const name = (equals > 0 ? written.slice(0, equals).trim() : written).replace(/^\[/, '');
  const fallback = equals > 0 ? written.slice(equals + 1).trim() : '';
  const defaultvalue = fallback ? literalOf(fallback) : undefined;

  const param: Param = {};
  if (close > 0) param.optional = true;
  if (defaultvalue !== undefined) param.defaultvalue = defaultvalue;
  if (description) param.description = description;
  if (name && name !== '-') param.name = name;
  return param;
}

/** The first word of a text, with any quoted parts kept whole. */
export function firstWord(text: string): string {
  return /^(?:"[^"\n]*"|\S)*/.exec(text)?.[0] ?? '';
}
