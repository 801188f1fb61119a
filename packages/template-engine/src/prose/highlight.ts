import { createRequire } from 'node:module';
import type { HLJSApi } from 'highlight.js';
import { escapeHtml } from '../html.js';

const SCRIPT_LANGUAGES = /^(?:[cm]?[jt]sx?|javascript|typescript|json[c5]?|node)$/i;
const KEYWORDS = new Set(
  `abstract as async await break case catch class const continue declare default delete do else enum export extends finally for from function get if implements
  import in instanceof interface keyof let new of private protected public readonly return satisfies set static super switch this throw try type typeof var void while yield`.split(
    /\s+/,
  ),
);
const CONSTANTS = new Set(['true', 'false', 'null', 'undefined', 'NaN', 'Infinity']);

// Every alternative ends at the end of its line or of the text, so none is ever tried again from further on.
const TOKEN =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|"[^"\\\n]*(?:\\[^][^"\\\n]*)*"?|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'?|`[^`\\]*(?:\\[^][^`\\]*)*`?|\d[\w.]*|[A-Za-z_$][\w$]*|[/<>&]/g;
const REGEXP = /\/(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.){0,200}\]){1,300}\/[a-z]*/y;

function expectsValue(code: string, at: number): boolean {
  let before = at - 1;
  while (code[before] === ' ' || code[before] === '\t') before--;
  return before < 0 || '(,=:[!&|?{;\n'.includes(code.charAt(before)) || code.endsWith('return', before + 1);
}

function classOfWord(word: string, code: string, at: number): string | undefined {
  if (code[at - 1] !== '.' && code[at + word.length] !== ':') {
    if (KEYWORDS.has(word)) return 'k';
    if (CONSTANTS.has(word)) return 'n';
  }
  return word.charCodeAt(0) <= 90 && word.charCodeAt(0) >= 65 ? 't' : code[at + word.length] === '(' ? 'f' : undefined;
}

/** Source pages are most of a site's bytes, and a general highlighter would be most of its build time. */
function highlightScript(code: string): string {
  const tokens = new RegExp(TOKEN);
  let html = '';
  let done = 0;
  for (let match; (match = tokens.exec(code));) {
    let [text] = match;
    const first = text.charAt(0);
    let style: string | undefined;
    if (text === '/') {
      REGEXP.lastIndex = match.index;
      const literal = expectsValue(code, match.index) ? REGEXP.exec(code)?.[0] : undefined;
      if (!literal) continue;
      [text, style] = [literal, 's'];
      tokens.lastIndex = match.index + text.length;
    } else if (first === '/') style = 'c';
    else if (first === '"' || first === "'" || first === '`') style = 's';
    else if (first >= '0' && first <= '9') style = 'n';
    else if (first !== '<' && first !== '>' && first !== '&' && !(style = classOfWord(text, code, match.index)))
      continue;
    html +=
      code.slice(done, match.index) + (style ? `<span class="${style}">${escapeHtml(text)}</span>` : escapeHtml(text));
    done = match.index + text.length;
  }
  return html + code.slice(done);
}

/**
 * Code as HTML. Scripts get the classes `k` (keyword), `s` (string), `n` (constant), `c` (comment), `t` (type) and
 * `f` (call); other languages get highlight.js's.
 */
export function highlight(code: string, language: string): string {
  if (SCRIPT_LANGUAGES.test(language)) return highlightScript(code);
  if (language === '' || /^(te?xt|plain(text)?|none)$/.test(language)) return escapeHtml(code);
  const library = createRequire(import.meta.url)('highlight.js/lib/common') as HLJSApi;
  return library.getLanguage(language)
    ? library.highlight(code, { language, ignoreIllegals: true }).value
    : escapeHtml(code);
}
