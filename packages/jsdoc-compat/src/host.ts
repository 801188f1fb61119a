import path from 'node:path';
import type { Doclet, Plugin, ReadHooks, TagRegistry } from '@docweave/doclets';
import { readText } from '@docweave/files';
import type { TemplateDefinition } from '@docweave/template-engine';
import { type HostSettings, createEnv } from './env.js';
import { HostedScope } from './loading/hosted-scope.js';
import { ModuleLoader } from './loading/module-loader.js';
import { toHtmlIn } from './modules/markdown.js';
import { type JsdocModules, moduleTable } from './modules/table.js';
import { deepCopy } from './modules/values.js';
import { BUILT_IN_PLUGINS } from './plugins/built-in.js';
import type { MarkdownPlugin } from './plugins/markdown.js';
import { publish } from './publishing/publish.js';
import { indexed, present } from './reading/doclet-list.js';
import { type JsdocPlugin, install, isJsdocPlugin } from './reading/install.js';
import type { Parser } from './reading/parser.js';
import type { Runtime } from './runtime.js';

/** Makes the JSDoc template and plugins of one build look like docweave's own. */
export class Host {
  readonly #settings: HostSettings;
  readonly #runtime: Runtime;
  readonly #scope: HostedScope;
  /** Each in the order of the configuration. `file` is absent for a built-in one. */
  readonly #plugins: { name: string; plugin: JsdocPlugin; file?: string }[] = [];
  #hasTemplate = false;
  /** The doclets as they were parsed. All others are copies that resolving made. */
  #parsed = new Set<Doclet>();

  /** All JSDoc plugins run as this one, since an event passes through all of them before the next begins. */
  readonly #asPlugin: Plugin = {
    apiVersion: 1,
    name: 'for JSDoc',
    read: ({ tags }) => this.#read(tags),
    transform: (doclets) => this.#finish(doclets),
  };

  constructor(settings: HostSettings) {
    this.#settings = settings;
    const runtime: Runtime = {
      env: createEnv(settings),
      module: (name) => loader.module(name) as JsdocModules[typeof name],
      require: (request) => loader.require(request) as never,
      resolve: (request) => loader.find(request, settings.cwd),
      run: (action) => this.#scope.run(action),
      report: settings.report,
    };
    const loader = new ModuleLoader(moduleTable(runtime));
    this.#runtime = runtime;
    this.#scope = new HostedScope(loader);
  }

  get #parser(): Parser {
    return this.#runtime.module('app').jsdoc.parser;
  }

  /** Whether the doclets go to something that does not render Markdown itself, as docweave's templates do. */
  get #wantsHtml(): boolean {
    return this.#hasTemplate || this.#runtime.env.opts.explain === true;
  }

  /** The plugin in a file. One that was not written for JSDoc is given back as it is. */
  async plugin(file: string, importIt: () => Promise<unknown>): Promise<unknown> {
    this.#offerReadme();
    const exported: unknown = await this.#scope.load(file, importIt);
    const { default: inner } = Object(exported) as { default?: unknown };
    const plugin = isJsdocPlugin(exported) ? exported : (inner ?? exported);
    if ('apiVersion' in Object(plugin) || (!isJsdocPlugin(plugin) && Object.keys(Object(plugin)).length > 0))
      return plugin;
    // A module that exports nothing does its work as it loads.
    this.#add(path.relative(this.#settings.cwd, file), Object(plugin) as JsdocPlugin, file);
    return this.#asPlugin;
  }

  builtInPlugin(name: string): Plugin | undefined {
    if (!Object.hasOwn(BUILT_IN_PLUGINS, name)) return undefined;
    this.#add(`plugins/${name}`, this.#runtime.module(`plugins/${name}`));
    return this.#asPlugin;
  }

  /** The template whose `publish` is in a file. */
  template(folder: string, file: string): TemplateDefinition {
    const { opts } = this.#runtime.env;
    const name = String(opts.template);
    this.#hasTemplate = true;
    return {
      apiVersion: 1,
      name,
      plugins: [this.#asPlugin],
      render: (context) => {
        this.#offerReadme();
        opts.template = folder;
        return publish(file, context, this.#scope, this.#runtime);
      },
    };
  }

  #add(name: string, plugin: JsdocPlugin, file?: string): void {
    this.#plugins.push({ name, plugin, file });
    // The next plugin may count on this one's tags as it loads.
    this.#scope.run(() => install(name, plugin, this.#parser, this.#runtime));
  }

  /** By the time that any plugin loads, JSDoc's `opts.readme` is no longer a path but HTML. */
  #offerReadme(): void {
    const { readme, config } = this.#settings;
    const { opts } = this.#runtime.env;
    if (!readme || opts.readme !== config.opts.readme) return;
    const text = readText(readme, config.opts.encoding, []) ?? '';
    opts.readme = /\.html?$/i.test(readme) ? text : toHtmlIn(this.#runtime)(text);
  }

  #read(tags: TagRegistry): ReadHooks {
    const isForeign = this.#hasTemplate || this.#plugins.some(({ file }) => file);
    const isNeeded = this.#plugins.some(({ name }) => name !== 'plugins/markdown' || this.#wantsHtml);
    const parsed = (doclets: Doclet[]): Doclet[] => {
      const all = this.#parser.complete(doclets);
      this.#parsed = new Set(all);
      return all;
    };
    if (!isNeeded) return this.#hasTemplate ? { locals: true, parsed } : {};
    const { env } = this.#runtime;
    return {
      locals: isForeign,
      files: () => this.#parser.begin(env.sourceFiles),
      file: (file) => this.#parser.hooksFor(file, tags),
      parsed,
    };
  }

  #finish(doclets: Doclet[]): void {
    if (this.#hasTemplate || this.#parser.listenerCount('processingComplete') > 0) {
      // Copies share values with their originals, and code written for JSDoc changes values in place.
      doclets.forEach(
        (doclet, i) => (doclets[i] = present(this.#parsed.has(doclet) ? doclet : deepCopy(doclet), this.#runtime)),
      );
      this.#parser.fireProcessingComplete(indexed(doclets));
    }
    const markdown = this.#plugins.find(({ name }) => name === 'plugins/markdown')?.plugin as
      MarkdownPlugin | undefined;
    if (markdown && !this.#wantsHtml && this.#plugins.length > 1) doclets.forEach(markdown.revert);
  }
}
