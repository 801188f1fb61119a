import type { Doclet } from '@docweave/doclets';

/** A text that opens with one of these gives the indentation of its later lines a meaning. */
const OPENS_BLOCK = /^(```|~~~|<pre|[-*+] |\d+[.)] )/;

/** What stands before a text's first line in its comment. Doclets keep the text trimmed, which loses that. */
function leadOf(text: string, comment = ''): string | undefined {
  const at = comment.indexOf(text.slice(0, text.indexOf('\n') + 1));
  return at < 0 ? undefined : comment.slice(comment.lastIndexOf('\n', at) + 1, at).replace(/^\s*\/?\*+ ?/, '');
}

function leastIndentOf(text: string): number {
  let least = Infinity;
  for (const [, indent = ''] of text.matchAll(/\n([ \t]*)\S/g)) least = Math.min(least, indent.length);
  return least;
}

function indentOf(text: string, from: Doclet | undefined): number {
  const lead = leadOf(text, from?.comment);
  if (lead && !lead.trim()) return lead.length;
  if (OPENS_BLOCK.test(text)) return 0;
  const continued = /^[^\n]*\n([ \t]+)(?![-*+] |\d+[.)] )\S/.exec(text)?.[1];
  if (continued) return continued.length;
  // In the text before the tags, an indented block is code.
  const isUnderTag = lead === undefined ? from && text !== from.description && text !== from.classdesc : lead !== '';
  return isUnderTag ? leastIndentOf(text) : 0;
}

/** Removes the indentation with which authors line up the lines of a tag's text. */
export function withoutHangingIndent(text: string, from?: Doclet): string {
  const indent = text.includes('\n ') || text.includes('\n\t') ? indentOf(text, from) : 0;
  return indent > 0 && indent < Infinity ? text.replace(/^[ \t]+/gm, (space) => space.slice(indent)) : text;
}
