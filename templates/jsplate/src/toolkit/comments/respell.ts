// Changes to a comment's text, for what no tag can say once the comment is being read.
import { unwrapComment } from './doc-comment.js';

/** Finds a block tag. The first group is what stands before its at sign. */
const tagPattern = (rest: string, flags = 'i'): RegExp =>
  new RegExp(String.raw`((?:^/\*\*|[\r\n])[ \t*]*)@${rest}`, flags);

const JSDOC_TITLES = new Map(
  Object.entries({ scope: 'lends', base: 'augments', inherits: 'borrows', link: 'see', projectdescription: 'file' }),
);
const SYNONYM = tagPattern(String.raw`(${[...JSDOC_TITLES.keys()].join('|')})(?=\s)`, 'gi');
const LINE_END = String.raw`(?=[ \t]*(?:[\r\n]|\*/))`;
const MEMBER = tagPattern(String.raw`member(?=[ \t]+[^\s{]+${LINE_END})`);
const NAME = tagPattern(String.raw`name\s`);
const KIND_AND_WORD = tagPattern(
  String.raw`(class|constructor|namespace|function|func|method|event|field|constant|const|member|interface|mixin)([ \t]+\{[^\r\n]*\})?[ \t]+([^\s{*]*[^\s{*.])(?:[ \t]+-[ \t]|${LINE_END})`,
);
const EXPORTS_AS = tagPattern(String.raw`exports[ \t]+(\S+)[ \t]+as[ \t]+([^\s*]+)`, 'gi');
const LENDS = tagPattern(String.raw`lends\s`);

export const lends = (comment: string): boolean => LENDS.test(comment);

/** Gives Toolkit's synonyms the titles under which docweave knows those tags. */
export function withJsdocTitles(comment: string): string {
  return comment.replace(
    SYNONYM,
    (_, start: string, title: string) => `${start}@${JSDOC_TITLES.get(title.toLowerCase())}`,
  );
}

/** A comment as it reads in front of code, where `@member X` names the parent. */
export const forCode = (comment: string): string => comment.replace(MEMBER, '$1@memberOf');

/**
 * A comment as it reads where it describes no code. Without `@name` Toolkit would drop it, so a single word after a tag
 * such as `@class` is then the name, as in JSDoc.
 */
export function standingAlone(comment: string): string {
  if (NAME.test(comment)) return forCode(comment);
  return comment.replace(
    KIND_AND_WORD,
    (_, start: string, title: string, type: string | undefined, name: string) =>
      `${start}@${title}${type ?? ''}\n@name ${name}\n@desc `,
  );
}

/** Takes each `@exports a as b` out of a comment. */
export function takeRenames(comment: string): { rest: string; renames: [from: string, to: string][] } {
  const renames = [...comment.matchAll(EXPORTS_AS)].map(([, , from = '', to = '']): [string, string] => [from, to]);
  const rest = comment.replace(EXPORTS_AS, '$1');
  return { rest: renames.length && !unwrapComment(rest).trim() ? '' : rest, renames };
}

/** Puts the text of a shared comment in front of a comment's own. */
export function withShared(comment: string, shared: string): string {
  if (!shared) return comment;
  const opensWithText = /^\s*[^@\s]/.test(unwrapComment(comment));
  return `/** ${shared}\n${opensWithText ? '@desc' : ''}${comment.slice('/**'.length)}`;
}
