import { type Token, escapeHtml } from '@docweave/template-engine';

/** Makes a name read as itself. */
export const escapeMarkdown = (text: string): string =>
  escapeHtml(text.replace(/\s+/g, ' ')).replace(/[\\`*_[\]{}|~]/g, '\\$&');

export const link = (text: string, url: string | undefined): string =>
  url
    ? `[${text}](${url.replace(/[()\s<>`\\]/g, (char) => (char === '(' ? '%28' : char === ')' ? '%29' : encodeURIComponent(char)))})`
    : text;

function fenceFor(code: string, shortest: number): string {
  return '`'.repeat((code.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length + 1), shortest));
}

export function codeSpan(code: string): string {
  const pad = code.includes('`') ? ' ' : '';
  return fenceFor(code, 1) + pad + code.replace(/\s+/g, ' ') + pad + fenceFor(code, 1);
}

export const codeBlock = (code: string, language: string): string =>
  `${fenceFor(code, 3)}${language}\n${code}\n${fenceFor(code, 3)}`;

/** A type as code, with its names linked. A code span cannot hold links, so it is HTML. */
export function typeText(tokens: readonly Token[]): string {
  if (!tokens.some(({ url }) => url && !url.includes('://')))
    return tokens.length ? codeSpan(tokens.map(({ text }) => text).join('')) : '';
  return `<code>${tokens.map(({ text, url }) => link(escapeMarkdown(text), url?.includes('://') ? undefined : url)).join('')}</code>`;
}

/** A table of one-line cells, without the columns that are empty in every row. */
export function table(headings: readonly string[], rows: readonly string[][]): string {
  const used = headings.map((_, column) => rows.some((row) => row[column]));
  const line = (cells: readonly string[]): string =>
    `| ${cells
      .filter((_, column) => used[column])
      .map((cell) => cell.replace(/(?<!\\)\|/g, '\\|'))
      .join(' | ')} |`;
  return rows.length ? [headings, headings.map(() => '---'), ...rows].map(line).join('\n') : '';
}

export const paragraphs = (parts: readonly (string | false | undefined)[]): string =>
  parts.filter(Boolean).join('\n\n');
