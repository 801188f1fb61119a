/** A `{@link}`, `{@linkcode}`, `{@linkplain}` or `{@tutorial}` found in text. */
export interface InlineTag {
  tag: 'link' | 'linkcode' | 'linkplain' | 'tutorial';
  /** A namepath, URL or tutorial name. */
  target: string;
  /** The text to show, where the author gave one. */
  label?: string;
}

/** Sites made with Docusaurus write `{@apilink}` for `{@link}`. */
const INLINE_TAG =
  /(?:\[((?:[^[\]\n]|\n(?![ \t]*\n)|\[\]){1,300})\])?\{@(?:api(?=link\s))?(link(?:code|plain)?|tutorial)\s([^{}]{1,1000})\}/gi;

/** Replaces each inline tag of a text. `replace` also gets the tag as written and its position. */
export function replaceInlineTags(
  text: string,
  replace: (tag: InlineTag, written: string, at: number) => string,
): string {
  if (!text.includes('{@')) return text;
  return text.replace(
    INLINE_TAG,
    (written: string, before: string | undefined, title: string, content: string, at: number) => {
      const body = content.trim();
      const target = /^(?:"[^"]*"|[^\s|])*/.exec(body)?.[0] ?? '';
      const label =
        before?.replace(/\s*\n\s*/g, ' ') ??
        body
          .slice(target.length)
          .replace(/^\s*\|?\s*/, '')
          .replace(/\s+/g, ' ');
      const tag = title.toLowerCase() as InlineTag['tag'];
      return target ? replace({ tag, target, label: label || undefined }, written, at) : written;
    },
  );
}
