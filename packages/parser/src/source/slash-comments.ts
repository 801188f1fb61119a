// ProseMirror, CodeMirror and the packages around them write their doc comments as lines that start with `///`.
import type { SourceComment } from '@docweave/doclets';
import { isDocComment } from './doc-comments.js';

/** Not a directive such as `/// <reference`, a rule of slashes, or a banner that ends in them too. */
const DOC_LINE = /^\/\/\/(?:$|\s(?!\s*[<#](?:reference|amd-|if|else|endif))(?!.*\/\/\/\s*$))/;
/** `[text](#module.Class.member)`, where a `^` stands before a static member. */
const SITE_LINK = /\[([^[\]{}]+)\]\(#[\w-]+\.([\w$.^]+)\)/g;

function startsLine(source: string, offset: number): boolean {
  return source.slice(source.lastIndexOf('\n', offset) + 1, offset).trim() === '';
}

function asBlock(lines: readonly SourceComment[]): SourceComment {
  const body = lines
    .map(({ text }) => text.slice('///'.length))
    .join('\n *')
    .replace(SITE_LINK, (_, label: string, target: string) => `{@link ${target.replace('^', '.')} | ${label}}`);
  return { text: `/**${body || ' '} */`, start: lines[0]?.start ?? 0, end: lines.at(-1)?.end ?? 0 };
}

/** In a file with no other doc comments, makes one of each run of `///` lines that stands right above some code. */
export function withSlashComments(source: string, comments: SourceComment[]): SourceComment[] {
  if (comments.some(({ text }) => isDocComment(text)) || !source.includes('/// ')) return comments;
  const all: SourceComment[] = [];
  let run: SourceComment[] = [];
  const isDocLine = (comment: SourceComment | undefined): boolean =>
    comment !== undefined && DOC_LINE.test(comment.text) && startsLine(source, comment.start);
  comments.forEach((comment, i) => {
    if (!isDocLine(comment)) return void all.push(comment);
    run.push(comment);
    const gap = /^[^\S\n]*\n[^\S\n]*(?=\S)/.exec(source.slice(comment.end, comment.end + 200))?.[0];
    const next = comments[i + 1];
    if (gap && next?.start === comment.end + gap.length && isDocLine(next)) return;
    all.push(...(gap ? [asBlock(run)] : run));
    run = [];
  });
  return all;
}
