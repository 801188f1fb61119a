import { type TagDefinition, listTag, textTag } from './definition.js';

/** The tags that carry text for the reader. */
export const PROSE_TAGS: readonly TagDefinition[] = [
  // Plugins put a bare `@classdesc` on every class.
  { name: 'classdesc', apply: (doclet, { text }) => void (text && (doclet.classdesc = text)) },
  textTag('copyright', 'copyright'),
  textTag('description', 'description', 'desc'),
  textTag('license', 'license'),
  textTag('since', 'since'),
  textTag('summary', 'summary'),
  textTag('version', 'version'),
  listTag('author', 'author'),
  listTag('example', 'examples'),
  listTag('see', 'see'),
  listTag('todo', 'todo'),
  listTag('tutorial', 'tutorials'),
  { name: 'deprecated', apply: (doclet, { text }) => void (doclet.deprecated = text || true) },
];
