import type { Token } from './signatures.js';

/** A type of more characters than this is folded. */
const LONGEST = 320;
/** Brackets that hold no more than this are not worth a click. */
const SHORTEST_FOLD = 40;

/** A token, or what stands between a pair of brackets. */
type Piece = Token | Piece[];

function tokensOf(piece: Piece, into: Token[] = []): Token[] {
  if (Array.isArray(piece)) for (const part of piece) tokensOf(part, into);
  else into.push(piece);
  return into;
}

const widthOf = (tokens: readonly Token[]): number => tokens.reduce((width, { text }) => width + text.length, 0);
const fold = (folded: Token[]): Token => ({ kind: 'punctuation', text: '…', folded });

const BRACKET = /(=>|[{([<] ?| ?[})\]>])/;
const OPENERS = new Set(['{', '(', '[', '<', '{ ', '( ', '[ ', '< ']);
const CLOSERS = new Set(['}', ')', ']', '>', ' }', ' )', ' ]', ' >']);

function nested(tokens: readonly Token[]): Piece[] {
  const whole: Piece[] = [];
  const outer: Piece[][] = [];
  let inside = whole;
  const addMark = (mark: Token): void => {
    if (CLOSERS.has(mark.text)) inside = outer.pop() ?? whole;
    inside.push(mark);
    if (!OPENERS.has(mark.text)) return;
    const inner: Piece[] = [];
    inside.push(inner);
    outer.push(inside);
    inside = inner;
  };
  for (const token of tokens) {
    if (token.kind !== 'punctuation') inside.push(token);
    else if (token.text.length === 1 || token.text === ', ' || token.text === ': ') addMark(token);
    else for (const text of token.text.split(BRACKET)) if (text) addMark({ ...token, text });
  }
  return whole;
}

function downTo(depth: number, pieces: readonly Piece[]): Token[] {
  return pieces.flatMap((piece) => {
    if (!Array.isArray(piece)) return piece;
    if (depth > 0) return downTo(depth - 1, piece);
    const inner = tokensOf(piece);
    return widthOf(inner) > SHORTEST_FOLD ? fold(inner) : inner;
  });
}

/** Shortens a very long type, by folding what is nested most deeply and then, if need be, its end. */
export function abridged(tokens: Token[]): Token[] {
  if (widthOf(tokens) <= LONGEST) return tokens;
  const pieces = nested(tokens);
  let shown = downTo(0, pieces);
  for (let depth = 1, more = downTo(1, pieces); widthOf(more) <= LONGEST; more = downTo(++depth, pieces)) shown = more;
  let width = 0;
  const end = shown.findIndex(({ text }) => (width += text.length) > LONGEST);
  return end < 0 ? shown : [...shown.slice(0, end), fold(shown.slice(end).flatMap((token) => token.folded ?? token))];
}
