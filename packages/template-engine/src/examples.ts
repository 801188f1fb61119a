/** An `@example`, taken apart. */
export interface Example {
  caption?: string;
  /** Code, or where `isMarkdown` is set, text with fenced code in it. */
  body: string;
  isMarkdown: boolean;
}

/** Separates an example's caption from its body, and evens out the indentation that its trimmed first line lost. */
export function parseExample(example: string): Example {
  const end = /^\s*<caption>/i.test(example) ? example.search(/<\/caption>/i) : -1;
  const caption = end < 0 ? undefined : example.slice(example.indexOf('>') + 1, end).trim();
  const lines = (end < 0 ? example : example.slice(end + '</caption>'.length).replace(/^[ \t]*\n/, '')).split('\n');
  const firstWasTrimmed = end < 0 && !/[{([,:>]\s*$/.test(lines[0] ?? '') && !/^\s*[.?:]/.test(lines[1] ?? '');
  const indents = lines
    .slice(firstWasTrimmed || (end < 0 && /^\s+[})\]]/.test(lines.at(-1) ?? '')) ? 1 : 0)
    .map((line) => line.search(/\S/))
    .filter((indent) => indent >= 0);
  const margin = indents.reduce((least, indent) => Math.min(least, indent), Infinity);
  const body = lines.map((line) => line.slice(Math.min(margin, Math.max(line.search(/\S/), 0)))).join('\n');
  return { caption, body, isMarkdown: /^(```|~~~)/m.test(body) };
}
