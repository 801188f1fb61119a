import type { Doclet } from '@docweave/doclets';

const LONGEST_SENTENCE = 1000;
/** Code spans and inline tags. No sentence or paragraph ends inside one. */
const LITERAL = /(?<!`)(`+)(?!`)(?:(?!\n\s*\n)[^]){1,300}?(?<!`)\1(?!`)|<code>[^]{0,300}?<\/code>|\{@[^{}]*\}/g;
const PARAGRAPH_END = /\n\s*\n|\n\s*(?:```|~~~|[-*] |#+ |1\. |> \[!)|<\/?(?:p|ul|ol|pre|table)>/i;
const BRACKET_OR_STOP = /[()[\]]|[.!?](?:\*{1,2}|_{1,2}|["”’])?(?=\s)|[。！？]/g;
/** These lead on to something, so they never end a sentence. A lone capital after a name is an initial. */
const LEADS_ON =
  /(?:\b(?:[Ee]\.?g|[Ii]\.?e|[Vv]s|[Cc]f|viz|a\.k\.a|w\.r\.t|[Aa]pprox|[Ii]ncl|[Ee]xcl|esp|Mrs?|Ms|Dr|Prof|St)|(?:\w [A-Z][a-z]+|\b[A-Z]\.) [A-Z])$/;
/** These end a sentence only before a capital. */
const MAY_END =
  /(?:\b(?:etc|al|resp|min|max|no|fig|eq|sec|ch|vol|pp?|ver|ex|def|ref|aka|inc|ltd|co|jr|sr)|\b[a-z]\.[a-z]|\.\.)$/i;

/** Where the first sentence of a paragraph ends. */
function sentenceEnd(paragraph: string): number {
  let depth = 0;
  let inBrackets: number | undefined;
  for (const { 0: found, index } of paragraph.matchAll(BRACKET_OR_STOP)) {
    const end = index + found.length;
    if (found === '(' || found === '[') depth++;
    else if (found === ')' || found === ']') depth = Math.max(0, depth - 1);
    else {
      const before = found[0] === '.' ? paragraph.slice(Math.max(0, index - 30), index) : '';
      const goesOn = LEADS_ON.test(before) || (MAY_END.test(before) && !/^\s+\p{Lu}/u.test(paragraph.slice(end)));
      if (index > LONGEST_SENTENCE || (!goesOn && depth === 0)) return end;
      if (!goesOn) inBrackets ??= end;
    }
  }
  // A bracket that never closes holds nothing together.
  return (depth > 0 ? inBrackets : undefined) ?? paragraph.length;
}

/** The first sentence of a symbol's description, or its `@summary`, as written. */
export function summaryOf({ summary, classdesc, description }: Doclet): string {
  if (summary) return summary;
  const text = (classdesc ?? description ?? '').replace(/^<p>/i, '');
  if (/^(```|~~~)/.test(text)) return '';
  const [start = ''] = text.split(/\n\s*(?:\n|```)/, 1);
  const [paragraph = ''] = start.replace(LITERAL, (span) => '%'.repeat(span.length)).split(PARAGRAPH_END, 1);
  return text.slice(0, sentenceEnd(paragraph));
}
