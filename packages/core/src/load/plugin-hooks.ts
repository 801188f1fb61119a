import type { Doclet, FileHooks, ReadHooks } from '@docweave/doclets';
import { blame } from '../failure.js';
import type { Plugin, PluginContext } from '../plugin.js';

/** The hooks of all plugins of a build, each called in the order of the plugins. */
export interface PluginHooks {
  hasPlugins: boolean;
  locals: boolean;
  /** Whether any plugin has code that runs while a file is parsed. */
  joinsParsing: boolean;
  files(paths: string[]): string[];
  file(path: string): FileHooks | undefined;
  parsed?(doclets: Doclet[]): Doclet[];
  transform(doclets: Doclet[]): void;
}

/** The same object, but what its methods throw is blamed on a plugin. */
function blaming<Hooks extends object>(plugin: string, hooks: Hooks): Hooks {
  return new Proxy(hooks, {
    get(_, key) {
      const value: unknown = Reflect.get(hooks, key);
      if (typeof value !== 'function') return value;
      return (...args: unknown[]): unknown => {
        try {
          return value.apply(hooks, args);
        } catch (error) {
          throw blame(error, 'plugin-failed', `The plugin ${plugin}`);
        }
      };
    },
  });
}

function chain(all: readonly FileHooks[]): FileHooks {
  return {
    source: (text) => all.reduce((changed, hooks) => hooks.source?.(changed) ?? changed, text),
    comments: (found) => all.reduce((changed, hooks) => hooks.comments?.(changed) ?? changed, found),
    comment: (found, meta) =>
      all.reduce((text, hooks) => text && (hooks.comment?.({ ...found, text }, meta) ?? text), found.text),
    symbol: (comment, meta, node) => all.reduce((text, hooks) => hooks.symbol?.(text, meta, node) ?? text, comment),
    doclet: (doclet) => all.every((hooks) => hooks.doclet?.(doclet) !== false),
    symbols: () => all.flatMap((hooks) => hooks.symbols?.() ?? []),
    done: () => all.forEach((hooks) => hooks.done?.()),
  };
}

function start(plugin: Plugin, context: PluginContext): { name: string; hooks: ReadHooks } {
  for (const tag of plugin.tags ?? []) {
    const guarded = blaming(plugin.name, tag);
    context.tags.define({ ...tag, apply: (doclet, { text, value }) => guarded.apply?.(doclet, { text, value }) });
  }
  return { name: plugin.name, hooks: blaming(plugin.name, plugin.read?.(context) ?? {}) };
}

/** Defines the plugins' tags and gathers their hooks. */
export function startPlugins(given: readonly Plugin[], context: PluginContext): PluginHooks {
  const plugins = given.map((plugin) => blaming(plugin.name, plugin));
  const readers = plugins.map((plugin) => start(plugin, context));
  const perFile = readers.filter(({ hooks }) => hooks.file);
  const afterParse = readers.filter(({ hooks }) => hooks.parsed);
  return {
    hasPlugins: plugins.length > 0,
    locals: readers.some(({ hooks }) => hooks.locals),
    joinsParsing: perFile.length > 0 || plugins.some(({ tags }) => tags),
    files: (paths) => readers.reduce((changed, { hooks }) => hooks.files?.(changed) ?? changed, [...paths]),
    file: (path) =>
      perFile.length ? chain(perFile.map(({ name, hooks }) => blaming(name, hooks.file?.(path) ?? {}))) : undefined,
    ...(afterParse.length > 0 && {
      parsed: (doclets) => afterParse.reduce((changed, { hooks }) => hooks.parsed?.(changed) ?? changed, doclets),
    }),
    transform: (doclets) => plugins.forEach((plugin) => plugin.transform?.(doclets, context)),
  };
}
