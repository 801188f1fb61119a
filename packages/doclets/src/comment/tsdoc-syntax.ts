import type { RawComment, RawTag } from './block-tags.js';

/** JSDoc reads no TypeScript, so there TSDoc's rules hold where the two differ. */
export const isTypeScriptFile = (name: string): boolean => /\.[cm]?tsx?$/i.test(name);

const CODE = /^[ \t]*(`{3,}|~{3,})[^]*?^[ \t]*\1|(`+)(?:[^`\n]|\n(?!\s*\n))+?\2(?!`)/gm;

/** A text of the same length in which code spans and fences hold nothing that could be taken for a tag. */
export const maskCode = (text: string): string =>
  /`|~~~/.test(text) ? text.replace(CODE, (code) => code.replace(/\S/g, '_')) : text;

const MODIFIER =
  '@(?:alpha|beta|eventProperty|experimental|hidden|ignore|internal|override|packageDocumentation|private|protected|public|readonly|sealed|virtual)';
const IS_MODIFIER = new RegExp(`^${MODIFIER}$`, 'i');
/** In the middle of a sentence, such a word is more likely talk about the tag. */
const TRAILING = new RegExp(
  String.raw`(?<=[.!?][ \t]{1,8})${MODIFIER}(?=[ \t]*$|[ \t]+@)|(?<=[ \t])${MODIFIER}(?=(?:[ \t]+${MODIFIER}){0,8}\s*(?![^]))`,
  'im',
);
const NEXT_TAG = /(?<=^[ \t]+)@[a-z]+(?!\S)/i;

/** Cuts off a tag that shares a line with what precedes it. */
function takeNextTag(section: { text: string; title?: string; line?: number }): RawTag | undefined {
  const { text, title = '', line = 0 } = section;
  if (!text.includes('@') || title.toLowerCase() === 'example') return undefined;
  const found = (IS_MODIFIER.test(`@${title}`) ? NEXT_TAG.exec(text) : null) ?? TRAILING.exec(maskCode(text));
  if (!found) return undefined;
  section.text = text.slice(0, found.index);
  const lines = section.text.split('\n').length - 1;
  return { title: found[0].slice(1), text: text.slice(found.index + found[0].length), line: line + lines };
}

/** TSDoc lets modifiers share a line, as in `@public @sealed` and `Fires the pots. @beta`. */
export function separateModifiers(comment: RawComment): RawComment {
  const tags: RawTag[] = [];
  for (const section of [comment, ...comment.tags]) {
    if ('title' in section) tags.push(section);
    for (let tag = takeNextTag(section); tag; tag = takeNextTag(tag)) tags.push(tag);
  }
  return { text: comment.text, tags };
}

/** Takes the first `{@title content}` that is not code out of a text. */
export function takeInlineTag(
  text: string,
  title: 'inheritdoc' | 'label',
): { content: string; rest: string } | undefined {
  const pattern = title === 'label' ? /\{@label\s+(\w+)\s*\}/i : /\{@inheritdoc(\s[^{}]{0,1000})?\}/i;
  const found = pattern.test(text) ? pattern.exec(maskCode(text)) : null;
  if (!found) return undefined;
  const rest = text.slice(0, found.index) + text.slice(found.index + found[0].length).replace(/^[ \t]+/, '');
  return { content: found[1]?.trim() ?? '', rest };
}
