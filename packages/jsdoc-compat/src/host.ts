import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import type { Doclet } from '@docweave/doclets';
import { TagRegistry } from '@docweave/doclets/internal';
import type { ParseHooks } from '@docweave/parser/internal';
import { type MarkdownStyle, type Project, createMarkdown } from '@docweave/template-engine';
import { BUILT_IN_PLUGINS } from './built-in-plugins.js';
import { IndexedCollection } from './collection.js';
import { type Env, type HostSettings, createEnv } from './env.js';
import { ModuleScope } from './module-scope.js';
import { deepCopy, moduleTable } from './modules/table.js';
import { RootTutorial } from './modules/tutorial.js';
import { type JsdocPlugin, PluginEvents } from './plugin-events.js';

type Publish = (data: unknown, opts: unknown, tutorials: unknown) => unknown;

const usesImports = (file: string): boolean => /^(import|export)\s/m.test(fs.readFileSync(file, 'utf8'));

/** Runs JSDoc's plugins and template for one build. */
export class Host {
  readonly #env: Env;
  readonly #scope: ModuleScope;
  readonly #events = new PluginEvents();
  #registry = new TagRegistry();
  #collection = new IndexedCollection([]);
  #project?: Project;

  constructor(settings: HostSettings) {
    this.#env = createEnv(settings);
    this.#scope = new ModuleScope(
      moduleTable({
        env: this.#env,
        report: settings.report,
        registry: () => this.#registry,
        prepare: this.#prepare,
        find: (data, query) => this.#collection.find(data, query),
        resolve: (name) => (name.startsWith('module:') ? this.#project?.index.resolve(name) : undefined),
      }),
    );
  }

  readonly #prepare = (doclet: Doclet): Doclet => {
    const { Doclet: DocletClass } = this.#scope.module('jsdoc/doclet') as { Doclet: { prototype: object } };
    return Object.setPrototypeOf(doclet, DocletClass.prototype) as Doclet;
  };

  /** CommonJS is required rather than imported, because only its cache can be cleared for the next build. */
  async #load(file: string, importIt: () => Promise<unknown>): Promise<unknown> {
    if (!usesImports(file)) return createRequire(file)(file);
    if (/from\s*['"](jsdoc\/|taffydb|@jsdoc\/salty|underscore|\.)/.test(fs.readFileSync(file, 'utf8')))
      this.#scope.allowImports();
    return importIt();
  }

  async adopt(importIt: () => Promise<unknown>, file: string): Promise<unknown> {
    const plugin = (await this.#scope.runAsync(() => this.#load(file, importIt))) as JsdocPlugin | undefined;
    if (!plugin?.handlers && !plugin?.defineTags && !plugin?.astNodeVisitor) return plugin ?? {};
    this.#events.plugins.push({ name: path.relative(this.#env.pwd, file), plugin });
    return undefined;
  }

  adoptBuiltIn(name: string): boolean {
    const plugin = BUILT_IN_PLUGINS.get(name);
    if (plugin) this.#events.plugins.push({ name: `plugins/${name}`, plugin });
    return plugin !== undefined;
  }

  parse<T extends { doclets: Doclet[] }>(tags: TagRegistry, parseOne: (file: string, hooks?: ParseHooks) => T): T[] {
    const events = this.#events;
    this.#registry = tags;
    if (events.plugins.length === 0) return this.#env.sourceFiles.map((file) => parseOne(file));
    return this.#scope.run(() => {
      events.each((plugin) => plugin.defineTags?.(this.#scope.module('jsdoc/tag/dictionary')));
      const { sourcefiles } = events.emit('parseBegin', { sourcefiles: [...this.#env.sourceFiles] });
      const files = sourcefiles.map((filename) => {
        events.emit('fileBegin', { filename });
        const file = parseOne(filename, events.hooksFor(filename, this.#prepare));
        events.emit('fileComplete', { filename });
        return file;
      });

      // Handlers add to the list and remove from it. Each doclet goes back to its file, and new ones to the last.
      const homes = new Map(files.flatMap((file) => file.doclets.map((doclet) => [doclet, file] as const)));
      const { doclets } = events.emit('parseComplete', {
        sourcefiles,
        doclets: files.flatMap((file) => file.doclets.splice(0)),
      });
      for (const doclet of doclets) (homes.get(doclet) ?? files.at(-1))?.doclets.push(doclet);
      return files;
    });
  }

  finish(doclets: Doclet[]): void {
    if (!this.#events.plugins.some(({ plugin }) => plugin.handlers?.processingComplete)) return;
    // Inherited copies share values with their originals, and JSDoc's plugins change values in place.
    doclets.forEach((doclet, i) => (doclets[i] = this.#prepare(deepCopy(doclet))));
    this.#scope.run(() => this.#events.emit('processingComplete', { doclets }));
  }

  async publish(folder: string, doclets: readonly Doclet[], project: Project): Promise<void> {
    const { opts, conf, pwd } = this.#env;
    const toHtml = createMarkdown(conf.markdown as MarkdownStyle);
    const { readme } = project;
    Object.assign(opts, {
      template: folder,
      readme: readme && (readme.format === 'html' ? readme.text : toHtml(readme.text)),
    });
    if (opts.destination !== 'console') fs.mkdirSync(path.resolve(pwd, String(opts.destination)), { recursive: true });
    this.#project = project;
    this.#collection = new IndexedCollection(
      doclets.map((doclet) => deepCopy(doclet.unexported ? { ...doclet, access: 'private' } : doclet)),
    );

    const file =
      ['publish.js', 'publish.cjs', 'publish.mjs']
        .map((name) => path.join(folder, name))
        .find((each) => fs.existsSync(each)) ?? '';
    await this.#scope.runAsync(async () => {
      const exported = (await this.#load(file, () => import(`${pathToFileURL(file).href}?${performance.now()}`))) as {
        publish?: Publish;
        default?: { publish?: Publish };
      };
      const publish = exported.publish ?? exported.default?.publish;
      if (!publish)
        throw Object.assign(new Error(`${path.basename(file)} exports no publish function.`), {
          hint: 'Write exports.publish = function (data, opts, tutorials) { … }.',
        });
      await publish(this.#collection.data, opts, new RootTutorial(project.guides, toHtml));
      // Some templates start their last pages without waiting for them.
      await setImmediate();
    });
  }

  dispose(): void {
    this.#scope.dispose();
  }
}
