import type { Doclet } from '@docweave/doclets';
import { type MarkdownSettings, type ToHtml, toHtmlIn } from '../modules/markdown.js';
import type { JsdocPlugin } from '../reading/install.js';
import type { Runtime } from '../runtime.js';

const FIELDS = 'author classdesc description exceptions params properties returns see summary'.split(' ');

/** `plugins/markdown`, and a way to take its work back. */
export interface MarkdownPlugin extends JsdocPlugin {
  /** Puts the Markdown back wherever no later plugin has changed its HTML. */
  revert(doclet: Doclet): void;
}

export function createMarkdownPlugin(runtime: Runtime): MarkdownPlugin {
  const { tags = [], excludeTags = [] } = (runtime.env.conf.markdown ?? {}) as MarkdownSettings;
  const fields = new Set([...tags, ...FIELDS.filter((field) => !excludeTags.includes(field))]);
  const sources = new Map<string, string>();
  let toHtml: ToHtml | undefined;

  type Change = (text: string, field: string) => string;
  function changed(value: unknown, field: string, change: Change): unknown {
    if (typeof value === 'string') return change(value, field);
    if (Array.isArray(value)) value.forEach((item, i) => (value[i] = changed(item, field, change)));
    // The members of an enum are doclets with events of their own.
    else if (typeof value === 'object' && value !== null && !('longname' in value)) changeFields(value, change);
    return value;
  }
  function changeFields(holder: object, change: Change): void {
    const own = holder as Record<string, unknown>;
    for (const field of fields) if (Object.hasOwn(own, field)) own[field] = changed(own[field], field, change);
  }

  const convert: Change = (text, field) => {
    // Templates escape these two fields or take them for names, so only a link is worth converting.
    if ((field === 'author' || field === 'see') && !text.includes('[')) return text;
    const html = (toHtml ??= toHtmlIn(runtime))(text);
    sources.set(html, text);
    return html;
  };
  return {
    handlers: { newDoclet: ({ doclet }: { doclet: Doclet }) => changeFields(doclet, convert) },
    revert: (doclet) => changeFields(doclet, (html) => sources.get(html) ?? html),
  };
}
