import type { Doclet, Param } from '../doclet.js';
import type { ImportTarget } from '../parsed-file.js';

/** A doclet in the making, with what its tags ask of the code that follows. */
export interface Draft {
  doclet: Doclet;
  /** The text before the first tag. */
  leadingText: string;
  /** `@default` had no value, so the code supplies it. */
  defaultFromCode?: boolean;
  /** `@constructs` had no name, so the enclosing object supplies it. */
  constructsOwner?: boolean;
  /** Words after a tag that JSDoc takes for the name, and we for a description. */
  misreadName?: string;
}

/** A block tag with its value read. */
export interface Tag {
  /** The name of the tag's definition, whichever synonym was written. */
  title: string;
  originalTitle: string;
  text: string;
  /** The type, name and description, for a tag that is `typed` or `named`. */
  value: Param;
}

/** What a tag may use while it changes a doclet. */
export interface TagContext {
  draft: Draft;
  relativePath: string;
  imports: Map<string, ImportTarget>;
  readType(text: string): Param;
  warn(message: string, hint: string): void;
}

/** The syntax and meaning of a block tag. */
export interface TagDefinition {
  /** In lower case. */
  name: string;
  synonyms?: string[];
  /** Whether text must or must not follow. By default it may. */
  text?: 'required' | 'none';
  /** It may have a `{type}`. */
  typed?: boolean;
  /** It may have a name before its description. */
  named?: boolean;
  /** A second such tag in one comment starts another doclet. */
  opensPart?: boolean;
  /** JSDoc 4 does not know it, so existing templates look for it in `tags`. */
  keptInTags?: boolean;
  apply?(doclet: Doclet, tag: Tag, context: TagContext): void;
}

type KeyOfType<T> = { [K in keyof Doclet]-?: T extends Doclet[K] ? K : never }[keyof Doclet];

/** A tag that sets a field to true. */
export function flagTag(name: string, field: KeyOfType<boolean>, ...synonyms: string[]): TagDefinition {
  return { name, synonyms, text: 'none', apply: (doclet) => void (doclet[field] = true) };
}

/** A tag whose text becomes a field. The last one wins. */
export function textTag(
  name: string,
  field:
    'alias' | 'copyright' | 'description' | 'license' | 'since' | 'summary' | 'version' | 'name' | 'kind' | 'category',
  ...synonyms: string[]
): TagDefinition {
  return { name, synonyms, text: 'required', apply: (doclet, { text }) => void (doclet[field] = text) };
}

/** A tag that adds an entry to a list of strings. */
export function listTag(
  name: string,
  field: KeyOfType<string[]>,
  read: (text: string) => string = (text) => text,
  ...synonyms: string[]
): TagDefinition {
  return {
    name,
    synonyms,
    text: 'required',
    apply: (doclet, { text }) => void (doclet[field] ??= []).push(read(text)),
  };
}

/** Copies a tag's type and its modifiers to the doclet. Its text serves where the comment has no description. */
export function applyValue(doclet: Doclet, value: Param): void {
  const { type, optional, nullable, variable, defaultvalue, description } = value;
  if (type) doclet.type = type;
  if (optional) doclet.optional = true;
  if (nullable !== undefined) doclet.nullable = nullable;
  if (variable) doclet.variable = true;
  if (defaultvalue !== undefined) doclet.defaultvalue = defaultvalue;
  if (description) doclet.description ??= description;
}
