import { type RawComment, splitComment } from './block-tags.js';
import { isTypeScriptFile, separateModifiers } from './tsdoc-syntax.js';

/** A comment's text and block tags as written. What stands in a code span or fence is text. */
export function cutComment(comment: string, file: string): RawComment {
  const raw = splitComment(comment);
  return isTypeScriptFile(file) ? separateModifiers(raw) : raw;
}

/** Whether a doc comment has one of some block tags. One that its prose or its code only mentions does not count. */
export type TagTest = (comment: string | undefined, file?: string) => boolean;

/**
 * Makes a test for comments that are not yet read, or for tags that leave no trace on a doclet.
 * Given the file's name, it also sees the modifiers that share a line in TypeScript.
 */
export function hasTag(...titles: string[]): TagTest {
  const mention = new RegExp(`@(?:${titles.join('|')})`, 'i');
  const title = new RegExp(`^(?:${titles.join('|')})!?$`, 'i');
  return (comment = '', file = '') =>
    mention.test(comment) && cutComment(comment, file).tags.some((tag) => title.test(tag.title));
}
