import { parseSyntax } from '@docweave/parser';
import type { Node } from '@oxc-project/types';

/** The value that a comment starts with. */
export interface ExpectedValue {
  /** As JavaScript. */
  source: string;
  /** What follows it in the comment. */
  remark: string;
  /** Whether it is spelt out, so that it cannot be a word of a sentence. */
  isLiteral: boolean;
}

const STRING = /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|`(?:[^`\\]|\\.)*`/.source;
const MONTH = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*';
const TIME = String.raw`\d\d?:\d\d(?::\d\d(?:\.\d+)?)?`;
const PRINTED_DATE = String.raw`(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*,? )?(?:${MONTH} \d\d?|\d\d? ${MONTH}),? \d{4}(?:,? ${TIME}(?: (?:GMT|UTC)(?:[+-]\d{4})?)?)?`;
const ISO_DATE = String.raw`\d{4}-\d\d-\d\d(?:[T ]${TIME}(?:Z|[+-]\d\d:\d\d)?)?`;
const STRING_OR_DATE = new RegExp(String.raw`${STRING}|\b(${PRINTED_DATE}|${ISO_DATE})`, 'g');
const TOKEN = new RegExp(String.raw`${STRING}|//.*|[\w$]+(?:\.\d+)?|\S`, 'g');
const MOST_ENDINGS = 12;

/** Whether text leaves something out with an ellipsis, other than in a string or a spread. */
export const hasEllipsis = (text: string): boolean =>
  /…|\.\.\.(?![\w$[({])/.test(text.replace(new RegExp(STRING, 'g'), "''"));

/** The offsets at which a value could end: outside all brackets, and before a space or punctuation. */
function endingsOf(text: string): { endings: number[]; isOpen: boolean } {
  const endings: number[] = [];
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (/^[[({]/.test(token)) depth++;
    else if (/^[\])}]/.test(token)) depth--;
    const end = index + token.length;
    if (depth === 0 && !token.startsWith('//') && /^(?:$|[\s,;:]|\.(?![\w$]))/.test(text.slice(end, end + 2)))
      endings.push(end);
  }
  return { endings, isOpen: depth > 0 };
}

/** Whether a value goes on in the next line. */
export const isUnfinished = (text: string): boolean => text.trim() === '' || endingsOf(text).isOpen;

function expressionOf(source: string): Node | undefined {
  const tree = parseSyntax(`(${source}\n)`, 'value.ts', 'module');
  const statement = 'program' in tree ? tree.program.body[0] : undefined;
  return statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
}

function isLiteral(node: Node, source: string): boolean {
  if (node.type === 'Identifier') return /^(?:undefined|NaN|Infinity)$/.test(node.name);
  if (node.type === 'UnaryExpression') return /[+-]/.test(node.operator) && isLiteral(node.argument, source);
  if (node.type === 'CallExpression') return /^__docweave\.date\("[^"]*"\)$/.test(source);
  return /^(?:Literal|TemplateLiteral|(?:Array|Object|New)Expression)$/.test(node.type);
}

const isArithmetic = (source: string): boolean => /^[\d\s.+*/()-]+$/.test(source) && !/\d\s*\(|\s-\s/.test(source);

/** Reads the value at the start of a comment. Dates may be written as they print. */
export function readValue(written: string): ExpectedValue | undefined {
  const text = written
    .replace(/^`([^`]+)`/, (quoted, inner: string) =>
      /^[-\d[{'"]|^(true|false|null|undefined|NaN)$/.test(inner) ? inner : quoted,
    )
    .replace(STRING_OR_DATE, (all, date?: string) => (date ? `__docweave.date(${JSON.stringify(date)})` : all));
  for (const end of endingsOf(text).endings.slice(0, MOST_ENDINGS).reverse()) {
    const source = text.slice(0, end);
    const node = expressionOf(source);
    if (!node || source.endsWith('.')) continue;
    const remark = text
      .slice(end)
      .replace(/^[;.]\s*$|^;/, '')
      .trim();
    if (isLiteral(node, source) || isArithmetic(source)) return { source, remark, isLiteral: true };
    // `true (as it is empty)` would parse as a call.
    if (!remark && /^[a-z_$][\w$.]*(?:[([].*)?$/is.test(source)) return { source, remark, isLiteral: false };
  }
  return undefined;
}
