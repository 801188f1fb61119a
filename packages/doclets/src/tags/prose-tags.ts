import { isTypeScriptFile } from '../comment/tsdoc-syntax.js';
import { type TagDefinition, listTag, textTag } from './definition.js';

const joined = (earlier: string | undefined, text: string): string =>
  earlier && earlier !== text ? `${earlier}\n\n${text}` : text;

/** A work may have several holders and licences, so a second tag adds to the first. */
const noticeTag = (name: 'copyright' | 'license'): TagDefinition => ({
  name,
  synonyms: [],
  text: 'required',
  apply: (doclet, { text }) => void (doclet[name] = joined(doclet[name], text)),
});

/** The tags that carry text for the reader. */
export const PROSE_TAGS: readonly TagDefinition[] = [
  // Plugins put a bare `@classdesc` on every class.
  { name: 'classdesc', apply: (doclet, { text }) => void (text && (doclet.classdesc = text)) },
  noticeTag('copyright'),
  textTag('description', 'description', 'desc'),
  noticeTag('license'),
  textTag('since', 'since'),
  textTag('summary', 'summary'),
  textTag('version', 'version'),
  listTag('author', 'author'),
  listTag('example', 'examples'),
  listTag('see', 'see'),
  listTag('todo', 'todo'),
  listTag('tutorial', 'tutorials'),
  {
    name: 'deprecated',
    apply(doclet, { text }, { relativePath }) {
      // Authors carry over the dash of `@param`, which Markdown would take for a list of one item.
      const reason = isTypeScriptFile(relativePath) && !/\n\s*- /.test(text) ? text.replace(/^- +/, '') : text;
      const earlier = typeof doclet.deprecated === 'string' ? doclet.deprecated : undefined;
      doclet.deprecated = reason ? joined(earlier, reason) : (earlier ?? true);
    },
  },
];
