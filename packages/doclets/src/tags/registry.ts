import type { TagDefinition } from './definition.js';
import { DICTIONARIES, type DictionaryName } from './dictionaries.js';
import { SHOWN_INTERNAL, TSDOC_TAGS } from './tsdoc-tags.js';
import { TYPESCRIPT_TAGS } from './typescript-tags.js';

/** Which tags are known and allowed. */
export interface TagOptions {
  /** Where two define a tag, the earlier wins. Default: `['jsdoc', 'closure']`. */
  dictionaries?: readonly DictionaryName[];
  /** Whether unknown tags are allowed, or which ones. Default: true. */
  allowUnknownTags?: boolean | readonly string[];
  /** `@internal` only marks a symbol, and does not hide it. */
  showsInternal?: boolean;
}

/** The tags of one run: the built-in ones and those of plugins. */
export class TagRegistry {
  readonly #byTitle = new Map<string, TagDefinition>();
  readonly #allowed: boolean | ReadonlySet<string>;

  constructor({ dictionaries = ['jsdoc', 'closure'], allowUnknownTags = true, showsInternal }: TagOptions = {}) {
    this.#allowed =
      typeof allowUnknownTags === 'boolean'
        ? allowUnknownTags
        : new Set(allowUnknownTags.map((title) => title.toLowerCase()));
    for (const tag of [
      TSDOC_TAGS,
      showsInternal ? [SHOWN_INTERNAL] : [],
      TYPESCRIPT_TAGS,
      ...dictionaries.toReversed().map((name) => DICTIONARIES[name]),
    ].flat())
      this.define(tag);
  }

  /** The tags of one built-in dictionary. */
  static dictionary(name: DictionaryName): readonly TagDefinition[] {
    return DICTIONARIES[name];
  }

  /** Adds a tag under its name and synonyms, or under one title alone. It replaces any of the same title. */
  define(tag: TagDefinition, onlyTitle?: string): void {
    for (const title of onlyTitle ? [onlyTitle] : [tag.name, ...(tag.synonyms ?? [])])
      this.#byTitle.set(title.toLowerCase(), tag);
  }

  find(title: string): TagDefinition | undefined {
    return this.#byTitle.get(title) ?? this.#byTitle.get(title.toLowerCase());
  }

  /** Every title and synonym. */
  titles(): string[] {
    return [...this.#byTitle.keys()];
  }

  allowsUnknown(title: string): boolean {
    return typeof this.#allowed === 'boolean' ? this.#allowed : this.#allowed.has(title.toLowerCase());
  }
}
