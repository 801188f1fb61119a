import { type Doclet, sourcePathOf } from '@docweave/doclets';
import type { Assets } from '../assets.js';
import { escapeHtml, textOfHtml } from '../html.js';
import type { Links } from '../links/links.js';
import type { Document } from '../project.js';
import { withoutHangingIndent } from './hanging-indent.js';
import { type Heading, fitHeadings } from './headings.js';
import { type InlineLink, type LinkStyle, replaceLinks, seeAsText } from './inline-links.js';
import { safeMarkdown } from './markdown-source.js';
import { Markdown } from './markdown.js';
import { summaryOf } from './summary.js';

/** How comments are rendered. */
export interface ProseOptions extends LinkStyle {
  /** Let all HTML in comments through, scripts included. */
  trustHtml?: boolean;
  /** Gets the images and other media that comments name. */
  assets?: Assets;
}

/** Turns the text of comments and documents into HTML, with their inline tags linked. */
export interface Prose {
  /** Paragraphs and other blocks. Headings start at `headingLevel`. */
  block(text: string | undefined, from?: Doclet, headingLevel?: number): string;
  /** The same, but a single paragraph comes without its `<p>`. */
  inline(text: string | undefined, from?: Doclet): string;
  /** One entry of `see`. */
  see(text: string, from: Doclet): string;
  /** A symbol's `@summary` or first sentence, as inline HTML. */
  summary(doclet: Doclet): string;
  /** A README or guide, whose headings get ids. Guides are the project's own pages, so their HTML is trusted. */
  document(
    document: Document,
    options?: { headingLevel?: number; trusted?: boolean },
  ): { html: string; headings: Heading[] };
  /** For a template that writes Markdown: a text as written, but with its HTML passed through the allow-list. */
  cleanMarkdown(text: string): string;
}

// Links are set aside under private-use characters while Markdown runs, so that it cannot misread their names.
const SET_ASIDE = /<[^<>]*>|\uE000(\d+)\uE001/g;
const LOADS_MEDIA = /<(?:img|source|video|audio)\s/i;
const LONGEST_SUMMARY = 240;

function linkHtml({ text, url, monospace }: InlineLink): string {
  const escaped = escapeHtml(text).replace(/`([^`]+)`/g, '<code>$1</code>');
  const label = monospace && !escaped.includes('<code>') ? `<code>${escaped}</code>` : escaped;
  return url ? `<a href="${escapeHtml(url)}">${label}</a>` : label;
}

/** Makes the renderer for one site. */
export function createProse(links: Links, options: ProseOptions = {}): Prose {
  const markdown = new Markdown(options.trustHtml === true);

  function withLinks(
    text: string,
    from: Doclet | undefined,
    render: (text: string) => string,
    keepsCode = false,
  ): string {
    if (!text.includes('{@')) return render(text);
    const found: { link: InlineLink; written: string }[] = [];
    const html = render(
      replaceLinks(text, links, options, from, (link, written) => `\uE000${found.push({ link, written }) - 1}\uE001`),
    );
    let [inCode, inLink] = [false, false];
    return html.replace(SET_ASIDE, (match, number?: string) => {
      if (number === undefined) {
        if (/^<\/?code\b/.test(match)) inCode = match[1] !== '/';
        if (/^<\/?a\b/.test(match)) inLink = match[1] !== '/';
        // The attribute was checked with the link in it. Dropping the link could bring `javascript:` to its start.
        return match.replace(/(?:\uE000|%EE%80%80)(\d+)(?:\uE001|%EE%80%81)/g, (_, n: string) =>
          escapeHtml(found[Number(n)]?.link.url ?? '#'),
        );
      }
      const { link, written = '' } = found[Number(number)] ?? {};
      return !link || (inCode && keepsCode)
        ? escapeHtml(written)
        : linkHtml(inLink ? { ...link, url: undefined } : link);
    });
  }

  function withMedia(html: string, from: Doclet | undefined): string {
    const source = from && options.assets && LOADS_MEDIA.test(html) ? sourcePathOf(from) : undefined;
    return (source && options.assets?.relocate(html, source)) ?? html;
  }

  const block: Prose['block'] = (text, from, headingLevel = 4) => {
    if (!text) return '';
    const html = withLinks(withoutHangingIndent(text.trim(), from), from, (ready) => markdown.render(ready));
    return withMedia(fitHeadings(html, headingLevel), from);
  };
  const inline: Prose['inline'] = (text, from) => {
    const html = block(text, from).trimEnd();
    return html.startsWith('<p>') && html.indexOf('</p>') === html.length - 4 ? html.slice(3, -4) : html;
  };
  return {
    block,
    inline,
    cleanMarkdown: (text) => (options.trustHtml ? text : safeMarkdown(text)),
    see: (text, from) => inline(seeAsText(text, links, from), from),
    summary(doclet) {
      const html = inline(summaryOf(doclet), doclet);
      if (html.length <= 4 * LONGEST_SUMMARY && !/<(?!\/?(?:a|code|em|strong|b|i)\b)| id="/.test(html)) return html;
      const text = textOfHtml(html);
      return escapeHtml(text.length > LONGEST_SUMMARY ? `${text.slice(0, LONGEST_SUMMARY)}…` : text);
    },
    document({ text, format }, { headingLevel = 1, trusted = false } = {}) {
      const renderer = trusted ? new Markdown(true) : markdown;
      const headings: Heading[] = [];
      const html = withLinks(
        text,
        undefined,
        (ready) => (format === 'html' ? renderer.clean(ready) : renderer.renderFully(ready)),
        true,
      );
      return { html: fitHeadings(html, headingLevel, headings), headings };
    },
  };
}
