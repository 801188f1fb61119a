import type { MarkdownOutline } from '@docweave/template-engine';

/** Gives the URL to write for a link or image, or nothing where it leads nowhere. */
export interface Redirect {
  (url: string): string | undefined;
  /** The fragments that must land in this text if it has their headings: each one's spellings, under its lower case. */
  fragments?: ReadonlyMap<string, ReadonlySet<string>>;
}

/** What the text of one document is read with. */
export interface Reader extends MarkdownOutline {
  redirect: Redirect;
  /** The attribute that names an anchor. */
  anchorAttribute: 'id' | 'name';
}

/** A stretch of output. Its text may change once it is known what follows. */
export interface Piece {
  text: string;
  tag?: { name: string; role: 'open' | 'close' | 'void' };
}

export const asEntities = (text: string, special: RegExp): string =>
  text.replace(special, (char) => (char === '<' ? '&lt;' : `&#${char.charCodeAt(0)};`));

/** Text in which Markdown, MDX and Vue all see no markup. */
export const literal = (text: string): string => asEntities(text, /[&<{`*_~[\]\\|]/g);

/** MDX takes a paragraph that starts with one of these words for JavaScript. */
export const withoutModuleSyntax = (text: string): string =>
  text.replace(/^\s*(?:import|export)(?=\s|$)/, (word) => asEntities(word, /[ie]/));
