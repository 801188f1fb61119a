import { type Piece, asEntities, withoutModuleSyntax } from './pieces.js';
import { type OpenTags, balanced } from './tags.js';

const BLOCK_LEVEL =
  /^(blockquote|caption|center|colgroup|dd|details|div|dl|dt|figcaption|figure|h[1-6]|hr|li|ol|p|pre|section|summary|table|tbody|td|tfoot|th|thead|tr|ul)$/;

const isBlockLevel = ({ tag }: Piece): boolean => BLOCK_LEVEL.test(tag?.name ?? '');

/** What stands between two block-level tags, as one line. */
function runOf(pieces: readonly Piece[], isPreformatted: boolean): Piece[] {
  const text = balanced(pieces)
    .map((piece) => (isPreformatted && !piece.tag ? asEntities(piece.text, /[\n*_[\]\\]/g) : piece.text))
    .join('');
  const line = isPreformatted ? text : text.replace(/\s+/g, ' ').trim();
  return line ? [{ text: withoutModuleSyntax(line).replace(/^~(?=~~)/, '&#126;') }] : [];
}

/** A block of HTML as its block-level tags and the runs between them. The tags may pair with those of other blocks. */
export function htmlParts(pieces: readonly Piece[], open: OpenTags): Piece[] {
  const parts: Piece[] = [];
  let run: Piece[] = [];
  let isPreformatted = false;
  for (const piece of pieces) {
    if (!isBlockLevel(piece)) run.push(piece);
    else {
      parts.push(...runOf(run, isPreformatted), ...open.take(piece));
      run = [];
      isPreformatted = piece.tag?.name === 'pre' && piece.tag.role === 'open';
    }
  }
  return [...parts, ...runOf(run, isPreformatted), ...open.endParagraph()];
}

/** MDX wants an element either within one line, or with each of its two tags on a line of its own. */
export function htmlLines(parts: readonly Piece[]): string {
  const kept = parts.filter(({ text }) => text);
  const isEnclosed = (at: number): boolean =>
    kept[at - 1]?.tag?.role === 'open' && !kept[at]?.tag && kept[at + 1]?.tag?.role === 'close';
  return kept.map(({ text }, at) => (at === 0 || isEnclosed(at) || isEnclosed(at - 1) ? text : `\n${text}`)).join('');
}
