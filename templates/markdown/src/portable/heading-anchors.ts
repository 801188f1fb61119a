import { type MarkdownBlock, escapeHtml, outlineMarkdown } from '@docweave/template-engine';

/** Every site gives a heading of plain words the id that GitHub gives it. */
const PLAIN_WORDS = /^[a-z][a-z\d]*(?:[ -][a-z\d]+)*[.:?!]?$/i;
const CODE_OR_MARKUP = /(`+)(.+?)\1|!\[[^\]]*\]\([^)]*\)|\]\([^)]*\)|\]\[[^\]]*\]|<\/?[a-z][^<>]*>|\b_+(\S.*?)_+\b/gi;

const gitHubId = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');

function isHeading({ kind, lines: [first, end], container }: MarkdownBlock, lines: readonly string[]): boolean {
  if (kind !== 'text') return false;
  if (/^[\s>]*#{1,6}\s/.test(lines[first] ?? '')) return true;
  return container === 0 && /^ {0,3}(?:=+|-+)\s*$/.test(lines[end] ?? '');
}

/**
 * Links to headings are written for GitHub, which ignores their case and drops punctuation that VitePress turns into
 * hyphens. This puts an anchor at each heading that a link could otherwise miss.
 * @param linked - The fragments that links name, as they spell them, under their lower case.
 */
export function withHeadingAnchors(markdown: string, linked: ReadonlyMap<string, ReadonlySet<string>>): string {
  const lines = markdown.split(/\r\n?|\n/);
  const { blocks, decode } = outlineMarkdown(markdown);
  const repeats = new Map<string, number>();
  for (const block of blocks.filter((each) => isHeading(each, lines))) {
    const text = decode(block.content.replace(CODE_OR_MARKUP, '$2$3'));
    const stem = gitHubId(text);
    const earlier = repeats.get(stem) ?? 0;
    repeats.set(stem, earlier + 1);
    const id = earlier ? `${stem}-${earlier}` : stem;
    const anchors = [...(linked.get(id) ?? [])]
      .filter((spelling) => spelling !== id || !PLAIN_WORDS.test(text))
      .map((spelling) => `<a name="${escapeHtml(spelling)}"></a>`)
      .join('');
    if (!anchors) continue;
    const [first] = block.lines;
    const line = lines[first] ?? '';
    // A page's title must stay its first line, and a new paragraph would end a list or a quote.
    const isInline = first === 0 || block.container !== 0;
    lines[first] = isInline ? line.replace(/(?:\s+#+)?\s*$/, () => anchors) : `\n${anchors}\n\n${line}`;
  }
  return lines.join('\n');
}
