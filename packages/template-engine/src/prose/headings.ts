import { escapeHtml, textOfHtml } from '../html.js';

/** A heading of a rendered text. */
export interface Heading {
  level: number;
  id: string;
  text: string;
}

/** The id that GitHub gives a heading, so that links written for a README keep working. */
export function slugOf(text: string): string {
  return (
    text
      .toLowerCase()
      .replace(/[^\p{L}\p{N}\p{M}_ -]/gu, '')
      .replaceAll(' ', '-') || 'section'
  );
}

/**
 * Fits a text's headings into a page's outline: the highest become `topLevel`, and none skips a level.
 * Where `found` is given, each also gets an id and is listed there.
 */
export function fitHeadings(html: string, topLevel: number, found?: Heading[]): string {
  if (!html.includes('<h')) return html;
  const outline: number[] = [];
  const taken = new Set(Array.from(html.matchAll(/ id="([^"]*)"/g), ([, id]) => id));
  return html.replace(
    /<h([1-6])((?:\s[^<>]*)?)>((?:(?!<h[1-6])[^])*?)<\/h\1>/g,
    (_, written: string, attributes: string, content: string) => {
      while ((outline.at(-1) ?? 0) >= Number(written)) outline.pop();
      const level = Math.min(6, topLevel + outline.push(Number(written)) - 1);
      if (!found) return `<h${level} class="minor"${attributes.replace(/ class="[^"]*"/, '')}>${content}</h${level}>`;

      const text = textOfHtml(content);
      const own = / id="([^"]*)"/.exec(attributes)?.[1];
      let id = own ?? slugOf(text);
      for (let n = 1; own === undefined && taken.has(id); n++) id = `${slugOf(text)}-${n}`;
      taken.add(id);
      found.push({ level, id, text });
      const permalink = `<a class="permalink" href="#${encodeURIComponent(id)}" aria-label="Link to ${escapeHtml(text)}"></a>`;
      return `<h${level}${own === undefined ? ` id="${id}"` : ''}${attributes}>${content}${permalink}</h${level}>`;
    },
  );
}
