import type { Runtime } from '../runtime.js';

export type ToHtml = (markdown: string) => string;
type Highlight = (code: string, language?: string) => string;

/** JSDoc's `markdown` settings. */
export interface MarkdownSettings {
  parser?: string;
  hardwrap?: boolean;
  idInHeadings?: boolean;
  highlight?: string | Highlight;
  tags?: string[];
  excludeTags?: string[];
}

interface MarkdownIt {
  use(plugin: unknown, options: object): void;
  render(text: string): string;
}

interface Marked {
  (text: string, options: object): string;
  Renderer: new () => object;
}

/** The name in an inline tag, whose underscores, quotes and backslashes are not Markdown. */
const TAG_TARGET = /(?<=\{@\w+\s+)(?:"[^"\n]*"|[^\s|}<&])+/g;

function prettify(code: string, language = ''): string {
  const classes = language === 'plain' ? 'source' : `prettyprint source${language && ` lang-${language}`}`;
  const escaped = code.replaceAll('<', '&lt;').replaceAll('"', '&quot;').replaceAll("'", '&#39;');
  return `<pre class="${classes.replace(/["<]/g, '')}"><code>${escaped}</code></pre>`;
}

function highlighter({ highlight }: MarkdownSettings, { module, require }: Runtime): Highlight {
  if (typeof highlight !== 'string') return highlight ?? prettify;
  const file = module('path').getResourcePath(highlight);
  const own = file ? require<{ highlight?: unknown }>(file).highlight : undefined;
  if (typeof own === 'function') return own as Highlight;
  module('util/logger').error(
    'markdown.highlight must name a module that exports highlight, and %s is none.',
    highlight,
  );
  return prettify;
}

function markdownIt(settings: MarkdownSettings, runtime: Runtime): ToHtml {
  type Class = new (options: object) => MarkdownIt;
  const exported = runtime.require<Class & { default?: Class }>('markdown-it');
  const highlight = highlighter(settings, runtime);
  const parser = new (exported.default ?? exported)({ html: true, breaks: Boolean(settings.hardwrap), highlight });
  if (settings.idInHeadings) parser.use(runtime.require('markdown-it-anchor'), { tabIndex: false });
  return (text) => parser.render(text);
}

function marked(settings: MarkdownSettings, runtime: Runtime): ToHtml {
  const { marked: render } = runtime.require<{ marked: Marked }>('marked');
  const renderer = Object.assign(new render.Renderer(), { code: highlighter(settings, runtime) });
  // marked would make a link of a bare URL, also inside the text of another link.
  const options = { renderer, breaks: Boolean(settings.hardwrap), headerIds: Boolean(settings.idInHeadings) };
  return (text) => render(text.replace(/(https?):\/\//g, '$1:\uE002'), options).replace(/\uE002|%EE%80%82/g, '//');
}

function keepingInlineTags(render: ToHtml): ToHtml {
  return (text) => {
    const targets: string[] = [];
    return render(text.replace(TAG_TARGET, (target) => `\uE000${targets.push(target) - 1}\uE001`))
      .replace(/(?:\uE000|%EE%80%80)(\d+)(?:\uE001|%EE%80%81)/g, (_, at: string) => targets[Number(at)] ?? '')
      .replace(/\{@[^}\n]+\}/g, (tag) => tag.replaceAll('&quot;', '"'))
      .replaceAll('&#39;', "'")
      .trimEnd();
  };
}

/** `jsdoc/util/markdown`'s `getParser`. It uses the libraries that JSDoc uses, so that heading ids stay the same. */
export function getParser(runtime: Runtime): ToHtml | undefined {
  const settings = (runtime.env.conf.markdown ?? {}) as MarkdownSettings;
  const { parser = 'markdownit' } = settings;
  if (!['markdownit', 'evilstreak', 'gfm', 'marked'].includes(parser))
    return void runtime
      .module('util/logger')
      .error('markdown.parser must be "markdownit" or "marked", not %j.', parser);
  const render = parser === 'marked' ? marked(settings, runtime) : markdownIt(settings, runtime);
  return Object.assign(keepingInlineTags(render), { _parser: parser === 'marked' ? parser : 'markdownit' });
}

/** Like {@link getParser}, but text stays as it is where the settings are wrong. */
export const toHtmlIn = ({ module }: Runtime): ToHtml => module('util/markdown').getParser() ?? ((text) => text);
