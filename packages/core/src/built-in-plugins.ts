import { type MarkdownStyle, createMarkdown, summaryOf } from '@docweave/template-engine';
import type { Plugin } from './plugin.js';

const MARKDOWN_FIELDS = [
  'author',
  'classdesc',
  'description',
  'exceptions',
  'params',
  'properties',
  'returns',
  'see',
  'summary',
];

const markdown: Plugin = {
  apiVersion: 1,
  name: 'markdown',
  transform(doclets, { config }) {
    const {
      tags = [],
      excludeTags = [],
      ...style
    } = (config.markdown ?? {}) as MarkdownStyle & { tags?: string[]; excludeTags?: string[] };
    const fields = [...MARKDOWN_FIELDS, ...tags].filter((field) => !excludeTags.includes(field));
    const render = createMarkdown(style);
    const convert = (value: unknown, field: string): unknown => {
      // A `@see` of one word is a name or a URL.
      if (typeof value === 'string') return field === 'see' && !/\s/.test(value) ? value : render(value);
      if (Array.isArray(value)) return value.map((item) => convert(item, field));
      return typeof value === 'object' && value !== null ? { ...value, ...converted(value) } : value;
    };
    const converted = (holder: object): object =>
      Object.fromEntries(
        Object.entries(holder)
          .filter(([field]) => fields.includes(field))
          .map(([field, value]) => [field, convert(value, field)]),
      );
    // An enum's properties are doclets too, and must not be converted twice.
    const changes = doclets.map(converted);
    doclets.forEach((doclet, i) => Object.assign(doclet, changes[i]));
  },
};

const summarize: Plugin = {
  apiVersion: 1,
  name: 'summarize',
  transform(doclets) {
    for (const doclet of doclets)
      if (doclet.description) doclet.summary = summaryOf({ ...doclet, classdesc: undefined });
  },
};

const underscore: Plugin = {
  apiVersion: 1,
  name: 'underscore',
  transform(doclets) {
    for (const doclet of doclets)
      if (doclet.kind !== 'package' && doclet.name.startsWith('_')) doclet.access = 'private';
  },
};

/** The plugins that go by JSDoc's names, as `plugins/<name>`. */
export const BUILT_IN_PLUGINS: readonly Plugin[] = [markdown, summarize, underscore];
