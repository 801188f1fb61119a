import { type Meta, type Param, type TagContext, TypeReader, parseTag } from '@docweave/doclets';
import type { Runtime } from '../../runtime.js';
import type { TagOptions } from './dictionary.js';
import type { Catharsis, TagInfo } from './type.js';

/** A block tag as JSDoc's plugins get it. */
export interface JsdocTag {
  originalTitle: string;
  title: string;
  text: string;
  value?: string | Param;
}

export type TagClass = new (title: string, text?: unknown, meta?: Partial<Meta>) => JsdocTag;

function trimmed(text: string, { keepsWhitespace, removesIndent }: TagOptions): string {
  if (!keepsWhitespace) return text.trim();
  const lines = text.replace(/^[\r\n\f]+|[\r\n\f]+$/g, '');
  const indent = removesIndent && /^[ \t]+/.exec(lines)?.[0];
  return indent ? lines.slice(indent.length).replaceAll(`\n${indent}`, '\n') : lines;
}

function paramOf({ type, name, text, optional, nullable, variable, defaultvalue }: TagInfo): Param {
  const fields = {
    type: type?.length ? { names: type } : undefined,
    optional,
    nullable,
    variable,
    defaultvalue,
    description: text || undefined,
    name: name && name !== '-' ? name : undefined,
  };
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}

/** Gives a type JSDoc's hidden `parsedType`, which is worked out only for those who ask. */
export function offerParsedType({ type }: Param, { require }: Runtime): void {
  if (!type || 'parsedType' in type) return;
  Object.defineProperty(type, 'parsedType', {
    configurable: true,
    set: (value: unknown) => void Object.defineProperty(type, 'parsedType', { value, writable: true }),
    get() {
      const written = type.expression ?? type.names.join('|');
      try {
        return require<Catharsis>('catharsis').parse(written, { jsdoc: true, useCache: false });
      } catch {
        return { type: 'NameExpression', name: written };
      }
    },
  });
}

/** Makes a function that reads a tag as its definition in the dictionary says. */
export function createTagReader(runtime: Runtime): (title: string, text: unknown, context?: TagContext) => JsdocTag {
  const types = new TypeReader();
  const quiet = { readType: (text: string) => types.read(text).param, warn: () => undefined } as unknown as TagContext;

  function valueOf({ title, text }: JsdocTag, options: TagOptions, context = quiet): Param {
    const { canHaveName: named, canHaveType: typed } = options;
    const parser = runtime.module('tag/type');
    try {
      if (parser.isWrapped) return paramOf(parser.parse(text, named, typed));
    } catch {
      // docweave reads more types than JSDoc's parser, and reports those that it cannot.
    }
    return parseTag({ title, text, line: 0 }, { name: title, named, typed }, context).value;
  }

  return (written, body, context) => {
    const dictionary = runtime.module('tag/dictionary');
    const originalTitle = written.trim();
    const options: TagOptions = dictionary.lookUp(originalTitle) || {};
    const text = trimmed(body === undefined ? '' : String(body), options);
    const tag: JsdocTag = { originalTitle, title: dictionary.normalise(originalTitle), text };
    if (!text) return tag;
    if (options.onTagText) tag.text = options.onTagText(text);
    tag.value = options.canHaveName || options.canHaveType ? valueOf(tag, options, context) : tag.text;
    if (typeof tag.value === 'object') offerParsedType(tag.value, runtime);
    return tag;
  };
}

/** `jsdoc/tag/validator`'s function. */
export function validateTag(
  { title, text, value }: JsdocTag,
  options: TagOptions | false,
  { filename, lineno, comment }: Partial<Meta> & { comment?: string },
  { env, module }: Runtime,
): void {
  const say = (level: 'error' | 'warn', fault: string): void =>
    module('util/logger')[level]([`${filename}:${lineno}: @${title} ${fault}.`, comment].filter(Boolean).join('\n'));
  const allowed = env.conf.tags.allowUnknownTags;
  if (!options) {
    if (Array.isArray(allowed) ? !allowed.includes(title) : !allowed) say('error', 'is not a known tag');
  } else if (options.mustHaveValue && !text) say('error', 'needs a value');
  else if (options.mustNotHaveValue && text) say('warn', 'takes no value');
  else if (options.mustNotHaveDescription && typeof value === 'object' && value.description)
    say('warn', 'takes no description');
}

/** Makes the class of `jsdoc/tag`. */
export function createTagClass(runtime: Runtime): TagClass {
  const read = createTagReader(runtime);
  return function Tag(this: JsdocTag, title: string, text?: unknown, meta: Partial<Meta> = {}) {
    Object.assign(this, read(title, text));
    runtime.module('tag/validator').validate(this, runtime.module('tag/dictionary').lookUp(title), meta);
  } as unknown as TagClass;
}
