import Module, { createRequire, isBuiltin } from 'node:module';
import path from 'node:path';
import { OWN_FOLDER } from '../env.js';
import { asPath, pathModule } from '../package-option.js';

/** The parts of a CommonJS module that `require.extensions` hooks have always relied on. */
interface LoadableModule extends NodeJS.Module {
  load(file: string): void;
  _compile(source: string, file: string, format?: string): unknown;
  hostedRequire?: NodeJS.Require;
}

/** Makers of JSDoc's modules, by the name after `jsdoc/`. */
export type ModuleTable = Readonly<Record<string, () => unknown>>;

/** What an install of JSDoc puts within reach of a template that never declared it. */
export const SUPPLIED: ReadonlyMap<string, string> = new Map([
  ...`@babel/parser @jsdoc/salty bluebird catharsis escape-string-regexp js2xmlparser klaw lodash markdown-it
    markdown-it-anchor marked mkdirp strip-json-comments underscore`
    .split(/\s+/)
    .map((name) => [name, name] as const),
  ['graceful-fs', 'node:fs'],
  ['taffydb', '@jsdoc/salty'],
]);

const OWN_FILE = path.join(OWN_FOLDER, 'package.json');
const JSDOC_MODULE = /^(?:.*\/lib\/jsdoc\/|.*\/node_modules\/jsdoc\/(?=plugins\/)|jsdoc\/)(.+?)(?:\.js)?$/;
const STARTS_STRICT = /^\s*(['"])use strict\1/;

export const usesImports = (source: string): boolean =>
  /^(import\s+[\w{*'"]|export\s+(default|const|let|var|function|class|async|[{*]))/m.test(source) &&
  !/^\s*(module\.exports|exports\.\w+)\s*=/m.test(source);

/**
 * Puts our `require` in place of Node's, on the first line so that line numbers hold. As under JSDoc's loader, a
 * 'use strict' that follows a comment then has no effect, and published templates depend on that.
 */
const withHostedRequire = (source: string): string =>
  `${STARTS_STRICT.test(source) ? "'use strict';" : ''}require = module.hostedRequire;${source.replace(/^#!/, '//')}`;

/** Loads one build's hosted CommonJS code, with a cache of its own and with JSDoc's modules at hand. */
export class ModuleLoader {
  readonly #cache: NodeJS.Dict<NodeJS.Module> = Object.create(null) as NodeJS.Dict<NodeJS.Module>;
  readonly #made = new Map<string, unknown>();
  readonly #path = pathModule();
  /** `require`, as if called from this package. */
  readonly require: NodeJS.Require;

  constructor(readonly table: ModuleTable) {
    this.require = this.requireFrom(OWN_FILE);
  }

  module(name: string): unknown {
    if (!this.#made.has(name)) this.#made.set(name, this.table[name]?.());
    return this.#made.get(name);
  }

  /** The name in the table that a request stands for, if any. */
  nameOf(request: string): string | undefined {
    const name = JSDOC_MODULE.exec(request.replaceAll('\\', '/'))?.[1];
    return name !== undefined && Object.hasOwn(this.table, name) ? name : undefined;
  }

  #resolve(native: NodeJS.Require, request: string, options?: { paths?: string[] }): string {
    const name = this.nameOf(request);
    if (name) return path.join(OWN_FOLDER, 'lib/jsdoc', `${name}.js`);
    try {
      return native.resolve(request, options);
    } catch (error) {
      const [, library = '', rest = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)/.exec(request) ?? [];
      const supplied = SUPPLIED.get(library);
      if (supplied) return createRequire(OWN_FILE).resolve(supplied + rest);
      if (library !== 'jsdoc') throw error;
      throw Object.assign(new Error(`It requires "${request}", which is not one of JSDoc's modules.`), {
        code: 'MODULE_NOT_FOUND',
        hint: 'To use the files of JSDoc’s own template, keep jsdoc installed.',
      });
    }
  }

  /** The file that code in a folder would get for a request, if any. */
  find(request: string, folder: string): string | undefined {
    try {
      return this.#resolve(createRequire(path.join(folder, 'index.js')), request);
    } catch {
      return undefined;
    }
  }

  /** The `require` of a file. */
  requireFrom(file: string, parent?: NodeJS.Module): NodeJS.Require {
    const native = createRequire(file);
    const resolve = (request: string, options?: { paths?: string[] }): string =>
      this.#resolve(native, asPath(request), options);
    const hosted = (request: string): unknown => {
      const target = resolve(request);
      const name = this.nameOf(asPath(request)) ?? (/node_modules/.test(target) ? this.nameOf(target) : undefined);
      if (name) return this.module(name);
      if (/^(node:)?path$/.test(target)) return this.#path;
      // A native addon cannot be loaded twice.
      return isBuiltin(target) || target.endsWith('.node') ? native(target) : this.#load(target, parent);
    };
    return Object.assign(hosted, native, { cache: this.#cache, resolve: Object.assign(resolve, native.resolve) });
  }

  #load(file: string, parent: NodeJS.Module | undefined): unknown {
    const cached = this.#cache[file];
    if (cached) return cached.exports;
    const module = new Module(file, parent) as LoadableModule;
    module.require = module.hostedRequire = this.requireFrom(file, module);
    module._compile = (source, name, format) => {
      const isCommonJs = format === 'commonjs' || (format !== 'module' && !usesImports(source));
      const { _compile: compile } = Module.prototype as LoadableModule;
      return compile.call(module, isCommonJs ? withHostedRequire(source) : source, name, format);
    };
    this.#cache[file] = module;
    try {
      module.load(file);
    } catch (error) {
      Reflect.deleteProperty(this.#cache, file);
      throw error;
    }
    return module.exports;
  }
}
