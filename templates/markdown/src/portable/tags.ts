import { escapeHtml } from '@docweave/template-engine';
import { type Piece, type Reader, asEntities } from './pieces.js';

const VOID = /^(br|col|hr|img|source|wbr)$/;
const PAGE_FRAME = /^<\/?(html|head|body|meta|link)[\s/>]/;
const ITEMS = ['li'];
const TERMS = ['dd', 'dt'];
const CELLS = ['td', 'th'];
const SECTIONS = ['tbody', 'tfoot', 'thead'];
/** The elements that HTML lets authors leave open, and which open ones each ends. */
const ENDS = new Map(
  Object.entries({
    p: [],
    li: ITEMS,
    dd: TERMS,
    dt: TERMS,
    td: CELLS,
    th: CELLS,
    tr: [...CELLS, 'tr'],
    ...Object.fromEntries(SECTIONS.map((name) => [name, [...CELLS, 'tr', ...SECTIONS]])),
  }).map(([name, ended]): [string, string[]] => [name, ['p', ...ended]]),
);
const DEEPEST = 100;

/** A tag as JSX and Vue need it. Anything else in angle brackets becomes text. */
export function tagPiece(markup: string, reader: Reader): Piece {
  if (PAGE_FRAME.test(markup)) return { text: '' };
  const [, slash, written = '', rest = ''] = /^<(\/?)(\w+)([^]*?)(?: \/)?>$/.exec(reader.cleanTag(markup) ?? '') ?? [];
  if (!written) return { text: asEntities(markup, /[<{`]/g) };
  const name = written.toLowerCase();
  if (slash) return VOID.test(name) ? { text: '' } : { text: `</${name}>`, tag: { name, role: 'close' } };

  let isLost = false;
  const attributes = rest.replace(/ (\w+)="([^"]*)"/g, (whole, key: string, value: string) => {
    // React refuses a style that is a string.
    if (key === 'style') return '';
    if (key === 'name' && name === 'a' && !rest.includes(' id="')) return ` ${reader.anchorAttribute}="${value}"`;
    if (!/^(href|src|poster|srcset)$/.test(key) || (key === 'srcset' && /\s/.test(value))) return whole;
    const url = reader.redirect(reader.decode(value));
    isLost ||= url === undefined && key === 'src';
    return url === undefined ? '' : ` ${key}="${escapeHtml(url)}"`;
  });
  if (isLost && name === 'img') return { text: asEntities(/ alt="([^"]*)"/.exec(rest)?.[1] ?? '', /[{`[\]]/g) };
  const start = `<${name}${asEntities(attributes, /[`|\\\]\n]/g)}`;
  if (VOID.test(name)) return { text: `${start} />`, tag: { name, role: 'void' } };
  if (markup.endsWith('/>')) return { text: `${start}></${name}>`, tag: { name, role: 'void' } };
  return { text: `${start}>`, tag: { name, role: 'open' } };
}

const closing = (name: string): Piece => ({ text: `</${name}>`, tag: { name, role: 'close' } });

/** Pairs tags, since JSX and Vue fail on one that stands alone. */
export class OpenTags {
  readonly #open: Piece[] = [];

  /** @param abandon - Gives the text for a tag that is never closed. */
  constructor(readonly abandon: (tag: string) => string) {}

  #top(): string {
    return this.#open.at(-1)?.tag?.name ?? '';
  }

  #giveUp(piece: Piece): void {
    Object.assign(piece, { text: this.abandon(piece.text), tag: undefined });
  }

  /** Ends the innermost element. */
  #end(): Piece[] {
    const name = this.#top();
    const piece = this.#open.pop();
    if (ENDS.has(name)) return [closing(name)];
    if (piece) this.#giveUp(piece);
    return [];
  }

  /** What to write for a piece: itself, after the end tags that it implies. A stray end tag gives nothing. */
  take(piece: Piece): Piece[] {
    const { name = '', role } = piece.tag ?? {};
    const implied: Piece[] = [];
    if (role === 'open') {
      while (ENDS.get(name)?.includes(this.#top())) implied.push(...this.#end());
      if (this.#open.length < DEEPEST) this.#open.push(piece);
      else this.#giveUp(piece);
    } else if (role === 'close') {
      if (!this.#open.some(({ tag }) => tag?.name === name)) return [];
      while (this.#top() !== name) implied.push(...this.#end());
      this.#open.pop();
    }
    return [...implied, piece];
  }

  /** Ends an open `<p>`, which cannot hold the blocks that follow. */
  endParagraph(): Piece[] {
    return this.#top() === 'p' ? this.#end() : [];
  }

  /** Ends all that is open, where the text ends. */
  endAll(): Piece[] {
    return [...this.#open].flatMap(() => this.#end());
  }

  /** Gives up all that is open, where there is no place for end tags. */
  abandonAll(): void {
    for (const piece of this.#open.splice(0)) this.#giveUp(piece);
  }
}

/** Makes the tags of one paragraph or cell pair up within it. One that does not, as in `Set<b>`, is text. */
export function balanced(pieces: readonly Piece[]): Piece[] {
  const open = new OpenTags((tag) => asEntities(tag, /[<{]/g));
  return [...pieces.flatMap((piece) => open.take(piece)), ...open.endAll()];
}
