import fs from 'node:fs';
import path from 'node:path';
import type { Doclet, Param } from '@docweave/doclets';
import type { JsdocPlugin } from './plugin-events.js';

interface SourceEvent {
  filename: string;
  source: string;
}

const onSource = (change: (event: SourceEvent) => string): JsdocPlugin => ({
  handlers: { beforeParse: (event: SourceEvent) => void (event.source = change(event)) },
});
const onDoclet = (change: (doclet: Doclet) => void): JsdocPlugin => ({
  handlers: { newDoclet: ({ doclet }: { doclet: Doclet }) => change(doclet) },
});

function sourceTag(doclet: Doclet): void {
  const tag = doclet.tags?.find(({ title }) => title === 'source');
  if (!tag || !doclet.meta) return;
  const { filename = '', lineno = '' } = JSON.parse(tag.text) as Record<string, unknown>;
  Object.assign(doclet.meta, { filename, lineno });
}

/** Gives functions of one longname a variation each, made of their parameters. */
function tellOverloadsApart({ doclets }: { doclets: Doclet[] }): void {
  const groups = new Map<string, Doclet[]>();
  for (const doclet of doclets)
    if (doclet.kind === 'function' && !doclet.undocumented)
      groups.set(doclet.longname, [...(groups.get(doclet.longname) ?? []), doclet]);
  const spell = ({ name = '', variable, optional }: Param): string =>
    optional ? `[${variable ? '...' : ''}${name}]` : (variable ? '...' : '') + name;
  for (const group of [...groups.values()].filter(({ length }) => length > 1)) {
    const lists = group.map(({ params = [] }) => params.map(spell).join(', '));
    group.forEach((doclet, i) => {
      doclet.variation = new Set(lists).size === lists.length ? (lists[i] ?? '') : String(i + 1);
      doclet.longname += `(${doclet.variation})`;
    });
  }
}

/** Those of JSDoc's own plugins that work through its events. */
export const BUILT_IN_PLUGINS: ReadonlyMap<string, JsdocPlugin> = new Map([
  // Line breaks stay, so that line numbers hold.
  ['commentsOnly', onSource(({ source }) => source.replace(/(\/\*\*[^]*?(?:\*\/|$))|[^\n/]+|\//g, '$1'))],
  [
    'commentConvert',
    onSource(({ source }) =>
      source.replace(
        /(?:^[ \t]*\/\/\/.*\n?)+/gm,
        (lines) => `/**${lines.replace(/^[ \t]*\/\/\//gm, '').replace(/\n?$/, ' */\n')}`,
      ),
    ),
  ],
  [
    'partial',
    onSource(({ source, filename }) =>
      source.replace(/@partial\s+"([^"\n]+)"/g, (_, file: string) =>
        fs.readFileSync(path.resolve(path.dirname(filename), file), 'utf8'),
      ),
    ),
  ],
  [
    'escapeHtml',
    onDoclet(
      (doclet) =>
        void (doclet.description &&= doclet.description
          .replaceAll('&', '&amp;')
          .replaceAll('<', '&lt;')
          .replaceAll('\n', '<br>')),
    ),
  ],
  ['sourcetag', onDoclet(sourceTag)],
  ['overloadHelper', { handlers: { parseComplete: tellOverloadsApart } }],
]);
