import type { Doclet, DocletType, Kind, Param, PluginTag } from '@docweave/doclets';
import { DocTag, alternativesOf, configName } from './doc-tag.js';

/** A type that keeps its spelling. Toolkit has no grammar of types, so none is malformed. */
export const typeAsWritten = (type: string): DocletType => ({ names: alternativesOf(type) });

/** Reads a tag's text as Toolkit reads that of the tag with this title. */
function valueOf(title: string, text: string): Param {
  const { name, type, desc, isOptional, defaultValue } = new DocTag(`${title} ${text}`);
  return {
    ...(name && { name }),
    ...(type && { type: typeAsWritten(type) }),
    ...(desc && { description: desc }),
    ...(isOptional && { optional: true }),
    ...(defaultValue && { defaultvalue: defaultValue }),
  };
}

function listTag(
  name: string,
  field: 'params' | 'properties' | 'returns' | 'exceptions',
  synonyms: string[],
): PluginTag {
  return { name, synonyms, apply: (doclet, { text }) => void (doclet[field] ??= []).push(valueOf(name, text)) };
}

/** Keeps the type and the words after a tag, which in Toolkit never name the symbol. */
function describe(doclet: Doclet, text: string): void {
  const { type, description } = valueOf('desc', text);
  if (type) doclet.type = type;
  if (description && /\s/.test(description)) doclet.description ??= description;
}

/** Kinds that Toolkit does not have. They yield to any that it has. */
const WEAK_KINDS = new Set(['constant', 'interface', 'mixin']);

function kindTag(name: string, kind: Kind, ...synonyms: string[]): PluginTag {
  return {
    name,
    synonyms,
    apply(doclet, { text }) {
      // A constructor or an event is a function too, and the narrower word wins.
      const isNarrower = kind === 'function' && (doclet.kind === 'class' || doclet.kind === 'event');
      if (!isNarrower && !(doclet.kind && WEAK_KINDS.has(kind))) doclet.kind = kind;
      describe(doclet, text);
    },
  };
}

function containerTag(kind: 'class' | 'namespace', ...synonyms: string[]): PluginTag {
  return {
    name: kind,
    synonyms,
    apply(doclet, { text }) {
      if (doclet.kind !== 'class') doclet.kind = kind;
      if (text) doclet.classdesc = text;
    },
  };
}

const namepathIn = (text: string): string =>
  (/[^\s{}]+/.exec(text)?.[0] ?? '').replace(/\.prototype(\.|$)/g, '#').replace(/\.$/, '');

function ownerTag(name: string, kind?: Kind): PluginTag {
  return {
    name,
    text: 'required',
    apply(doclet, { text }) {
      if (kind) doclet.kind = kind;
      if (/^(_global_|<global>)$/.test(text)) doclet.scope = 'global';
      else doclet.memberof = namepathIn(text);
    },
  };
}

/** The tags that only Toolkit has, or that mean something else to it than to JSDoc. */
export const TOOLKIT_TAGS: PluginTag[] = [
  containerTag('class', 'classdescription'),
  containerTag('namespace'),
  kindTag('constructor', 'class', 'construct'),
  kindTag('function', 'function', 'method', 'func'),
  kindTag('field', 'member'),
  kindTag('event', 'event'),
  kindTag('constant', 'constant', 'const'),
  kindTag('interface', 'interface'),
  kindTag('mixin', 'mixin'),
  ownerTag('memberof'),
  ownerTag('methodof', 'function'),
  ownerTag('fieldof', 'member'),
  listTag('param', 'params', ['argument', 'arg']),
  listTag('property', 'properties', ['prop']),
  listTag('returns', 'returns', ['return']),
  listTag('throws', 'exceptions', ['exception']),
  {
    name: 'config',
    apply(doclet, { text }) {
      const value = valueOf('config', text);
      const params = (doclet.params ??= []);
      params.push({ ...value, name: configName(value.name ?? '', params) });
    },
  },
  {
    name: 'type',
    text: 'required',
    apply(doclet, { text }) {
      const [line = '', ...more] = text.split('\n');
      describe(doclet, text.startsWith('{') ? text : `{${line}} ${more.join('\n')}`);
    },
  },
  {
    name: 'description',
    synonyms: ['desc'],
    apply: (doclet, { text }) => void (doclet.description = [doclet.description, text].filter(Boolean).join('\n')),
  },
  // These two mark a symbol, but do not move it.
  { name: 'static' },
  { name: 'inner', apply: (doclet) => void (doclet.access ??= 'private') },
];
