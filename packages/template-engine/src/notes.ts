import { type Doclet, type Property, TagRegistry } from '@docweave/doclets';
import type { Links } from './links/links.js';

/** What a comment says under a tag that docweave has no meaning for, such as `@note` or `@slot`. */
export interface Note {
  label: string;
  /** Markdown, one for each time that the tag stands. */
  texts: string[];
}

/** The tags of custom elements. Each names something, and describes it after a dash. */
const ELEMENT_LABELS = new Map([
  ['attr', 'Attributes'],
  ['attribute', 'Attributes'],
  ['csspart', 'CSS parts'],
  ['cssprop', 'CSS properties'],
  ['cssproperty', 'CSS properties'],
  ['cssstate', 'CSS states'],
  ['customelement', 'Element'],
  ['element', 'Element'],
  ['slot', 'Slots'],
  ['tag', 'Element'],
  ['tagname', 'Element'],
]);

/** A title with other characters, such as `@ts-ignore` or `@__PURE__`, is for a tool. */
const PLAIN_WORD = /^[a-z][A-Za-z]+$/;
const NOT_FOR_READERS = /^(api|flow|format|generated|ngdoc|noflow|prettier)$|^(internal|private)/;
const NAMED = /^(?:\{(.*?)\}\s+)?(?:(\[.*?\]|\S*[^\s-])(?:\s+|$))?(?:-\s+([^]*))?$/;

let builtIn: TagRegistry | undefined;

function labelOf(title: string): string {
  const words = title.replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (capital) => ` ${capital.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** Sets the name and type of `{Type} name - text` as code. Any other text stays as it is. */
function withCodeName(text: string, nameless = ''): string {
  const [whole, type, name, description] = NAMED.exec(text) ?? [];
  if (!whole || `${type}${name}`.includes('`')) return text;
  const head = [name ? `\`${name}\`` : nameless, type && `\`${type}\``].filter(Boolean).join(': ');
  return [head, description].filter(Boolean).join(' — ');
}

/** An entry of `fires` as Markdown, if it describes its event rather than only naming it. */
export function describedEvent(fired: string): string | undefined {
  return /\s-\s/.test(fired) ? withCodeName(fired.replace(/\bevent:/, '')) : undefined;
}

/**
 * The texts of a comment's unknown tags, in the order in which each tag first stands.
 * @param hiddenTags - Titles to leave out, with or without their at sign.
 */
export function notesIn({ tags }: Pick<Property, 'tags'>, hiddenTags: readonly string[] = []): Note[] {
  if (!tags) return [];
  const hidden = hiddenTags.map((title) => title.replace(/^@/, '').toLowerCase());
  const byLabel = new Map<string, string[]>();
  for (const { originalTitle, title, text } of tags) {
    const isForReaders = PLAIN_WORD.test(originalTitle) && !NOT_FOR_READERS.test(title) && !hidden.includes(title);
    if (!text || !isForReaders || (builtIn ??= new TagRegistry()).find(title)) continue;
    const label = ELEMENT_LABELS.get(title) ?? labelOf(originalTitle);
    const shown = ELEMENT_LABELS.has(title)
      ? withCodeName(text, title === 'slot' ? '(default)' : '')
      : text.replace(/^\{([^@`{}][^`\n]*?)\}(?=\s|$)/, '`$1`');
    byLabel.set(label, [...(byLabel.get(label) ?? []), shown]);
  }
  return Array.from(byLabel, ([label, texts]) => ({ label, texts }));
}

/**
 * The notes that a symbol's entry shows.
 * @param _links - Not used: every view shows them.
 */
export function notesOf(doclet: Doclet, _links: Pick<Links, 'api'>, hiddenTags?: readonly string[]): Note[] {
  return notesIn(doclet, hiddenTags);
}
