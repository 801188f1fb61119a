import { replaceInlineTags } from '@docweave/doclets';
import { escapeHtml } from '../html.js';
import { plainSlugOf } from './headings.js';
import { newParser } from './markdown.js';

/** JSDoc's `markdown` settings. */
export interface MarkdownStyle {
  /** Every line break is kept. */
  hardwrap?: boolean;
  idInHeadings?: boolean;
}

/** Makes a function that turns Markdown into the HTML that JSDoc's themes expect. HTML and inline tags pass unchanged. */
export function createMarkdown({ hardwrap = false, idInHeadings = false }: MarkdownStyle = {}): (
  text: string,
) => string {
  const highlight = (code: string, language: string): string =>
    `<pre class="prettyprint source${language ? ` lang-${escapeHtml(language)}` : ''}"><code>${escapeHtml(code)}</code></pre>`;
  const parser = newParser({ html: true, breaks: hardwrap, highlight });
  const rendered = new Map<string, string>();
  const render = (text: string): string => {
    const tags: string[] = [];
    const html = parser.render(replaceInlineTags(text, (_, written) => `\uE000${tags.push(written) - 1}\uE001`));
    const titled = idInHeadings
      ? html.replace(
          /<h([1-6])>(.*)(?=<\/h\1>)/g,
          (_, level: string, title: string) => `<h${level} id="${plainSlugOf(title)}">${title}`,
        )
      : html;
    return titled.replace(/\uE000(\d+)\uE001/g, (_, number: string) => tags[Number(number)] ?? '').trimEnd();
  };
  return (text) => {
    if (!rendered.has(text)) rendered.set(text, render(text));
    return rendered.get(text) ?? '';
  };
}
