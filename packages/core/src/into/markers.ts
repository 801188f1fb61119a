import { outlineMarkdown } from '@docweave/template-engine';
import { Failure } from '../failure.js';

/** What lies between the two markers of a file. */
export interface Section {
  /** The offsets of the line after the first marker and of the second marker's line. */
  start: number;
  end: number;
  /** The line of the first marker, and how that line ends. */
  line: number;
  lineEnding: string;
  /** The level of the last heading before it, or 0. */
  headingLevel: number;
}

const START = '<!-- docweave:start -->';
const END = '<!-- docweave:end -->';
/** MDX has comments of its own. */
const MARKER = /^ {0,3}(?:<!--|\{\/\*) *docweave:(start|end) *(?:-->|\*\/\})[ \t]*$/;
const BYTE_ORDER_MARK = /^(\uFEFF|\xEF\xBB\xBF)/;

interface Marker extends Section {
  name: string;
}

/** The numbers of the lines that are code, counted from 1. */
function codeLinesOf(text: string, file: string): Set<number> {
  const markdown = text.replace(BYTE_ORDER_MARK, '');
  // MDX has no blocks of HTML, so a fence may follow a tag at once.
  const { blocks } = outlineMarkdown(/\.mdx$/i.test(file) ? markdown.replaceAll('<', '&lt;') : markdown);
  return new Set(
    blocks
      .filter(({ kind }) => kind === 'fence' || kind === 'indented')
      .flatMap(({ lines: [first, end] }) => Array.from({ length: end - first }, (_, at) => first + at + 1)),
  );
}

/** The markers, but for those in blocks of code, which only tell of them. */
function markersOf(text: string, file: string): Marker[] {
  const markers: Marker[] = [];
  const codeLines = codeLinesOf(text, file);
  let [line, headingLevel, previous] = [0, 0, ''];
  for (const { 0: whole, 1: written = '', 2: lineEnding = '', index } of text.matchAll(/([^\r\n]*)(\r\n?|\n|$)/g)) {
    const content = codeLines.has(++line) ? '' : written.replace(BYTE_ORDER_MARK, '');
    const name = MARKER.exec(content)?.[1];
    if (name) markers.push({ name, start: index + whole.length, end: index, line, lineEnding, headingLevel });
    if (previous && /^(=+|-{2,})\s*$/.test(content)) headingLevel = content.startsWith('=') ? 1 : 2;
    else headingLevel = /^#{1,6}(?=\s)/.exec(content)?.[0].length ?? headingLevel;
    previous = content.trim();
  }
  return markers;
}

/** Finds the marked section of `file`, whose content is `text`. Fails unless there is exactly one. */
export function sectionOf(text: string, file: string): Section {
  const markers = markersOf(text, file);
  const wrong = (message: string, hint: string, line?: number): Failure =>
    new Failure({ code: 'wrong-markers', message, hint, file, line });
  const theOnly = (name: string, written: string): Marker => {
    const [first, second] = markers.filter((marker) => marker.name === name);
    if (!first)
      throw wrong(
        `The file has no ${written}.`,
        `Put ${START} and ${END} where the reference belongs, each on a line of its own and outside code blocks.`,
      );
    if (second) throw wrong(`${written} is here and on line ${first.line}.`, 'Remove one of the two.', second.line);
    return first;
  };
  const [start, end] = [theOnly('start', START), theOnly('end', END)];
  if (end.line < start.line) throw wrong(`${END} comes before ${START}.`, 'Swap the two markers.', end.line);
  return { ...start, end: end.end };
}
