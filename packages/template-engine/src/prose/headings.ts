import { escapeHtml, textOfHtml } from '../html.js';

/** A heading of a rendered text. */
export interface Heading {
  level: number;
  id: string;
  text: string;
}

const HEADING = /<h([1-6])((?:\s[^<>]*)?)>((?:(?!<h[1-6])[^])*?)<\/h\1>/g;

/** The id that GitHub gives a heading, so that links written for a README keep working. Every space counts. */
const slugOf = (content: string): string =>
  content
    .replace(/<[^<>]*>|&#?\w+;/g, '')
    .toLowerCase()
    .replace(/[^\p{Alphabetic}\p{Nd}\p{M}\p{Pc} -]/gu, '')
    .replaceAll(' ', '-');

/** An id from a heading's words. JSDoc's templates get it, and the default site keeps it as a second anchor. */
export const plainSlugOf = (content: string): string =>
  textOfHtml(content)
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\p{M}_ -]/gu, '')
    .replaceAll(' ', '-') || 'section';

const ownIdOf = (attributes: string): string | undefined => / id="([^"]*)"/.exec(attributes)?.[1];

/** An id for each heading of a text, and all the ids that the text then has. */
function idsOf(html: string, toSlug: (content: string) => string): { ids: string[]; taken: Set<string | undefined> } {
  const taken = new Set(Array.from(html.matchAll(/ id="([^"]*)"/g), ([, id]) => id));
  const repeats = new Map<string, number>();
  const ids = Array.from(html.matchAll(HEADING), ([, , attributes = '', content = '']) => {
    const own = ownIdOf(attributes);
    const slug = toSlug(content) || 'section';
    let id = own ?? slug;
    while (own === undefined && taken.has(id)) {
      repeats.set(slug, (repeats.get(slug) ?? 0) + 1);
      id = `${slug}-${repeats.get(slug)}`;
    }
    taken.add(id);
    return id;
  });
  return { ids, taken };
}

/**
 * Fits a text's headings into a page's outline: the highest become `topLevel`, and none skips a level.
 * Where `found` is given, each also gets an id and is listed there.
 */
export function fitHeadings(html: string, topLevel: number, found?: Heading[]): string {
  if (!html.includes('<h')) return html;
  const outline: number[] = [];
  const [current, former] = found ? [idsOf(html, slugOf), idsOf(html, plainSlugOf)] : [];
  let position = 0;
  return html.replace(HEADING, (_, written: string, attributes: string, content: string) => {
    while ((outline.at(-1) ?? 0) >= Number(written)) outline.pop();
    const level = Math.min(6, topLevel + outline.push(Number(written)) - 1);
    if (!found) return `<h${level} class="minor"${attributes.replace(/ class="[^"]*"/, '')}>${content}</h${level}>`;

    const text = textOfHtml(content);
    const [id = '', formerId] = [current?.ids[position], former?.ids[position++]];
    found.push({ level, id, text });
    const alias = current?.taken.has(formerId) ? '' : `<span id="${formerId}"></span>`;
    const permalink = `<a class="permalink" href="#${encodeURIComponent(id)}" aria-label="Link to ${escapeHtml(text)}"></a>`;
    const start = `<h${level}${ownIdOf(attributes) === undefined ? ` id="${id}"` : ''}${attributes}>`;
    return `${start}${alias}${content}${permalink}</h${level}>`;
  });
}
