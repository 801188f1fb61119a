import type { Doclet } from '@docweave/doclets';
import { type Assets, type LinkStyle, type Links, replaceLinks } from '@docweave/template-engine';
import { codeBlock, escapeMarkdown, link } from './text.js';

/** Writes a comment's text as Markdown in which nothing can run, or spill into what follows. */
export interface Prose {
  block(text: string | undefined, from?: Doclet): string;
  /** On one line, for a table or a list. */
  line(text: string | undefined, from?: Doclet): string;
}

interface Code {
  code: string;
  language: string;
  indent: string;
}

const CODE_BLOCK =
  /^( *)(?=(`{3,}|~{3,}))\2([^`\n]*)$([^]*?)(?:^ *\2[`~]* *$|$(?![^]))|<pre\b[^<>]*>([^]*?)(?:<\/pre>|$(?![^]))|(?<=\n\n)( {4}.*(?:\n+ {4}.*)*)/gm;
const LAID_OUT = /^ *(?:[-*+] |\d+[.)] |<(?:p|div|ul|ol|dl|table)\b)/m;
const ITEM_START = /\n *(?:[-*+]|\d+[.)]) +/;
/** Items, each with the lines that run on from it. */
const LIST = /\n?(?:\n *(?:[-*+]|\d+[.)]) +.*(?:\n(?! *(?:[-*+]|\d+[.)]) ).+)*\n?(?=\n|$))+/g;
const CODE_SPAN = /(?<![`\\])(`{1,3})(?!`)((?:.|\n(?!\n)){1,500}?)(?<!`)\1(?!`)/g;
/** Inside a block of HTML a browser reads `<https://…>` as a tag, so it may not spell an attribute. */
const HARMLESS_TAG =
  /^<\/?(?:b|br|code|dd|dl|dt|em|i|kbd|li|ol|p|strong|sub|sup|table|tbody|td|th|thead|tr|ul) ?\/?>|^<a href="(?:https?:|#)[^"<>`]*">|^<\/a>|^<https?:[^\s<>`=?]+(?:\?[^\s<>`/"']*)?>/;
/** `[text]({@link name})`, which editors show as a link with that text. */
const TAG_AS_TARGET = /(?<!!)(\[[^[\]]{1,300}\])\((\{@link(?:code|plain)?\s[^{}]{1,1000}\})\)/g;
const HARMLESS_TARGET = /^\][(:] *(?:https?:|mailto:|[\w.-]*[/#)]|[\w.-]+(?:\s|$))/;
const CHARACTERS: Readonly<Record<string, string>> = { lt: '<', gt: '>', quot: '"', amp: '&' };

/** Renderers disagree on where a code span ends, so one that could be markup outside a span is written as HTML. */
function inlineCode(code: string): string {
  return /<\S|\][(:]|[`\n]/.test(code) ? `<code>${escapeMarkdown(code.trim())}</code>` : `\`${code}\``;
}

/** A link's text, in which only code spans are markup. */
function labelOf(label: string, monospace: boolean): string {
  const parts = label.split(/`([^`]+)`/);
  if (parts.length === 1 && monospace) return inlineCode(label);
  return parts.map((part, i) => (i % 2 ? inlineCode(part) : escapeMarkdown(part))).join('');
}

/** Turns each mark that could open a tag, a fence or a script link into an entity. */
function defused(text: string): string {
  return text.replace(/<|`|~(?=~~)|\](?=[(:])/g, (char, at: number) => {
    const isHarmless = (char === '<' ? HARMLESS_TAG : HARMLESS_TARGET).test(text.slice(at, at + 500));
    return isHarmless ? char : char === '<' ? '&lt;' : `&#${char.charCodeAt(0)};`;
  });
}

/** A table's cell has one line, in which only HTML can make a list. */
function withListsAsHtml(text: string): string {
  return text.replace(LIST, (list) => {
    const tag = /^\s*\d/.test(list) ? 'ol' : 'ul';
    const items = list.split(ITEM_START).slice(1);
    return `<${tag}>${items.map((item) => `<li>${item.trim()}</li>`).join('')}</${tag}>`;
  });
}

/** Cuts a text into its code blocks, however they are written, and what lies between. */
function blocksOf(text: string): (string | Code)[] {
  const blocks: (string | Code)[] = [];
  const isLaidOut = LAID_OUT.test(text.replace(CODE_BLOCK, ''));
  let done = 0;
  for (const { 0: written, 1: indent = '', 3: info = '', 4: fenced, 5: html, 6: indented, index } of text.matchAll(
    CODE_BLOCK,
  )) {
    // In a list or in HTML, indentation is layout.
    if (indented !== undefined && isLaidOut && !/```|~~~|<pre/.test(indented)) continue;
    const code =
      fenced?.replace(new RegExp(`^ {0,${indent.length}}`, 'gm'), '') ??
      html?.replace(/<\/?code\b[^<>]*>|&(lt|gt|quot|amp);/g, (_, name: string) => CHARACTERS[name] ?? '') ??
      indented?.replace(/^ {4}/gm, '') ??
      '';
    const language = /^\s*([\w+#-]*)/.exec(info)?.[1] ?? '';
    blocks.push(text.slice(done, index), {
      code: code.replace(/^\n/, '').trimEnd(),
      language,
      indent: indent.slice(0, 12),
    });
    done = index + written.length;
  }
  return [...blocks, text.slice(done)];
}

/** A comment without stars is indented as a whole, which must not make code of its later paragraphs and lists. */
function withoutMargin(text: string, { comment = '' }: Partial<Doclet> = {}): string {
  const at = /\n[ \t]/.test(text) ? comment.indexOf(text.slice(0, text.indexOf('\n'))) : -1;
  const margin = at < 0 ? '' : comment.slice(comment.lastIndexOf('\n', at) + 1, at);
  return margin && !margin.trim() ? text.replaceAll(`\n${margin}`, '\n') : text;
}

export function createProse(links: Links, style: LinkStyle, assets: Assets): Prose {
  function inline(text: string, from: Doclet | undefined): string {
    const kept: string[] = [];
    // Nothing empty is set aside: the marks around it must be seen to touch.
    const keep = (markdown: string): string => markdown && `\uE000${kept.push(markdown) - 1}\uE001`;
    const linked = replaceLinks(
      text.replace(/[\uE000\uE001]/g, '').replace(TAG_AS_TARGET, '$1$2'),
      links,
      style,
      from,
      ({ text: label, url, monospace }) => keep(link(labelOf(label, monospace), url)),
    );
    const spanned = linked.replace(CODE_SPAN, (_, _fence, code: string) =>
      code.includes('\uE000') ? code : keep(inlineCode(code)),
    );
    const source = from && /!\[|\]:/.test(spanned) ? links.sourceOf(from) : undefined;
    return defused(source ? assets.relocateMarkdown(spanned, source.path) : spanned).replace(
      /\uE000(\d+)\uE001/g,
      (_, number: string) => kept[Number(number)] ?? '',
    );
  }

  return {
    block: (text = '', from) =>
      blocksOf(withoutMargin(text, from))
        .map((block) =>
          typeof block === 'string'
            ? inline(block, from).replace(/^\n+/, '').trimEnd()
            : codeBlock(block.code, block.language).replaceAll('\n', `\n${block.indent}`).replace(/^/, block.indent),
        )
        .filter(Boolean)
        .join('\n\n'),
    line: (text = '', from) =>
      blocksOf(withoutMargin(text, from))
        .map((block) =>
          typeof block === 'string'
            ? inline(
                withListsAsHtml(block)
                  .trim()
                  .replace(/\s+/g, (space) => (space.includes('\n\n') ? '<br><br>' : ' ')),
                from,
              )
            : block.code
                .split('\n')
                .map((line) => line && inlineCode(line))
                .join('<br>'),
        )
        .filter(Boolean)
        .join(' '),
  };
}
