/** A block tag as written. */
export interface RawTag {
  /** The title without its at sign, in its original case. */
  title: string;
  /** Everything up to the next tag, untrimmed. */
  text: string;
  /** Lines from the start of the comment. */
  line: number;
}

/** A doc comment, cut into its leading text and its tags. */
export interface RawComment {
  text: string;
  tags: RawTag[];
}

const LINE_END = /\r\n?|\n/;
const LINE_START = /(?:\r\n?|\n)(?:[ \t]*\* ?)?/;
const TAG_START = /^\s*@([^\s{]+)/;
/** A decorator's call, such as `@Component(`, or a package's name, such as `@clay/pots`. */
const NOT_A_TITLE = /^(?!private|internal)(?:[\w$.]+\(|[\w.-]+\/\w)/i;
/** The tags whose text may run on. Others, such as `@name`, would take a further line for part of their value. */
const HOLDS_PROSE =
  /^(classdesc|deprecated|desc(ription)?|example|note|param|(private)?remarks|returns?|see|summary|throws|usagenotes)$/i;
const FENCE = /^\s*(`{3,}|~{3,})([^`]*)$/;

/**
 * Whether the lines of a comment begin with their text. A star there is the author's: a bullet, emphasis or code.
 * One that was only forgotten shows in the other lines, whose stars stand alone, before tags or beside the text's edge.
 */
function lacksStars(body: string): boolean {
  const edge = /^\s*[\r\n]([ \t]*)[^\s*]/.exec(body)?.[1]?.length;
  if (edge === undefined) return false;
  const lines = body.split(LINE_END);
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? '';
    const fence = FENCE.exec(line)?.[1];
    const column = /^[ \t]*(?=\*)/.exec(line)?.[0].length;
    if (fence) {
      const end = fenceEnd(lines, at, fence);
      if (end < 0) return false;
      at = end;
    } else if (column !== undefined && (column < edge || column === edge + 1 || /^\s*\*\s*(?:@|$)/.test(line))) {
      return false;
    }
  }
  return true;
}

function linesOf(comment: string): string[] {
  let end = comment.length - 2;
  while (end > 3 && comment[end - 1] === '*') end--;
  // That is how a comment holds the two characters that would end it.
  const body = comment.slice(3, end).replaceAll('*\\/', '*/');
  return body.split(lacksStars(body) ? LINE_END : LINE_START);
}

/** The line that closes the fence opened on line `open`, or -1. An unclosed fence must not swallow the tags after it. */
function fenceEnd(lines: string[], open: number, fence: string): number {
  for (let at = open + 1; at < lines.length; at++) {
    const line = lines[at]?.trim() ?? '';
    if (line.startsWith(fence) && !/[^`~]/.test(line)) return at;
  }
  return -1;
}

const hasOpenSpan = (line: string): boolean => line.includes('`') && line.split('`').length % 2 === 0;

/** Cuts a whole doc comment, delimiters included, at its block tags. An at sign inside code is text. */
export function splitComment(comment: string): RawComment {
  const lines = linesOf(comment);
  const result: RawComment = { text: '', tags: [] };
  let section: { text: string; title?: string } = result;
  let literalUntil = -1;
  let fencesClose = true;
  const hasCode = comment.includes('`') || comment.includes('~~~');

  lines.forEach((line, at) => {
    const literal = at <= literalUntil;
    const found = literal ? null : TAG_START.exec(line);
    const isText = found?.[1] && NOT_A_TITLE.test(found[1]) && (!section.title || HOLDS_PROSE.test(section.title));
    const tag = isText ? null : found;
    const body = tag ? line.slice(tag[0].length) : line;
    if (tag?.[1]) result.tags.push((section = { title: tag[1], text: body, line: at } as RawTag) as RawTag);
    else section.text += at === 0 ? line : `\n${line}`;
    if (literal || !hasCode) return;

    const fence = fencesClose ? FENCE.exec(body)?.[1] : undefined;
    if (fence) {
      literalUntil = fenceEnd(lines, at, fence);
      fencesClose = literalUntil >= 0;
    } else if (hasOpenSpan(body) && /^\s*@[^`{]*`/.test(lines[at + 1] ?? '') && hasOpenSpan(lines[at + 1] ?? '')) {
      literalUntil = at + 1;
    }
  });
  return result;
}
