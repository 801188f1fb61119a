import path from 'node:path';
import {
  type CodeMeta,
  type Doclet,
  GLOBAL,
  type Meta,
  type Scope,
  TagRegistry,
  TypeReader,
  completeName,
  foldPrototype,
  readComment,
} from '@docweave/doclets';
import { applyDictionary } from '../reading/live-tags.js';
import type { Runtime } from '../runtime.js';
import { applyNamespace } from './name.js';
import { deepCopy } from './values.js';

/** Where a doclet comes from, as an event tells it: `filename` is a whole path. */
interface Origin extends Partial<Omit<Meta, 'code'>> {
  id?: string;
  code?: CodeMeta & { node?: unknown };
}

/** `jsdoc/doclet`. */
export interface DocletModule {
  Doclet: new (comment?: string, origin?: Origin) => object;
  combine(primary: Doclet, secondary: Doclet): Doclet;
}

const SPARE_KEYS = [Symbol(), Symbol()];
const SCOPES = ['global', 'inner', 'instance', 'static'];

const withoutGlobal = (name: string): string =>
  name.startsWith(GLOBAL) ? name.slice(GLOBAL.length).replace(/^\./, '') : name;

/** Gives a plain doclet the methods of JSDoc's class. */
export function adoptDoclet(doclet: Doclet, { module }: Runtime): Doclet {
  const { prototype } = module('doclet').Doclet as { prototype: object };
  if (Object.getPrototypeOf(doclet) === prototype) return doclet;
  Object.setPrototypeOf(doclet, prototype);
  // V8 would now give it a shape of its own with each field that a template adds, which makes every read far slower.
  // Deleting a field other than the last turns it into a hash table, and those all share one shape.
  for (const key of SPARE_KEYS) Reflect.set(doclet, key, 0);
  for (const key of SPARE_KEYS) Reflect.deleteProperty(doclet, key);
  return doclet;
}

function kindOf({ type = '' }: CodeMeta = {}): string {
  return type.startsWith('Class') && !type.endsWith('Property')
    ? 'class'
    : /Function|Method/.test(type)
      ? 'function'
      : 'member';
}

function metaOf({ range, filename = '', lineno, columnno, id, code = {} }: Origin, known?: Meta): Meta {
  const { node, ...facts } = code;
  const folder = path.dirname(filename);
  const meta = {
    ...known,
    ...(range && { range: [...range] }),
    ...(lineno && { filename: path.basename(filename), lineno, columnno, ...(folder !== '.' && { path: folder }) }),
    code: { ...known?.code, ...(id && { id }), ...deepCopy(facts) },
  } as Meta;
  if (node) Object.defineProperty(meta.code, 'node', { value: node, configurable: true });
  return meta;
}

export function createDocletModule(runtime: Runtime): DocletModule {
  const { env, module } = runtime;

  function fieldsOf(comment: string, meta: Meta): Partial<Doclet> {
    const tags = new TagRegistry(env.conf.tags);
    applyDictionary(tags, runtime);
    const context = { tags, types: new TypeReader(), relativePath: meta.filename ?? '', imports: new Map() };
    const whole = comment.startsWith('/**') ? comment : `/** ${comment.replace(/\*\/$/, '')} */`;
    return readComment(whole, meta, { ...context, report: () => undefined })[0]?.doclet ?? {};
  }

  class JsdocDoclet {
    constructor(comment = '', origin: Origin = {}) {
      Object.assign(this, fieldsOf(comment, metaOf(origin)), { comment });
      JsdocDoclet.prototype.postProcess.call(this as unknown as Doclet);
    }

    postProcess(this: Doclet): void {
      if (this.name && (!this.longname || this.longname === this.name)) completeName(this);
      this.kind ||= kindOf(this.meta?.code);
      this.params?.forEach((param, i) => (param.name ||= this.meta?.code.paramnames?.[i] ?? ''));
    }

    addTag(this: Doclet, title: string, text?: unknown): void {
      const definition = module('tag/dictionary').lookUp(title);
      const tag = new (module('tag').Tag)(title, text, this.meta);
      if (definition) definition.onTagged?.(this, tag);
      else (this.tags ??= []).push(tag);
    }

    setMemberof(this: Doclet, parent: string): void {
      this.memberof = foldPrototype(withoutGlobal(parent));
    }

    setLongname(this: Doclet, longname: string): void {
      const name = withoutGlobal(longname);
      this.longname = module('tag/dictionary').isNamespace(this.kind) ? applyNamespace(name, this.kind) : name;
    }

    setScope(this: Doclet, scope: Scope): void {
      if (!SCOPES.includes(scope)) throw new Error(`"${scope}" is not a scope. Use one of ${SCOPES.join(', ')}.`);
      this.scope = scope;
    }

    setMeta(this: Doclet, origin: Origin): void {
      this.meta = metaOf(origin, this.meta);
    }

    augment(this: Doclet, parent: string): void {
      (this.augments ??= []).push(parent);
    }

    mix(this: Doclet, mixin: string): void {
      (this.mixes ??= []).push(mixin);
    }

    borrow(this: Doclet, from: string, as?: string): void {
      (this.borrowed ??= []).push({ from, ...(as && { as }) });
    }
  }

  function combine(primary: Doclet, secondary: Doclet): Doclet {
    const { undocumented, params, properties, ...fields } = { ...secondary, ...primary };
    const combined: Doclet = fields;
    for (const list of ['params', 'properties'] as const) {
      const items = [primary[list], secondary[list]].find((each) => each?.length);
      if (items) combined[list] = items;
    }
    return adoptDoclet(deepCopy(combined), runtime);
  }

  return { Doclet: JsdocDoclet, combine };
}
