import type { Doclet } from '@docweave/doclets';
import { type LinkStyle, type Links, type Token, escapeHtml, replaceLinks } from '@docweave/template-engine';

const CODE = /(^ *(?:```|~~~)[^]*?(?:^ *(?:```|~~~)|$(?![^]))|`[^`\n]+`)/m;
const HARMLESS_TAG =
  /^<\/?(?:b|br|code|dd|dl|dt|em|i|kbd|li|ol|p|pre|strong|sub|sup|table|tbody|td|th|thead|tr|ul) ?\/?>|^<a href="(?:https?:|#)[^"<>]*">|^<\/a>|^<https?:[^\s<>]+>/;

/** Makes a name read as itself. */
export const escapeMarkdown = (text: string): string => escapeHtml(text).replace(/[\\`*_[\]|~]/g, '\\$&');

export const link = (text: string, url: string | undefined): string =>
  url
    ? `[${text}](${url.replace(/[()\s<>]/g, (char) => `%${char.charCodeAt(0).toString(16).padStart(2, '0')}`)})`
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

/** A comment's text with its inline tags as Markdown links, and markup that could hide or run something as text. */
export function proseText(text: string, links: Links, style: LinkStyle, from?: Doclet): string {
  const pieces = text.split(CODE).map((piece, i) => {
    if (i % 2) return piece;
    const safe = piece.replace(/</g, (_, at: number) => (HARMLESS_TAG.test(piece.slice(at, at + 500)) ? '<' : '&lt;'));
    return replaceLinks(safe, links, style, from, ({ text: label, url, monospace }) =>
      link(monospace ? codeSpan(label) : escapeMarkdown(label), url),
    );
  });
  return pieces.join('');
}

/** A table, without the columns that are empty in every row. */
export function table(headings: readonly string[], rows: readonly string[][]): string {
  const used = headings.map((_, column) => rows.some((row) => row[column]));
  const line = (cells: readonly string[]): string =>
    `| ${cells
      .filter((_, column) => used[column])
      .map((cell) =>
        cell
          .replace(/(?<!\\)\|/g, '\\|')
          .replace(/\n{2,}/g, '<br><br>')
          .replaceAll('\n', ' '),
      )
      .join(' | ')} |`;
  return rows.length ? [headings, headings.map(() => '---'), ...rows].map(line).join('\n') : '';
}

export const paragraphs = (parts: readonly (string | false | undefined)[]): string =>
  parts.filter(Boolean).join('\n\n');
