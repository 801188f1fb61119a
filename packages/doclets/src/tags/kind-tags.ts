import { hasTag } from '../comment/cut-comment.js';
import { firstWord, takeType } from '../comment/tag-value.js';
import type { Kind } from '../doclet.js';
import { withoutTypeArguments } from '../namepath.js';
import { type TagDefinition, applyValue, textTag } from './definition.js';

const namesConstructor = hasTag('constructs', 'constructor');
const hasClassdesc = hasTag('classdesc');

/** A tag that sets the kind and may name the symbol. Words after the name describe it. */
function kindTag(name: string, kind: Kind, extra: Partial<TagDefinition> = {}): TagDefinition {
  return {
    name,
    ...extra,
    apply(doclet, tag, context) {
      doclet.kind = kind;
      const { type, rest } = tag.text.startsWith('{') ? takeType(tag.text) : { type: undefined, rest: tag.text };
      if (type) applyValue(doclet, context.readType(type));
      // Only the first line can be a name, and JSDoc lets that hold spaces.
      const end = rest.search(/ - |\n/);
      const written = end < 0 ? rest : rest.slice(0, end);
      const description = end < 0 ? undefined : rest.slice(end + (rest[end] === ' ' ? 3 : 1));
      // After `@name`, several words are a description, as in JsDoc Toolkit.
      const describes = doclet.name !== '' && kind !== 'event' && /\S\s+\S/.test(written);
      if (written.trim() && !describes) doclet.name = written.trim();
      if (describes || description) context.draft.misreadName = rest.trim();
      const text = describes ? rest : description?.trim();
      if (text) doclet.description ??= text;
      extra.apply?.(doclet, tag, context);
    },
  };
}

/** A tag of the form `@tag {type} name description`. */
function valueTag(name: string, kind: Kind, extra: Partial<TagDefinition> = {}): TagDefinition {
  return {
    name,
    typed: true,
    named: true,
    ...extra,
    apply(doclet, { value }) {
      doclet.kind = kind;
      if (value.name) doclet.name = value.name;
      applyValue(doclet, value);
    },
  };
}

/** The tags that say what a symbol is. */
export const KIND_TAGS: readonly TagDefinition[] = [
  {
    name: 'class',
    synonyms: ['constructor'],
    apply(doclet, { text, originalTitle }) {
      doclet.kind = 'class';
      if (!text) return;
      // JsDoc Toolkit's habit: `@class` gives the description, and `@constructor` the kind.
      const { comment } = doclet;
      const describes = (/\s/.test(text) || namesConstructor(comment)) && !hasClassdesc(comment);
      if (originalTitle.toLowerCase() === 'class' && describes) doclet.classdesc = text;
      else doclet.name ||= withoutTypeArguments(firstWord(text));
    },
  },
  {
    name: 'constructs',
    apply(doclet, { text }, { draft }) {
      doclet.kind = 'class';
      if (text) doclet.alias = firstWord(text);
      else draft.constructsOwner = true;
    },
  },
  {
    name: 'callback',
    text: 'required',
    opensPart: true,
    apply(doclet, { text }) {
      const { rest } = text.startsWith('{') ? takeType(text) : { rest: text };
      const name = firstWord(rest);
      const description = rest.slice(name.length).replace(/^\s*-?\s*/, '');
      doclet.kind = 'typedef';
      doclet.name ||= name;
      applyValue(doclet, { type: { names: ['function'] }, description });
    },
  },
  {
    name: 'enum',
    typed: true,
    apply(doclet, { value }) {
      doclet.kind ||= 'member';
      doclet.isEnum = true;
      applyValue(doclet, value);
    },
  },
  {
    name: 'exports',
    text: 'required',
    apply(doclet, { text }) {
      doclet.kind = 'module';
      doclet.alias = firstWord(text).replace(/^module:/, '');
    },
  },
  {
    name: 'file',
    synonyms: ['fileoverview', 'overview'],
    apply(doclet, { text }, { relativePath }) {
      doclet.kind = 'file';
      doclet.name = relativePath;
      doclet.preserveName = true;
      if (text) doclet.description = text;
    },
  },
  kindTag('module', 'module', {
    apply: (doclet, _tag, { relativePath }) => void (doclet.name ||= relativePath.replace(/(\.d)?\.\w+$/, '')),
  }),
  kindTag('external', 'external', {
    synonyms: ['host'],
    apply: (doclet) => void (doclet.name ||= doclet.type?.names[0] ?? ''),
  }),
  kindTag('event', 'event'),
  kindTag('function', 'function', { synonyms: ['func', 'method'] }),
  kindTag('interface', 'interface'),
  kindTag('mixin', 'mixin'),
  kindTag('namespace', 'namespace'),
  valueTag('constant', 'constant', { synonyms: ['const'] }),
  valueTag('member', 'member', { synonyms: ['var'] }),
  valueTag('typedef', 'typedef', { opensPart: true }),
  textTag('kind', 'kind'),
];
