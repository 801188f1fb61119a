import { createRequire } from 'node:module';
import type MarkdownItClass from 'markdown-it';
import type { MarkdownItOptions } from 'markdown-it';
import { escapeHtml } from '../html.js';
import { withAlerts } from './alerts.js';
import { BARE_LINKS } from './bare-links.js';
import { highlight } from './highlight.js';
import { sanitize } from './sanitize.js';

type MarkdownIt = InstanceType<typeof MarkdownItClass>;

/** Anything that may make a text more than paragraphs of plain words and simple code spans. */
const MAYBE_MARKUP =
  /[<\\\t\0\r]|\S\*|\*\S|(?<![A-Za-z\d])_|_(?![A-Za-z\d])|\][(:]|&[\w#]+;|~~|:\/\/|\S@|^[ +=*#>|:-]|^\d+[.)]|[^\S\n]$|^[^\S\n]/m;
const SIMPLE_CODE = /`([^`\s](?:[^`\n]*[^`\s])?)`/g;
const BLOCK_HTML = /^[ \t]*<(?:p|div|ul|ol|dl|table|blockquote|h[1-6]|section|details)[\s>]/im;
const LITERAL = /^[ \t]*(```|~~~)[^]*?(?:^[ \t]*\1|$(?![^]))|<pre[\s>][^]*?(?:<\/pre>|$(?![^]))/gm;
const LITERAL_OR_LAYOUT = new RegExp(`${LITERAL.source}|^[ \\t]+(?![ \\t]|[-*+] |\\d+[.)] )`, 'gm');

/** Most comments are plain, and need not wait for the Markdown parser to load. */
function renderPlain(text: string): string | undefined {
  const outside = text.includes('`') ? text.replace(SIMPLE_CODE, '%') : text;
  if (outside.includes('`') || text.includes('``') || MAYBE_MARKUP.test(outside)) return undefined;
  const html = outside === text ? escapeHtml(text) : escapeHtml(text).replace(SIMPLE_CODE, '<code>$1</code>');
  return `<p>${html.includes('\n\n') ? html.replace(/\n{2,}/g, '</p>\n<p>') : html}</p>\n`;
}

/** A markdown-it parser. The library is loaded on first use. */
export function newParser(options: MarkdownItOptions): MarkdownIt {
  const Parser = createRequire(import.meta.url)('markdown-it') as typeof MarkdownItClass;
  return new Parser(options);
}

/** Renders GitHub-flavoured Markdown. */
export class Markdown {
  readonly #trustHtml: boolean;
  readonly #rendered = new Map<string, string>();
  #parser?: MarkdownIt;

  constructor(trustHtml: boolean) {
    this.#trustHtml = trustHtml;
  }

  #load(): MarkdownIt {
    const parser = newParser({ html: true, linkify: true });
    Object.assign(parser.linkify, BARE_LINKS);
    const block = (code: string, language: string): string =>
      `<pre class="code" tabindex="0"><code>${highlight(code.replace(/\n$/, ''), language)}</code></pre>\n`;
    parser.renderer.rules.fence = (tokens, at) =>
      block(tokens[at]?.content ?? '', tokens[at]?.info.trim().split(/[\s{,]/)[0] ?? '');
    parser.renderer.rules.code_block = (tokens, at) => block(tokens[at]?.content ?? '', 'js');
    return parser;
  }

  /** Passes HTML through the allow-list, unless it is trusted. */
  clean(html: string): string {
    if (this.#trustHtml) return html;
    const { utils } = (this.#parser ??= this.#load());
    return sanitize(html, (value) => utils.unescapeAll(value.replaceAll('\\', '\\\\')));
  }

  /** The same as {@link render}, without its short cuts. */
  renderFully(text: string): string {
    const parser = (this.#parser ??= this.#load());
    const hasHtml = text.includes('<');
    // In text written as HTML, indentation is layout and not a code block.
    const isLaidOut = hasHtml && BLOCK_HTML.test(text.replace(LITERAL, ''));
    const html = parser.render(
      isLaidOut ? text.replace(LITERAL_OR_LAYOUT, (match) => (match.trim() ? match : '')) : text,
    );
    return withAlerts(hasHtml ? this.clean(html) : html).replace(
      /<li>(<p>)?\[([ xX])\] /g,
      (_, p = '', mark: string) => `<li>${p}${mark === ' ' ? '☐' : '☑'} `,
    );
  }

  render(text: string): string {
    let html = text === '' ? '' : (renderPlain(text) ?? this.#rendered.get(text));
    if (html === undefined) this.#rendered.set(text, (html = this.renderFully(text)));
    return html;
  }
}
