import Module, { createRequire } from 'node:module';

interface Loader {
  _load(request: string, parent: unknown, isMain: boolean): unknown;
  _cache: Record<string, unknown>;
}

/** Makers of the modules that hosted code may require, by name. */
export type ModuleTable = Readonly<Record<string, () => unknown>>;

const loader = Module as unknown as Loader;
const UNDECLARED = /^(taffydb|@jsdoc\/salty|underscore)$/;

/** Answers `import 'jsdoc/…'` with a module that requires it, which brings the request to the patched loader. */
const IMPORT_HOOKS = `let names;
export const initialize = (data) => void (names = data);
export const resolve = (specifier, context, next) => {
  const name = specifier.replace(/\\.js$/, '');
  if (!Object.hasOwn(names, name) || !context.parentURL?.startsWith('file:')) return next(specifier, context);
  const source = 'import { createRequire } from "node:module"; const all = createRequire(' + JSON.stringify(context.parentURL) + ')(' + JSON.stringify(name) + '); export default all;'
    + names[name].map((key, i) => 'const e' + i + ' = all.' + key + '; export { e' + i + ' as ' + key + ' };').join('');
  return { url: 'data:text/javascript,' + encodeURIComponent(source), shortCircuit: true };
};`;

/**
 * Gives hosted code JSDoc's modules and its global `env`, only while that code runs. Node's loader is patched for
 * that time, because every file that a template loads must get them too.
 */
export class ModuleScope {
  readonly #table: ModuleTable;
  readonly #made = new Map<string, unknown>();
  readonly #loadedBefore = new Set(Object.keys(loader._cache));

  constructor(table: ModuleTable) {
    this.#table = table;
  }

  module(name: string): unknown {
    const make = Object.hasOwn(this.#table, name) ? this.#table[name] : undefined;
    if (!make)
      throw Object.assign(new Error(`It requires "${name}", which docweave does not provide.`), {
        code: 'MODULE_NOT_FOUND',
        hint: 'docs/plugins.md lists the JSDoc modules that it has.',
      });
    if (!this.#made.has(name)) this.#made.set(name, make());
    return this.#made.get(name);
  }

  #enter(): () => void {
    const { _load: load } = loader;
    const outerEnv = Object.getOwnPropertyDescriptor(globalThis, 'env');
    Object.assign(globalThis, { env: this.module('jsdoc/env') });
    loader._load = (request, parent, isMain) => {
      if (request.startsWith('jsdoc/')) return this.module(request.replace(/^jsdoc\/lib\/|\.js$/g, ''));
      try {
        return load.call(loader, request, parent, isMain);
      } catch (error) {
        if (!UNDECLARED.test(request) || (error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
        return this.module(request);
      }
    };
    return () => {
      loader._load = load;
      if (outerEnv) Object.defineProperty(globalThis, 'env', outerEnv);
      else Reflect.deleteProperty(globalThis, 'env');
    };
  }

  run<T>(action: () => T): T {
    const leave = this.#enter();
    try {
      return action();
    } finally {
      leave();
    }
  }

  async runAsync<T>(action: () => T | Promise<T>): Promise<T> {
    const leave = this.#enter();
    try {
      return await action();
    } finally {
      leave();
    }
  }

  /** Lets ES modules import what CommonJS requires. The hooks cost a thread, so they are only for code that needs them. */
  allowImports(): void {
    const exportsOf = (name: string): string[] =>
      Object.keys(Object(this.module(name))).filter((key) => /^[a-z_]\w*$/i.test(key) && key !== 'default');
    const data = Object.fromEntries(Object.keys(this.#table).map((name) => [name, exportsOf(name)]));
    Module.register(`data:text/javascript,${encodeURIComponent(IMPORT_HOOKS)}`, { data });
  }

  dispose(): void {
    // A native addon cannot be loaded twice.
    for (const file of Object.keys(loader._cache))
      if (!this.#loadedBefore.has(file) && !file.endsWith('.node')) Reflect.deleteProperty(loader._cache, file);
  }
}

export const requireOwn = (name: string): unknown => createRequire(import.meta.url)(name);
