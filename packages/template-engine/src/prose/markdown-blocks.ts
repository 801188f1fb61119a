import { newParser } from './markdown.js';
import { safeTag } from './sanitize.js';

/** A block of Markdown that holds no other. */
export interface MarkdownBlock {
  kind: 'text' | 'row' | 'html' | 'fence' | 'indented';
  /** Its first line, counted from 0, and the line after its last. */
  lines: [number, number];
  /** Its text without the marks of the lists and quotes around it. A row has none. */
  content: string;
  /** The same for all blocks of one list item or quote, and 0 outside any. */
  container: number;
}

/** The structure of some Markdown, for a template that rewrites it. */
export interface MarkdownOutline {
  blocks: MarkdownBlock[];
  /** The URL that a definition such as `[label]: url` gives a label. */
  definitionOf(label: string): string | undefined;
  /** Resolves entities and backslashes. */
  decode(text: string): string;
  /** A tag written anew with its harmless attributes, or nothing if it is not on the allow-list. */
  cleanTag(markup: string): string | undefined;
}

const KINDS: Readonly<Record<string, MarkdownBlock['kind']>> = {
  inline: 'text',
  tr_open: 'row',
  html_block: 'html',
  fence: 'fence',
  code_block: 'indented',
};

let parser: ReturnType<typeof newParser> | undefined;

/** Reads Markdown as GitHub does, down to its blocks. */
export function outlineMarkdown(markdown: string): MarkdownOutline {
  parser ??= newParser({ html: true }).disable('inline');
  const { normalizeReference, unescapeAll } = parser.utils;
  const found: { references?: Record<string, { href: string; title: string }> } = {};
  const blocks: MarkdownBlock[] = [];
  const containers: number[] = [];
  for (const [at, { type, map, content }] of parser.parse(markdown, found).entries()) {
    if (type === 'list_item_open' || type === 'blockquote_open') containers.push(at + 1);
    else if (type === 'list_item_close' || type === 'blockquote_close') containers.pop();
    const kind = KINDS[type];
    // A cell lies within the row before it.
    if (kind && map && map[0] >= (blocks.at(-1)?.lines[1] ?? 0))
      blocks.push({ kind, lines: [map[0], map[1]], content, container: containers.at(-1) ?? 0 });
  }
  return {
    blocks,
    definitionOf: (label) => found.references?.[normalizeReference(label)]?.href,
    decode: unescapeAll,
    cleanTag: (markup) => safeTag(markup, (value) => unescapeAll(value.replaceAll('\\', '\\\\'))),
  };
}
