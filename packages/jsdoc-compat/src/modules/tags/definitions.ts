import {
  type DictionaryName,
  type Doclet,
  type TagContext,
  type TagDefinition,
  TagRegistry,
  TypeReader,
  parseTag,
} from '@docweave/doclets';
import type { Runtime } from '../../runtime.js';
import type { Dictionary, TagOptions } from './dictionary.js';

type TagTable = Record<string, TagOptions>;

/** `jsdoc/tag/dictionary/definitions`, and the way back from its tags to docweave's. */
export interface Definitions {
  baseTags: TagTable;
  jsdocTags: TagTable;
  closureTags: TagTable;
  defineTags(dictionary: Dictionary, tags?: TagTable): void;
  /** The built-in tag that an `onTagged` applies, and the options that it came with. */
  originOf(tag: TagOptions): { definition: TagDefinition; options: TagOptions } | undefined;
  /** The surroundings of the comment that each doclet is being read from. */
  contexts: WeakMap<Doclet, TagContext>;
}

/** Where JSDoc describes a tag otherwise than docweave's own definition implies. */
const DIFFERENCES: Readonly<TagTable> = {
  event: { isNamespace: true },
  example: { keepsWhitespace: true, removesIndent: true },
  external: { canHaveType: true, isNamespace: true },
  module: { canHaveType: true, isNamespace: true },
  namespace: { canHaveType: true },
};

const keepText = (text: string): string => text;

/** For a tag that is applied outside of any comment. */
export const looseContext = (doclet: Doclet): TagContext => ({
  draft: { doclet, leadingText: '' },
  relativePath: doclet.meta?.filename ?? '',
  imports: new Map(),
  readType: (type) => new TypeReader().read(type).param,
  warn: () => undefined,
});

export function createDefinitions({ env, module }: Runtime): Definitions {
  const contexts: Definitions['contexts'] = new WeakMap();
  const origins = new Map<TagOptions['onTagged'], ReturnType<Definitions['originOf']>>();

  function describe(definition: TagDefinition): TagOptions {
    const { name, synonyms, text, typed, named } = definition;
    const options: TagOptions = {
      ...(synonyms?.length && { synonyms }),
      ...(text && { [text === 'required' ? 'mustHaveValue' : 'mustNotHaveValue']: true }),
      ...(typed && { canHaveType: true }),
      ...(named && { canHaveName: true }),
      // Plugins call the function that they replace, without asking whether there is one.
      ...(/^(type|augments|implements)$/.test(name) && { onTagText: keepText }),
      ...DIFFERENCES[name],
      onTagged(doclet, { originalTitle = name, text: written = '', value }) {
        const context = contexts.get(doclet) ?? looseContext(doclet);
        const isRead = (typed || named) && typeof value === 'object' && value !== null;
        const tag = isRead
          ? { title: name, originalTitle, text: written, value }
          : parseTag({ title: originalTitle, text: written, line: 0 }, definition, context);
        definition.apply?.(doclet, tag, context);
      },
    };
    origins.set(options.onTagged, { definition, options: { ...options } });
    return options;
  }

  const tableOf = (name: DictionaryName): TagTable =>
    Object.fromEntries(TagRegistry.dictionary(name).map((definition) => [definition.name, describe(definition)]));
  const tables: Record<string, TagTable | undefined> = { jsdoc: tableOf('jsdoc'), closure: tableOf('closure') };

  function configured(): TagTable[] {
    const names = env.conf.tags.dictionaries as string[] | undefined;
    if (!names?.every((name) => tables[name]))
      module('util/logger').error('tags.dictionaries must list "jsdoc", "closure" or both.');
    return (names ?? []).toReversed().map((name) => tables[name] ?? {});
  }

  return {
    baseTags: tables.jsdoc ?? {},
    jsdocTags: tables.jsdoc ?? {},
    closureTags: tables.closure ?? {},
    contexts,
    originOf: ({ onTagged }) => origins.get(onTagged),
    defineTags(dictionary, tags) {
      for (const [title, options] of (tags ? [tags] : configured()).flatMap(Object.entries<TagOptions>)) {
        dictionary.defineTag(title, options);
        for (const synonym of options.synonyms ?? []) dictionary.defineSynonym(title, synonym);
      }
    },
  };
}
