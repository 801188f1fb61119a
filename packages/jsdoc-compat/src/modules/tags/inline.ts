/** An inline tag as a replacer gets it. */
export interface InlineMatch {
  completeTag: string;
  tag: string;
  text: string;
}

/** Gives the whole text with one tag dealt with. */
type Replacer = (whole: string, match: InlineMatch) => string;

interface Replaced {
  tags: InlineMatch[];
  newString: string;
}

/** Tag names are regular expressions. */
const patternOf = (name = '\\S+'): string => `\\{@${name}\\s+([^]+?)\\}`;

export function replaceInlineTags(text: string | null | undefined, replacers: Record<string, Replacer>): Replaced {
  const tags: InlineMatch[] = [];
  let current = text ?? '';
  for (const [tag, replace] of Object.entries(replacers)) {
    const pattern = new RegExp(patternOf(tag), 'i');
    // A replacer that changes nothing would be given the same tag for ever.
    for (let before, found; before !== current && (found = pattern.exec(current));) {
      const match = { completeTag: found[0], tag, text: found[1] ?? '' };
      tags.push(match);
      before = current;
      current = replace(current, match);
    }
  }
  return { tags, newString: current.trim() };
}

export const extractInlineTag = (text: string, tag: string): Replaced =>
  replaceInlineTags(text, { [tag]: (whole, { completeTag }) => whole.replace(completeTag, '') });

/** Makes `jsdoc/tag/inline`. */
export const createInline = (): object => ({
  replaceInlineTags,
  extractInlineTag,
  replaceInlineTag: (text: string, tag: string, replacer: Replacer) => replaceInlineTags(text, { [tag]: replacer }),
  isInlineTag: (text: string, tag?: string) => new RegExp(`^${patternOf(tag)}$`, 'i').test(text),
});
