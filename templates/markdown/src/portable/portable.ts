import { type MarkdownBlock, outlineMarkdown } from '@docweave/template-engine';
import { codeBlock, link } from '../text.js';
import { withHeadingAnchors } from './heading-anchors.js';
import { htmlLines, htmlParts } from './html-block.js';
import { type Place, piecesOf } from './inline.js';
import { type Reader, type Redirect, withoutModuleSyntax } from './pieces.js';
import { OpenTags, balanced } from './tags.js';

const DEFINITION = /^([\s>]*\[(?!\^)[^\]]+\]:\s*)(?:<([^<>]*)>|(\S+))(.*)$/;
/** VitePress evaluates a block in `js-vue`, and Docusaurus one in `mdx-code-block`. */
const LIVE_LANGUAGE = /-vue\b|mdx-code-block/g;

function inlineText(text: string, place: Place, reader: Reader): string {
  if (!/[<{`[]/.test(text)) return text;
  const pieces = balanced(piecesOf(text, place, reader));
  // To MDX, a line that holds only tags ends the paragraph.
  const joined = pieces.map(({ text: each }, at) =>
    pieces[at + 1]?.tag && !pieces[at - 2]?.text.startsWith('!')
      ? each.replace(/( {2}|\\)?\n *$/, (_, isBreak?: string) => (isBreak ? '<br />' : ' '))
      : each,
  );
  return joined.join('');
}

/** A line that is in no block: a rule, the line below a table's head, or the definition of a link. */
function looseLine(line: string, reader: Reader): string {
  const [, start, bracketed, bare = '', rest = ''] = DEFINITION.exec(line) ?? [];
  if (start === undefined) return inlineText(line, 'text', reader);
  const url = reader.decode(bracketed ?? bare);
  const target = reader.redirect(url);
  if (target === undefined) return '';
  return target === url ? line : start + link('', target).slice(3, -1) + rest;
}

/** Puts new content in the place of a block's own, within the same lists and quotes. */
function replaced({ kind, content }: MarkdownBlock, written: readonly string[], text: string): string {
  const [first = ''] = written;
  const [own = ''] = content.split('\n', 1);
  const found = first.lastIndexOf(kind === 'indented' ? own.trim() : own.trimStart());
  const before = first.slice(0, Math.max(found, 0));
  const ownIndent = own.length - own.trimStart().length;
  const prefix =
    kind === 'indented' ? before.replaceAll('\t', '    ').slice(0, -4 - ownIndent) : before.replace(/^\t+$/, '    ');
  // A heading may be underlined.
  const after = kind === 'text' ? written.slice(content.split('\n').length) : [];
  return [prefix + text.replaceAll('\n', `\n${prefix.replace(/[^>\t]/g, ' ')}`), ...after].join('\n');
}

function blockText(block: MarkdownBlock, written: readonly string[], reader: Reader): string {
  const { kind, content } = block;
  const [first = '', ...others] = written;
  if (kind === 'fence') return [first.replace(LIVE_LANGUAGE, ''), ...others].join('\n');
  // MDX has no indented code.
  if (kind === 'indented') return replaced(block, written, codeBlock(content.trimEnd(), ''));
  if (kind === 'row') return first.replace(/(?:\\\||[^|])+/g, (cell) => inlineText(cell, 'cell', reader));
  const safe = inlineText(content, 'text', reader);
  const text = block.container === 0 && !first.startsWith('#') ? withoutModuleSyntax(safe.trimStart()) : safe;
  return text === content ? written.join('\n') : replaced(block, written, text);
}

/**
 * Rewrites Markdown so that GitHub, MDX and Vue's templates all show what GitHub would, and none finds code to run.
 * @param redirect - Is asked about each link and image.
 */
export function portable(
  source: string,
  redirect: Redirect,
  anchorAttribute: Reader['anchorAttribute'] = 'name',
): string {
  const markdown = redirect.fragments?.size ? withHeadingAnchors(source, redirect.fragments) : source;
  const lines = markdown.split(/\r\n?|\n/);
  const reader: Reader = { ...outlineMarkdown(markdown), redirect, anchorAttribute };
  const openByContainer = new Map<number, OpenTags>();
  // A block of HTML can be written only when it is known which of its tags are ever closed.
  const output: (string | (() => string))[] = [];
  let done = 0;
  const passTo = (end: number): void => {
    for (; done < end; done++) output.push(looseLine(lines[done] ?? '', reader));
  };
  for (const block of reader.blocks) {
    passTo(block.lines[0]);
    const written = lines.slice(...block.lines);
    done = block.lines[1];
    if (block.kind === 'html') {
      const open = openByContainer.get(block.container) ?? new OpenTags(() => '');
      openByContainer.set(block.container, open);
      const parts = htmlParts(piecesOf(block.content, 'html', reader), open);
      // Some blocks end without an empty line, and what they become would not.
      const gap = /[^\s>]/.test(lines[done] ?? '') ? '\n' : '';
      output.push(() => replaced(block, written, htmlLines(parts) + gap));
    } else output.push(blockText(block, written, reader));
  }
  passTo(lines.length);
  for (const open of openByContainer.values()) open.abandonAll();
  return output.map((each) => (typeof each === 'string' ? each : each())).join('\n');
}
