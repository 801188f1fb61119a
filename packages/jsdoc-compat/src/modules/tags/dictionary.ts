import type { Doclet } from '@docweave/doclets';
import type { JsdocTag } from './tag.js';

/** A tag as JSDoc's plugins define it. */
export interface TagOptions {
  canHaveName?: boolean;
  canHaveType?: boolean;
  isNamespace?: boolean;
  keepsWhitespace?: boolean;
  mustHaveValue?: boolean;
  mustNotHaveDescription?: boolean;
  mustNotHaveValue?: boolean;
  removesIndent?: boolean;
  synonyms?: string[];
  onTagText?(text: string): string;
  onTagged?(doclet: Doclet, tag: JsdocTag): void;
}

/** A definition in a dictionary. It is live: what a plugin sets on it takes effect. */
export interface LiveTag extends TagOptions {
  title: string;
  synonym(other: string): LiveTag;
}

/** The class of `jsdoc/tag/dictionary`. Plugins read its two tables directly, so they keep JSDoc's names. */
export class Dictionary {
  readonly _tags = Object.create(null) as Record<string, LiveTag>;
  readonly _tagSynonyms = Object.create(null) as Record<string, string>;
  readonly #namespaces = new Set(['package']);

  defineTag(written: string, options?: TagOptions): LiveTag {
    const title = this.normalise(written);
    const tag = { title, ...options } as LiveTag;
    const synonym = (other: string): LiveTag => {
      this.defineSynonym(title, other);
      return tag;
    };
    if (tag.isNamespace) this.#namespaces.add(title);
    return (this._tags[title] = Object.defineProperty(tag, 'synonym', { value: synonym }));
  }

  defineSynonym(title: string, synonym: string): void {
    this._tagSynonyms[synonym.toLowerCase()] = this.normalise(title);
  }

  lookUp(title: string): LiveTag | false {
    return this._tags[this.normalise(title)] ?? false;
  }

  lookup(title: string): LiveTag | false {
    return this.lookUp(title);
  }

  normalise(title: string): string {
    return this._tagSynonyms[title.toLowerCase()] ?? title.toLowerCase();
  }

  normalize(title: string): string {
    return this.normalise(title);
  }

  getNamespaces(): string[] {
    return [...this.#namespaces];
  }

  isNamespace(kind?: string): boolean {
    return this.#namespaces.has(this.normalise(kind ?? ''));
  }
}
