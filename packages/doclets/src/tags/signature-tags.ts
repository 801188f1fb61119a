import { isTypeScriptFile } from '../comment/tsdoc-syntax.js';
import type { Access } from '../doclet.js';
import { type TagDefinition, applyValue, flagTag } from './definition.js';
import { keepLooseText } from './tsdoc-tags.js';

type ValueList = 'params' | 'properties' | 'returns' | 'yields' | 'exceptions' | 'modifies';

/** Deno's authors write `@default {5}`. No object literal looks like this. */
const VALUE_IN_BRACES = /^\{(-?\d[\w.]*|true|false|null|undefined|"[^"]*"|'[^']*'|\[[^:]*\]|\{.*\})\}$/;

function valueListTag(name: string, field: ValueList, extra: Partial<TagDefinition>): TagDefinition {
  return { name, typed: true, ...extra, apply: (doclet, { value }) => void (doclet[field] ??= []).push(value) };
}

export const ACCESS_LEVELS: readonly Access[] = ['package', 'private', 'protected', 'public'];

/** The tags that describe a value or a call. */
export const SIGNATURE_TAGS: readonly TagDefinition[] = [
  valueListTag('param', 'params', { named: true, synonyms: ['arg', 'argument'] }),
  valueListTag('property', 'properties', { named: true, text: 'required', synonyms: ['prop'] }),
  valueListTag('returns', 'returns', { text: 'required', synonyms: ['return'] }),
  valueListTag('yields', 'yields', { text: 'required', synonyms: ['yield'] }),
  valueListTag('throws', 'exceptions', { text: 'required', synonyms: ['exception'] }),
  valueListTag('modifies', 'modifies', {}),
  {
    name: 'type',
    text: 'required',
    typed: true,
    apply(doclet, { text, value }, context) {
      const typed = value.type || text.startsWith('{') ? value : context.readType(text.split('\n', 1)[0] ?? '');
      applyValue(doclet, typed);
      if (typed.description && typed.description !== doclet.description)
        keepLooseText(doclet, typed.description, context.relativePath);
      if (doclet.kind === 'function' && typed.type) (doclet.returns ??= []).push({ ...typed });
    },
  },
  {
    name: 'default',
    synonyms: ['defaultvalue'],
    apply(doclet, { text }, { draft, relativePath }) {
      if (text) doclet.defaultvalue = isTypeScriptFile(relativePath) ? text.replace(VALUE_IN_BRACES, '$1') : text;
      else draft.defaultFromCode = true;
    },
  },
  {
    name: 'access',
    text: 'required',
    apply(doclet, { text }, context) {
      doclet.access = ACCESS_LEVELS.find((level) => level === text.toLowerCase());
      if (doclet.access) return;
      delete doclet.access;
      context.warn(`"${text}" is not an access level.`, `Use one of: ${ACCESS_LEVELS.join(', ')}.`);
    },
  },
  ...ACCESS_LEVELS.map((level): TagDefinition => ({
    name: level,
    text: 'none',
    apply: (doclet) => void (doclet.access = level),
  })),
  {
    name: 'abstract',
    synonyms: ['virtual'],
    text: 'none',
    apply(doclet, { originalTitle }, { relativePath }) {
      // To JSDoc, `@virtual` says that a member must be overridden; to TSDoc, that it may be.
      if (originalTitle.toLowerCase() === 'virtual' && isTypeScriptFile(relativePath)) doclet.overridable = true;
      else doclet.virtual = true;
    },
  },
  flagTag('async', 'async'),
  flagTag('generator', 'generator'),
  flagTag('hideconstructor', 'hideconstructor'),
  flagTag('readonly', 'readonly'),
];
