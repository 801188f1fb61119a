// `{@include file}` and `{@includeCode file}`, with `#region,other` or `:1-3,7` after the path.
import path from 'node:path';
import type { ParsedFile } from '@docweave/doclets';
import { type Diagnostic, slashed } from '@docweave/files';
import type { Settings } from '../settings.js';
import { type Origin, readNamedFile } from './named-files.js';

/** Code comes first, since a tag in it is only shown. */
const CODE_OR_TAG = /^[ \t]*(```+|~~~+)[^]*?^[ \t]*\1|`[^`\n]*`|\{@include(Code)?\s+([^{}]+?)\s*\}/gm;
const TARGET = /^(.*?)(?:#([^#]+)|:([\d,\s-]+))?$/;
const REGION_MARK = /^\s*(?:\/\/|\/\*|<!--|#|--|')?\s*#(end)?region\b\s*(.*?)\s*(?:\*\/|-->)?\s*$/i;

function regionOf(lines: readonly string[], name: string): string[] | undefined {
  const start = lines.findIndex((line) => REGION_MARK.exec(line)?.slice(1).join() === `,${name}`);
  const inside: string[] = [];
  let depth = 1;
  for (const line of start < 0 ? [] : lines.slice(start + 1)) {
    const [isMark, isEnd, named] = REGION_MARK.exec(line) ?? [];
    if (!isMark) inside.push(line);
    else if (!isEnd) depth++;
    else if (named === name || (--depth === 0 && !named)) return inside;
  }
  return undefined;
}

function rangeOf(lines: readonly string[], range: string): string[] | undefined {
  const [first = 0, last = first] = range.split('-').map(Number);
  return first >= 1 && first <= last && last <= lines.length ? lines.slice(first - 1, last) : undefined;
}

function dedented(lines: readonly string[]): string {
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(indent)).join('\n');
}

/** Points the relative links and images of some Markdown at the same files from another folder. */
const rebased = (text: string, from: string, to: string): string =>
  text.replace(/(?<=\]\()(?![\w+.-]+:|[/#<])[^\s)]+/g, (url) => path.posix.join(slashed(path.relative(to, from)), url));

/** Puts files in the places of the tags that name them. */
export class Includes {
  /** The files that have been included. */
  readonly read = new Set<string>();

  constructor(
    readonly settings: Settings,
    readonly diagnostics: Diagnostic[],
  ) {}

  #warn(message: string, hint: string, origin: Origin): string {
    this.diagnostics.push({ code: 'missing-include', severity: 'warning', message, hint, ...origin });
    return '';
  }

  #textOf(target: string, isCode: boolean, origin: Origin, chain: readonly string[]): string {
    const [, written = '', regions, ranges] = TARGET.exec(target) ?? [];
    const file = readNamedFile(written, origin, this.settings, this.diagnostics);
    if (!file) return '';
    this.read.add(file.path);
    const lines = file.text.trimEnd().split('\n');
    const parts = (regions ?? ranges)?.split(',').map((each) => (regions ? regionOf : rangeOf)(lines, each.trim())) ?? [
      lines,
    ];
    if (parts.includes(undefined))
      return this.#warn(
        `${written} has no ${regions ? `region ${regions}` : `lines ${ranges}`}.`,
        'A region goes from "// #region name" to "// #endregion name".',
        origin,
      );
    const text = parts.map((part) => dedented(part ?? [])).join('\n');
    if (isCode) {
      const fence = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
      return `\n${fence}${path.extname(file.path).slice(1)}\n${text}\n${fence}\n`;
    }
    if (chain.includes(file.path)) return this.#warn(`${written} includes itself.`, 'Remove one of the tags.', origin);
    return rebased(
      this.expand(text, { file: file.path }, [...chain, file.path]),
      path.dirname(file.path),
      path.dirname(origin.file),
    );
  }

  expand(text: string, origin: Origin, chain: readonly string[] = []): string {
    if (!text.includes('{@include')) return text;
    return text.replace(CODE_OR_TAG, (whole, _, code?: string, target?: string) =>
      target === undefined ? whole : this.#textOf(target, code !== undefined, origin, chain),
    );
  }

  /** Expands every text that a comment has given, before resolving copies it to other files. */
  expandComments(files: readonly ParsedFile[]): void {
    const expanded = (value: unknown, origin: Origin): unknown => {
      if (typeof value === 'string') return this.expand(value, origin);
      if (!JSON.stringify(value)?.includes('{@include')) return value;
      if (Array.isArray(value)) return value.map((each) => expanded(each, origin));
      return Object.fromEntries(
        Object.entries(value as object).map(([key, each]) => [
          key,
          /^(comment|tags)$/.test(key) ? each : expanded(each, origin),
        ]),
      );
    };
    for (const { path: file, doclets } of files)
      for (const doclet of doclets)
        if (
          [doclet, ...(doclet.properties ?? [])].some(({ comment, description }) =>
            (comment ?? description)?.includes('{@include'),
          )
        )
          Object.assign(doclet, expanded(doclet, { file, line: doclet.meta?.lineno }));
  }
}
