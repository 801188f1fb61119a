import { escapeHtml, textOfHtml } from '../html.js';
import { outsideCode } from '../prose/markdown-source.js';
import { MEDIA } from './inspect.js';

type Move = (url: string, isLink: boolean) => string | undefined;

const TAG = /<(a|img|source|video|audio|track|script|link)\s(?:[^<>"']|"[^"<]*"|'[^'<]*')*/gi;
const ATTRIBUTE = /([^\s"'=]+)(?:(\s*=\s*)(?:"([^"]*)"|'([^']*)'|([^\s"']+)))?/g;
/** A URL of a `srcset`, and then the commas that end it or its descriptor. A comma inside a URL belongs to it. */
const CANDIDATE = /([^\s,](?:\S*[^\s,])?)(,+|[^,]*)/g;

/** Replaces each URL that some HTML loads or links to. Where `move` gives nothing, the URL stays. */
export function replaceReferences(html: string, move: Move): string {
  return html.replace(TAG, (tag, element: string) =>
    tag.replace(ATTRIBUTE, (whole, name: string, equals?: string, double?: string, single?: string, bare?: string) => {
      if (!equals || !/^(src|srcset|poster|href)$/i.test(name)) return whole;
      const written = textOfHtml(double ?? single ?? bare ?? '');
      const moved = /^srcset$/i.test(name)
        ? written.replace(CANDIDATE, (_, url: string, rest: string) => (move(url, false) ?? url) + rest)
        : (move(written, /^a$/i.test(element)) ?? written);
      return moved === written ? whole : `${name}${equals}"${escapeHtml(moved)}"`;
    }),
  );
}

/** What stands before the URL of an image or of a link's definition. A code span is matched to be passed over. */
const IMAGE =
  /`[^`\n]*`|(!\[(?:[^[\]\n]|\[[^[\]\n]*\])*\]\( *|^ {0,3}\[[^[\]\n]+\]: *)(?:<([^<>\n]+)>|((?:[^\s()]|\([^\s()]*\))+))/gm;

/** The same for Markdown: its images, and what its HTML loads. Code stays as it is. */
export function replaceMarkdownReferences(markdown: string, move: Move): string {
  if (!/<|!\[|\]:/.test(markdown)) return markdown;
  return outsideCode(markdown, (text) =>
    replaceReferences(text, move).replace(IMAGE, (whole, start?: string, bracketed?: string, bare?: string) => {
      const written = bracketed ?? bare ?? '';
      // A definition may as well be for a link to a document, which is not copied.
      const url = start && move(written, !start.startsWith('!') && !MEDIA.test(written.replace(/[?#].*/, '')));
      return url ? start + url : whole;
    }),
  );
}
