import { suggest } from '@docweave/files';
import { type Rule, commentedIn } from './rule.js';

const IN_TAG = /(?:^|\/\*\*)[ \t*]*(@\S+)/gm;

export const unknownTag: Rule = (doclet, { tags, allowedTags }) =>
  commentedIn(doclet)
    .flatMap((each) => each.tags ?? [])
    .filter(({ title }) => !tags.find(title) && !allowedTags.has(title))
    .map(({ title, originalTitle }) => ({
      message: `@${originalTitle} is not a known tag.`,
      within: IN_TAG,
      cause: originalTitle,
      at: `@${originalTitle}`,
      meant: title === 'link' ? '@see, or {@link} in braces' : suggest(originalTitle, tags.titles()),
      advice: 'List it in tags.allowUnknownTags if it is yours.',
    }));
