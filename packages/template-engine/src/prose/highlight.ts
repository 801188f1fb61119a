import { createRequire } from 'node:module';
import type { HLJSApi, LanguageFn } from 'highlight.js';
import { escapeHtml } from '../html.js';

const SCRIPT_LANGUAGES = /^(?:[cm]?[jt]sx?|javascript|typescript|json[c5]?|node)$/i;
const KEYWORDS = `abstract as async await break case catch class const continue declare default delete do else enum export extends finally for from function get if implements
  import in instanceof interface keyof let new of private protected public readonly return satisfies set static super switch this throw try type typeof var void while yield`;
const RESERVED: ReadonlyMap<string, string> = new Map([
  ...KEYWORDS.split(/\s+/).map((word) => [word, 'k'] as const),
  ...['true', 'false', 'null', 'undefined', 'NaN', 'Infinity'].map((word) => [word, 'n'] as const),
]);
const LONGEST_RESERVED = 'instanceof'.length;

// Every alternative ends at the end of its line or of the text, so none is ever tried again from further on.
const COMMENT_OR_STRING =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|"[^"\\\n]*(?:\\[^][^"\\\n]*)*"?|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'?|`[^`\\]*(?:\\[^][^`\\]*)*`?/y;
const NUMBER = /[\w.]+/y;
const REGEXP = /\/(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.){0,200}\]){1,300}\/[a-z]*/y;

function expectsValue(code: string, at: number): boolean {
  let before = at - 1;
  while (code[before] === ' ' || code[before] === '\t') before--;
  return before < 0 || '(,=:[!&|?{;\n'.includes(code.charAt(before)) || code.endsWith('return', before + 1);
}

const [DIGIT, CAPITAL, SMALL, MARK] = [1, 2, 3, 4];

/** What each ASCII character may start, or 0. A table, because every character of every source is looked up. */
const STARTS = Uint8Array.from(
  { length: 128 },
  (_, unit) =>
    [/\d/, /[A-Z]/, /[\w$]/, /[<>&/"'`]/].findIndex((pattern) => pattern.test(String.fromCharCode(unit))) + 1,
);

function endOfWord(code: string, start: number): number {
  for (let at = start; at < code.length; at++) {
    const unit = code.charCodeAt(at);
    if (unit > 127 || STARTS[unit] === 0 || STARTS[unit] === MARK) return at;
  }
  return code.length;
}

function endOfMatch(pattern: RegExp, code: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(code) ? pattern.lastIndex : at;
}

function classOfWord(code: string, start: number, end: number, isCapital: boolean): string {
  if (end - start <= LONGEST_RESERVED && code[start - 1] !== '.' && code[end] !== ':') {
    const reserved = RESERVED.get(code.slice(start, end));
    if (reserved) return reserved;
  }
  return isCapital ? 't' : code[end] === '(' ? 'f' : '';
}

/** Source pages are most of a site's bytes, and a general highlighter would be most of its build time. */
function highlightScript(code: string): string {
  let html = '';
  let done = 0;
  for (let at = 0, end = 0; at < code.length; at = end > at ? end : at + 1) {
    const unit = code.charCodeAt(at);
    const start = unit > 127 ? 0 : STARTS[unit];
    if (!start) continue;
    let style = '';
    let text = '';
    if (start === DIGIT) {
      style = 'n';
      text = code.slice(at, (end = endOfMatch(NUMBER, code, at)));
    } else if (start === CAPITAL || start === SMALL) {
      end = endOfWord(code, at);
      style = classOfWord(code, at, end, start === CAPITAL);
      if (style) text = code.slice(at, end);
    } else {
      const char = code.charAt(at);
      if (char === '<' || char === '>' || char === '&') end = at + 1;
      else {
        end = endOfMatch(COMMENT_OR_STRING, code, at);
        style = char === '/' && end > at ? 'c' : 's';
        if (end === at && expectsValue(code, at)) end = endOfMatch(REGEXP, code, at);
      }
      if (end > at) text = escapeHtml(code.slice(at, end));
    }
    if (!text) continue;
    html += code.slice(done, at) + (style ? `<span class="${style}">${text}</span>` : text);
    done = end;
  }
  return html + code.slice(done);
}

/** The grammars of the languages that READMEs use most. Loading all the common ones takes ten times as long. */
const GRAMMARS: ReadonlyMap<string, string[]> = new Map([
  ['sh', ['bash']],
  ['bash', ['bash']],
  ['shell', ['shell', 'bash']],
  ['console', ['shell', 'bash']],
  ['css', ['css']],
  ['html', ['xml', 'css', 'javascript']],
]);

function libraryFor(language: string): HLJSApi {
  const require = createRequire(import.meta.url);
  const grammars = GRAMMARS.get(language);
  const library = require(`highlight.js/lib/${grammars ? 'core' : 'common'}`) as HLJSApi;
  for (const name of grammars ?? [])
    if (!library.getLanguage(name))
      library.registerLanguage(name, require(`highlight.js/lib/languages/${name}`) as LanguageFn);
  return library;
}

/**
 * Code as HTML. Scripts get the classes `k` (keyword), `s` (string), `n` (constant), `c` (comment), `t` (type) and
 * `f` (call); other languages get highlight.js's.
 */
export function highlight(code: string, language: string): string {
  if (SCRIPT_LANGUAGES.test(language)) return highlightScript(code);
  if (language === '' || /^(te?xt|plain(text)?|none)$/.test(language)) return escapeHtml(code);
  const library = libraryFor(language);
  return library.getLanguage(language)
    ? library.highlight(code, { language, ignoreIllegals: true }).value
    : escapeHtml(code);
}
