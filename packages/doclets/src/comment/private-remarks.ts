import { splitComment } from './block-tags.js';

const DOC_COMMENT = /\/\*\*(?!\/)[^]*?(?:\*\/|$)/g;
const LINE_END = /(\r\n?|\n)/;

function blanked(comment: string): string {
  if (!/@privateRemarks/i.test(comment) || !comment.endsWith('*/')) return comment;
  const { tags } = splitComment(comment);
  // Lines are at the even places, and what ends them at the odd ones.
  const parts = comment.slice(0, -2).split(LINE_END);
  tags.forEach(({ title, line }, i) => {
    if (title.toLowerCase() !== 'privateremarks') return;
    const end = Math.min(2 * (tags[i + 1]?.line ?? Infinity), parts.length);
    for (let at = 2 * line; at < end; at += 2)
      parts[at] = (parts[at] ?? '').replace(/^([ \t]*(?:\/\*\*|\*)?[ \t]*).*/, '$1');
  });
  return `${parts.join('')}*/`;
}

/** A source file as it may be published: without its `@privateRemarks`, and with each line in its place. */
export function withoutPrivateRemarks(source: string): string {
  return /@privateRemarks/i.test(source) ? source.replace(DOC_COMMENT, blanked) : source;
}
