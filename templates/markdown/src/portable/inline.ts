import { link } from '../text.js';
import { type Piece, type Reader, asEntities, literal } from './pieces.js';
import { tagPiece } from './tags.js';

/** Where a text stands. In HTML, GitHub reads no code spans; in a cell, `\|` is a bar even in one. */
export type Place = 'text' | 'cell' | 'html';

const MARKS = new RegExp(
  [
    /\\[!-/:-@[-`{-~]/,
    /(?<fence>`+)(?!`)(?:(?<code>[^]*?[^`])\k<fence>(?!`))?/,
    /<!--(?:(?!<!--)[^])*?-->|<!doctype[^<>]*>/,
    /<(?<autolink>(?:https?|ftps?|mailto):[^\s<>]*|[\w.+-]+@[\w.-]+)>/,
    /(?<tag><\/?[a-z][\w-]*(?:\s(?:[^<>"']|"[^"<]*"|'[^'<]*')*)?\/?>)/,
    /\]\(\s*(?:<(?<bracketed>[^<>\n]*)>|(?<bare>(?:[^\s()<`]|\([^\s()<`]*\)){0,100000}))(?<title>\s+(?:"[^"<`]*"|'[^'<`]*'))?\s*\)/,
    /\](?:\[(?<label>[\w\s./-]{0,200})\](?!\())?/,
    // An earlier step has broken the end of each link to a script.
    /(?<script>&#93;\((?:javascript|vbscript|data):(?:[^\s()<`]|\([^\s()<`]*\)){0,1000}\))/,
    // A bare URL would take in the entities that stand for its braces.
    /(?<=https?):(?=\/\/[^\s<]{0,300}\{)/,
    /!?\[|[<{]/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gi',
);

function codeText(written: string, code: string, place: Place): string {
  // Vue evaluates double braces even in a code span.
  if (place !== 'html' && !code.includes('{{')) return written.replace(/\n\s*/g, ' ');
  const shown = place === 'cell' ? code.replaceAll('\\|', '|') : code;
  return `<code>${literal(shown.trim().replace(/\s+/g, ' '))}</code>`;
}

/** Cuts the text of a block into pieces that mean the same everywhere. Its tags are not yet paired. */
export function piecesOf(text: string, place: Place, reader: Reader): Piece[] {
  const pieces: Piece[] = [];
  const brackets: { piece: Piece; end: number }[] = [];

  /** What ends a link. One that leads nowhere loses both its ends, and so becomes its text. */
  function linkEnd({ 0: mark, groups = {}, index }: RegExpExecArray): string {
    const start = brackets.pop();
    if (!start) return asEntities(mark, /[<{]/g);
    const { bracketed, bare, title = '', label, script } = groups;
    if (script) return (start.piece.text = '');
    const written = bracketed ?? bare;
    const url =
      written === undefined
        ? reader.definitionOf(label || text.slice(start.end, Math.min(index, start.end + 1000)))
        : reader.decode(written);
    const target = url === undefined ? undefined : reader.redirect(url);
    if (url !== undefined && target === undefined) return (start.piece.text = '');
    if (written === undefined || (bare !== undefined && target === url)) return asEntities(mark, /\{/g);
    return asEntities(`${link('', target || '#').slice(1, -1)}${title})`, /\{/g);
  }

  function pieceOf(match: RegExpExecArray): Piece {
    const { 0: mark, groups: { code, autolink, tag, script } = {}, index } = match;
    if (tag) return tagPiece(tag, reader);
    if (code) return { text: codeText(mark, code, place) };
    if (autolink) {
      const url = autolink.includes(':') ? autolink : `mailto:${autolink}`;
      return { text: link(literal(autolink), reader.redirect(url)?.replaceAll('{', '%7B')) };
    }
    if (mark.startsWith('<!')) return { text: '' };
    if (script || mark.startsWith(']')) return { text: linkEnd(match) };
    if (mark.startsWith('\\')) return { text: /[<{]/.test(mark) ? literal(mark.slice(1)) : mark };
    if (!mark.endsWith('[')) return { text: asEntities(mark, /./g) };
    const piece = { text: mark };
    brackets.push({ piece, end: index + mark.length });
    return piece;
  }

  let done = 0;
  for (const match of text.matchAll(MARKS)) {
    if (match.index > done) pieces.push({ text: text.slice(done, match.index) });
    pieces.push(pieceOf(match));
    done = match.index + match[0].length;
  }
  return [...pieces, { text: text.slice(done) }];
}
