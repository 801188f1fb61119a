import { newParser } from './markdown.js';
import { TAG, safeTag } from './sanitize.js';

type Parser = ReturnType<typeof newParser>;

const MOST_ROUNDS = 5;
const CODE_SPAN = /(?<![`\\])(`{1,3})(?!`)((?:.|\n(?!\n)){1,500}?)(?<!`)\1(?!`)/;
const COMMENT = /<!--(?:(?!<!--)[^])*?-->/;
/** Inside a block of HTML a browser reads these as tags, so none may spell an attribute. */
const AUTOLINK = /<(?:(?:https?|mailto):[^\s<>=?]*(?:\?[^\s<>/"']*)?|[\w.+-]+@[\w.-]+)>/;
const MARKS = new RegExp(`${COMMENT.source}|${AUTOLINK.source}|${TAG.source}|<(?!\\s)|\\](?=[(:])`, 'g');
const SPANS_AND_MARKS = new RegExp(`${CODE_SPAN.source}|${MARKS.source}`, 'g');
const WHOLE_AUTOLINK = new RegExp(`^${AUTOLINK.source}$`);
/** The start of a link's target, as far as a scheme could reach. */
const TARGET = /[\s>]*<?([^\s)?]{0,300})/y;
/** Such as the `<string>` of `Set<string>`. Read as a tag, it has no attribute's value and no element that acts. */
const TYPE_ARGUMENTS =
  /<(?![^>]*?\b(?:script|style|i?frame\w*|textarea|title|xmp|plaintext|no(?:script|embed|frames)|template|svg|math|pre|select)\b)[a-z][\w ,.|<[\]-]*>/gi;

let parser: Parser | undefined;
const loaded = (): Parser => (parser ??= newParser({ html: true }).disable('inline'));
const asEntity = (char: string): string => `&#${char.charCodeAt(0)};`;
const decode = (text: string): string => loaded().utils.unescapeAll(text);

/** Changes the parts of some Markdown that are not blocks of code. */
export function outsideCode(markdown: string, change: (text: string) => string): string {
  const lines = markdown.split(/(?<=\n|\r(?!\n))/);
  let [result, done] = ['', 0];
  for (const { type, map } of loaded().parse(markdown, {})) {
    if (!map || (type !== 'fence' && type !== 'code_block')) continue;
    result += change(lines.slice(done, map[0]).join('')) + lines.slice(...map).join('');
    done = map[1];
  }
  return result + change(lines.slice(done).join(''));
}

function leadsToScript(text: string, at: number): boolean {
  TARGET.lastIndex = at;
  const start = TARGET.exec(text)?.[1] ?? '';
  const url = decode(start).replace(/[\p{Cc}\s]/gu, '');
  if (start.length === 300 && !/^[^&]*[/#]/.test(start.slice(0, 100)) && !/^\w*[^\w&\\\p{Cc}]/u.test(url)) return true;
  return /^(javascript:|vbscript:|data:(?!image\/(png|gif|jpeg|webp);))/i.test(url);
}

function defuseMark(mark: string, text: string, at: number): string {
  if (mark === ']') return leadsToScript(text, at + 2) ? asEntity(mark) : mark;
  if (mark.startsWith('<!--')) return /[<>]|\][(:]/.test(mark.slice(4, -3)) ? '<!-- -->' : mark;
  if (WHOLE_AUTOLINK.test(mark) && !mark.includes(']')) return mark;
  // A tag is written on one line and without Markdown's marks, so that it is harmless however it is read.
  const tag = safeTag(mark, (value) => decode(value.replaceAll('\\', '\\\\')));
  return tag?.replace(/[`|\\\]\n\r]/g, asEntity) ?? mark.replaceAll('<', '&lt;').replace(/\](?=[(:])/g, asEntity);
}

/** Renderers disagree on where a code span ends, so one that would be unsafe outside a span is written as HTML. */
function defuse(text: string): string {
  return text.replace(SPANS_AND_MARKS, (mark: string, _fence, code: string | undefined, ...rest: unknown[]) => {
    const at = rest.at(-2) as number;
    if (code === undefined) return defuseMark(mark, text, at);
    const withoutTypes = mark.replace(TYPE_ARGUMENTS, '');
    if (!/<|\][(:]/.test(withoutTypes)) return mark;
    const isHarmless = [...mark.matchAll(MARKS)].every(
      ({ 0: inner, index }) => defuseMark(inner, text, at + index) === inner,
    );
    return isHarmless ? mark : `<code>${code.trim().replace(/[&<>`*_~[\]\\|]/g, asEntity)}</code>`;
  });
}

/** Ends a block that would run on into the text after it, where it could make markup of code. */
function closed(markdown: string): string {
  const last = loaded().parse(`${markdown}\n\n# Next`, {}).at(-1);
  if (last?.type === 'fence') return `${markdown}\n${last.markup}`;
  return last?.type === 'html_block' ? `${markdown}\n</pre>` : markdown;
}

/** Markdown in which nothing can run. HTML passes the allow-list of the HTML templates, and the rest stays as written. */
export function safeMarkdown(markdown: string): string {
  // A defused tag may move the bounds of code blocks, so the text is read again until it rests.
  for (let round = 0, text = markdown; round < MOST_ROUNDS; round++) {
    const next = outsideCode(text, defuse);
    if (next === text) return closed(text);
    text = next;
  }
  return closed(markdown.replace(/<|\](?=[(:])/g, asEntity));
}
