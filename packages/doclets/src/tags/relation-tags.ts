import { firstWord, takeType } from '../comment/tag-value.js';
import { isTypeScriptFile } from '../comment/tsdoc-syntax.js';
import type { Scope } from '../doclet.js';
import { GLOBAL, foldPrototype, withNamespace } from '../namepath.js';
import { type TagDefinition, flagTag, listTag, textTag } from './definition.js';

/** Reads `Name`, `Name and more words` or `{Name<T>}`. */
export function namepathIn(text: string): string {
  const type = text.startsWith('{') ? takeType(text).type : undefined;
  return type?.replace(/^[!?]/, '').replace(/\s+/g, ' ') ?? firstWord(text);
}

const scopeTag = (scope: Scope): TagDefinition => ({
  name: scope,
  text: 'none',
  apply: (doclet) => void (doclet.scope = scope),
});
/** The text after `name - ` is no part of the namepath, and nor is a `{type}` before it. */
function eventName(text: string): string {
  const [, type = '', name = text, description = ''] = /^(\{[^@].*?\}\s+)?(\S+)(\s+-\s[^]*)$/.exec(text) ?? [];
  return type + withNamespace(name, 'event') + description;
}

/** The tags that name a symbol, place it, or tie it to others. */
export const RELATION_TAGS: readonly TagDefinition[] = [
  textTag('name', 'name'),
  textTag('alias', 'alias'),
  {
    name: 'memberof',
    synonyms: ['memberof!'],
    text: 'required',
    apply(doclet, { text, originalTitle }) {
      if (originalTitle.endsWith('!')) doclet.forceMemberof = true;
      if (text === GLOBAL) doclet.scope = 'global';
      else doclet.memberof = foldPrototype(namepathIn(text));
    },
  },
  {
    name: 'lends',
    apply(doclet, { text }) {
      doclet.alias = namepathIn(text) || GLOBAL;
      doclet.undocumented = true;
    },
  },
  {
    name: 'borrows',
    text: 'required',
    apply(doclet, { text }) {
      const from = firstWord(text);
      const as = firstWord(/^\s+as\s+(.*)/.exec(text.slice(from.length))?.[1] ?? '');
      (doclet.borrowed ??= []).push(as ? { from, as } : { from });
    },
  },
  {
    name: 'variation',
    text: 'required',
    apply: (doclet, { text }) => void (doclet.variation = text.replace(/^\((.+)\)$/, '$1')),
  },
  {
    name: 'this',
    text: 'required',
    apply: (doclet, { text }) =>
      void (doclet.this = text.startsWith('{') ? `{${takeType(text).type ?? ''}}` : firstWord(text)),
  },
  {
    name: 'inheritdoc',
    apply(doclet, { text }, { relativePath }) {
      // TypeDoc takes a target without the braces too.
      if (isTypeScriptFile(relativePath) && /^\S*[^\s.]$/.test(text)) doclet.inheritsDocFrom = text;
      else doclet.inheritdoc = text;
    },
  },
  scopeTag('global'),
  scopeTag('inner'),
  scopeTag('instance'),
  scopeTag('static'),
  listTag('augments', 'augments', namepathIn, 'extends'),
  listTag('implements', 'implements', namepathIn),
  listTag('mixes', 'mixes', namepathIn),
  listTag('fires', 'fires', eventName, 'emits'),
  listTag('listens', 'listens', eventName),
  listTag('requires', 'requires', (text) => (/^(\{@link|module:)/.test(text) ? text : `module:${firstWord(text)}`)),
  flagTag('ignore', 'ignore'),
  {
    name: 'undocumented',
    text: 'none',
    apply(doclet) {
      doclet.undocumented = true;
      doclet.comment = '';
    },
  },
];
