import fs from 'node:fs';
import path from 'node:path';
import type { Doclet, Param } from '@docweave/doclets';
import { summaryOf } from '@docweave/template-engine';
import { dump } from '../modules/values.js';
import type { JsdocPlugin } from '../reading/install.js';
import type { Runtime } from '../runtime.js';
import { createMarkdownPlugin } from './markdown.js';

interface SourceEvent {
  filename: string;
  source: string;
}

const EVENTS =
  'parseBegin fileBegin beforeParse jsdocCommentFound symbolFound newDoclet fileComplete parseComplete processingComplete';

const onSource = (change: (event: SourceEvent) => string) => (): JsdocPlugin => ({
  handlers: { beforeParse: (event: SourceEvent) => void (event.source = change(event)) },
});
const onDoclet =
  (change: (doclet: Doclet, runtime: Runtime) => void) =>
  (runtime: Runtime): JsdocPlugin => ({
    handlers: { newDoclet: ({ doclet }: { doclet: Doclet }) => change(doclet, runtime) },
  });
const onDescription = (change: (text: string) => string): ((runtime: Runtime) => JsdocPlugin) =>
  onDoclet((doclet) => void (doclet.description &&= change(doclet.description)));

function sourceTag({ tags, meta }: Doclet, { module }: Runtime): void {
  const tag = tags?.find(({ title }) => title === 'source');
  if (!tag || !meta) return;
  try {
    const { filename = '', lineno = '' } = JSON.parse(tag.text) as Record<string, unknown>;
    Object.assign(meta, { filename, lineno });
  } catch {
    module('util/logger').error(
      '%s:%d: @source takes JSON: {"filename": "a.js", "lineno": 1}.',
      meta.filename,
      meta.lineno,
    );
  }
}

function summarize(doclet: Doclet): void {
  if (!doclet.description || doclet.summary) return;
  // After plugins/markdown, the first sentence lies inside a paragraph.
  const description = /^<p>([^]*?)<\/p>/.exec(doclet.description)?.[1] ?? doclet.description;
  doclet.summary = summaryOf({ ...doclet, description, classdesc: undefined });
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

function eventDumper({ env }: Runtime): JsdocPlugin {
  const settings = (env.conf.eventDumper ?? {}) as { include?: string[]; exclude?: string[]; omitNodes?: boolean };
  const { include = EVENTS.split(' '), exclude = [], omitNodes } = settings;
  const print = (type: string) => (event: { astnode?: object; code?: object }) => {
    const hidden = omitNodes && event.astnode && { astnode: '<Object>', code: { ...event.code, node: '<Object>' } };
    process.stdout.write(`${dump({ type, content: { ...event, ...hidden } })}\n`);
  };
  const wanted = include.filter((type) => !exclude.includes(type));
  return { handlers: Object.fromEntries(wanted.map((type) => [type, print(type)])) };
}

const slashesAsDocComments = (source: string): string =>
  source.replace(
    /(?:^[ \t]*\/\/\/.*\n?)+/gm,
    (lines) => `/**${lines.replace(/^[ \t]*\/\/\//gm, '').replace(/\n?$/, ' */\n')}`,
  );

const withPartials = ({ source, filename }: SourceEvent): string =>
  source.replace(/@partial\s+"([^"\n]+)"/g, (_, file: string) =>
    fs.readFileSync(path.resolve(path.dirname(filename), file), 'utf8'),
  );

/** The plugins that go by JSDoc's names, as `plugins/<name>`. */
export const BUILT_IN_PLUGINS: Readonly<Record<string, (runtime: Runtime) => JsdocPlugin>> = {
  commentConvert: onSource(({ source }) => slashesAsDocComments(source)),
  // Line breaks stay, so that line numbers hold.
  commentsOnly: onSource(({ source }) => source.replace(/(\/\*\*[^]*?(?:\*\/|$))|[^\n/]+|\//g, '$1')),
  escapeHtml: onDescription((text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('\n', '<br>')),
  eventDumper,
  markdown: createMarkdownPlugin,
  overloadHelper: () => ({ handlers: { parseComplete: tellOverloadsApart } }),
  partial: onSource(withPartials),
  railsTemplate: onSource(({ source, filename }) =>
    filename.endsWith('.erb') ? source.replace(/<%.*?%>/g, '') : source,
  ),
  shout: onDescription((text) => text.toUpperCase()),
  sourcetag: onDoclet(sourceTag),
  summarize: onDoclet(summarize),
  underscore: onDoclet((doclet) => void (String(doclet.name).startsWith('_') && (doclet.access = 'private'))),
};
