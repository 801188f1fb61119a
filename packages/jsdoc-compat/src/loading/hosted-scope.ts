import fs from 'node:fs';
import Module from 'node:module';
import { type ModuleLoader, SUPPLIED, usesImports } from './module-loader.js';

interface NodeLoader {
  _load(request: string, parent: unknown, isMain: boolean): unknown;
}

/** Answers `import 'jsdoc/…'` with a module that requires it, which brings the request to the patched loader. */
const IMPORT_HOOKS = `let names, build;
export const initialize = (data) => void ({ names, build } = data);
export async function resolve(specifier, context, next) {
  const name = specifier.replace(/^jsdoc\\/lib\\/|\\.js$/g, '');
  if (!Object.hasOwn(names, name) || !context.parentURL?.startsWith('file:')) return next(specifier, context);
  const installed = name.startsWith('jsdoc/') ? undefined : await next(specifier, context).catch(() => undefined);
  const source = [
    'import { createRequire } from "node:module"; // ' + build,
    'const all = createRequire(' + JSON.stringify(context.parentURL) + ')(' + JSON.stringify(name) + ');',
    'export default all;',
    ...names[name].map((key, i) => 'const e' + i + ' = all.' + key + '; export { e' + i + ' as ' + key + ' };'),
  ].join('\\n');
  return installed ?? { url: 'data:text/javascript,' + encodeURIComponent(source), shortCircuit: true };
}`;

const GLOBALS = ['env', 'app'];

/** Gives hosted code what JSDoc gives it outside of `require`, only while that code runs. */
export class HostedScope {
  #hostsImports = false;

  constructor(readonly loader: ModuleLoader) {}

  /** Loads a plugin or template. `importIt` serves where it is an ES module. */
  async load(file: string, importIt: () => Promise<unknown>): Promise<unknown> {
    const source = fs.readFileSync(file, 'utf8');
    if (!usesImports(source)) return this.run(() => this.loader.require(file));
    const wanted = [...SUPPLIED.keys()].filter((name) => source.includes(name));
    this.#hostsImports = true;
    // The hooks cost a thread, so they are only for code that may need them.
    if (wanted.length || /from\s*['"](jsdoc\/|\.)/.test(source)) this.#hookImports(wanted);
    return this.runAsync(importIt);
  }

  #hookImports(libraries: readonly string[]): void {
    const exportsOf = (name: string): string[] =>
      Object.keys(Object(this.loader.require(name))).filter((key) => /^[a-z_]\w*$/i.test(key) && key !== 'default');
    const modules = Object.keys(this.loader.table).map((name) => `jsdoc/${name}`);
    const all = [...modules, ...libraries, 'taffydb', '@jsdoc/salty', 'underscore'];
    const data = { names: Object.fromEntries(all.map((name) => [name, exportsOf(name)])), build: performance.now() };
    Module.register(`data:text/javascript,${encodeURIComponent(IMPORT_HOOKS)}`, { data });
  }

  /** What an ES module requires or imports does not pass through our loader, so Node's is patched for it. */
  #patchNode(): () => void {
    const node = Module as unknown as NodeLoader;
    const { _load: load } = node;
    node._load = (request, parent, isMain) => {
      if (request.startsWith('jsdoc/') && this.loader.nameOf(request)) return this.loader.require(request);
      try {
        return load.call(node, request, parent, isMain);
      } catch (error) {
        if (!SUPPLIED.has(request) || (error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
        return this.loader.require(request);
      }
    };
    return () => void (node._load = load);
  }

  #enter(): () => void {
    const globals = globalThis as Record<string, unknown>;
    if (globals.env === this.loader.module('env')) return () => undefined;
    const outer = GLOBALS.map((name) => globals[name]);
    for (const name of GLOBALS) globals[name] = this.loader.module(name);
    const unpatch = this.#hostsImports ? this.#patchNode() : undefined;
    return () => {
      unpatch?.();
      GLOBALS.forEach((name, i) => (globals[name] = outer[i]));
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
}
