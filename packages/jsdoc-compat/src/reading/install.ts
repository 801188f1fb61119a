import type { Dictionary } from '../modules/tags/dictionary.js';
import type { Runtime } from '../runtime.js';
import type { Parser } from './parser.js';
import type { NodeVisitor } from './visitor.js';

/** A plugin written for JSDoc. */
export interface JsdocPlugin {
  handlers?: Record<string, (event: never) => void>;
  defineTags?(dictionary: Dictionary): void;
  astNodeVisitor?: NodeVisitor;
}

export const isJsdocPlugin = (exported: unknown): exported is JsdocPlugin =>
  ['handlers', 'defineTags', 'astNodeVisitor'].some((key) => key in Object(exported));

/** Marks what a function throws with the name of the plugin that it belongs to. */
function signed<Args extends unknown[]>(plugin: string, action: (...args: Args) => void): (...args: Args) => void {
  return function (this: unknown, ...args) {
    try {
      action.apply(this, args);
    } catch (thrown) {
      const error = (typeof thrown === 'object' && thrown ? thrown : new Error(String(thrown))) as { plugin?: string };
      error.plugin ??= plugin;
      throw error;
    }
  };
}

/** Connects a plugin to a parser and to the dictionary. */
export function install(name: string, plugin: JsdocPlugin, parser: Parser, { module }: Runtime): void {
  const { handlers = {}, astNodeVisitor: visitor } = plugin;
  for (const [event, handler] of Object.entries(handlers))
    parser.on(event, signed(name, handler as (event: unknown) => void));
  signed(name, () => plugin.defineTags?.(module('tag/dictionary')))();
  if (visitor) parser.addAstNodeVisitor({ ...visitor, visitNode: signed(name, visitor.visitNode.bind(visitor)) });
}
