import type { Token } from '../signatures.js';

/** What stands between a pair of brackets. */
export interface Bracketed {
  open: string;
  inside: Piece[];
  close: string;
}
export type Piece = Token | Bracketed;

const MARKS = /( => | [|&?:=] |[:,;] |\{ | \}|[{}()<>[\]])/;
const OPENERS = new Set(['{', '{ ', '(', '[', '<']);
const CLOSERS = new Set(['}', ' }', ')', ']', '>']);
const DEEPEST = 40;

export const mark = (text: string): Token => ({ kind: 'punctuation', text });
export const isBracketed = (piece: Piece | undefined, open: string): piece is Bracketed =>
  piece !== undefined && 'open' in piece && piece.open === open;

/** The text of a mark or keyword. A name or string never counts as one. */
export const signOf = (piece: Piece | undefined): string =>
  piece && 'text' in piece && (piece.kind === 'punctuation' || piece.kind === 'keyword') ? piece.text : '';

export function splitAt(pieces: readonly Piece[], sign: string): Piece[][] {
  const runs: Piece[][] = [];
  let start = 0;
  for (let at = 0; at < pieces.length; at++)
    if (signOf(pieces[at]) === sign) runs.push(pieces.slice(start, (start = at + 1) - 1));
  runs.push(pieces.slice(start));
  return runs;
}

/** Gives each mark a token to itself, however the marks were cut before. */
function withSingleMarks(tokens: readonly Token[]): Token[] {
  const single: Token[] = [];
  let marks = '';
  const flush = (): void => {
    if (marks.length === 1 || marks === ': ' || marks === ', ') single.push(mark(marks));
    else if (marks) for (const text of marks.split(MARKS)) if (text) single.push(mark(text));
    marks = '';
  };
  for (const token of tokens) {
    if (token.kind === 'punctuation' && !token.folded) marks += token.text;
    else {
      flush();
      single.push(token);
    }
  }
  flush();
  return single;
}

/** Nests tokens by their brackets. Gives nothing where those do not pair up, or nest beyond reason. */
export function piecesOf(tokens: readonly Token[]): Piece[] | undefined {
  const whole: Piece[] = [];
  const open: Bracketed[] = [];
  for (const token of withSingleMarks(tokens)) {
    const sign = signOf(token);
    const into = open.at(-1)?.inside ?? whole;
    if (CLOSERS.has(sign)) {
      const closed = open.pop();
      if (!closed) return undefined;
      closed.close = sign;
    } else if (OPENERS.has(sign)) {
      const bracketed = { open: sign, inside: [], close: '' };
      into.push(bracketed);
      if (open.push(bracketed) > DEEPEST) return undefined;
    } else into.push(token);
  }
  return open.length ? undefined : whole;
}
