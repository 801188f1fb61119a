import { type Doclet, type Meta, type Scope, splitNamepath } from '@docweave/doclets';
import { type TagRegistry, TypeReader, completeName, foldPrototype, readComment } from '@docweave/doclets/internal';
import { applyTag, parseValue } from './tags.js';

type DocletClass = new (comment?: string, meta?: Partial<Meta>) => object;

/** Makes JSDoc's `Doclet` class. Plain doclets are given its prototype, since plugins call its methods on them. */
export function createDocletClass(registry: () => TagRegistry): DocletClass {
  return class {
    constructor(comment = '', meta: Partial<Meta> = {}) {
      const context = {
        tags: registry(),
        types: new TypeReader(),
        relativePath: meta.filename ?? '',
        imports: new Map(),
        report: () => undefined,
      };
      const [draft] = readComment(
        comment.startsWith('/**') ? comment : `/** ${comment} */`,
        { code: {}, ...meta } as Meta,
        context,
      );
      if (draft?.doclet.name) completeName(draft.doclet);
      Object.assign(this, draft?.doclet);
    }

    addTag(this: Doclet, title: string, text = ''): void {
      const tag = registry().find(title);
      if (tag) applyTag(tag, this, title, text, parseValue(text, tag.named, tag.typed));
      else
        (this.tags ??= []).push({
          originalTitle: title,
          title: title.toLowerCase(),
          text,
          ...(text && { value: text }),
        });
    }

    setMemberof(this: Doclet, parent: string): void {
      this.memberof = foldPrototype(parent);
    }

    setLongname(this: Doclet, longname: string): void {
      this.longname = longname;
    }

    setScope(this: Doclet, scope: Scope): void {
      this.scope = scope;
    }

    setMeta(this: Doclet, meta: Meta): void {
      this.meta = { ...this.meta, ...meta };
    }

    augment(this: Doclet, parent: string): void {
      (this.augments ??= []).push(parent);
    }

    mix(this: Doclet, mixin: string): void {
      (this.mixes ??= []).push(mixin);
    }

    borrow(this: Doclet, from: string, as?: string): void {
      (this.borrowed ??= []).push({ from, as });
    }

    postProcess(this: Doclet): void {
      if (this.name && !this.longname) completeName(this);
    }
  };
}

/** A longname's parts, as `jsdoc/name` gives them: the scope is its punctuation. */
export function shorten(longname: string): object {
  const { memberof, scope, name, variation } = splitNamepath(foldPrototype(longname));
  return { longname, memberof, scope: scope ? foldPrototype(longname).charAt(memberof.length) : '', name, variation };
}
