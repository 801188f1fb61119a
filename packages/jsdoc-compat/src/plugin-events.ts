import path from 'node:path';
import type { Doclet, Meta } from '@docweave/doclets';
import type { ParseHooks, SyntaxNode } from '@docweave/parser/internal';

/** What a handler gets. Handlers answer by changing it. */
export type PluginEvent = Record<string, unknown> & {
  preventDefault?: boolean;
  defaultPrevented?: boolean;
  stopPropagation?: boolean;
};

/** A plugin written for JSDoc. */
export interface JsdocPlugin {
  handlers?: Record<string, ((event: never) => void) | undefined>;
  defineTags?(dictionary: unknown): void;
  astNodeVisitor?: { visitNode(node: SyntaxNode, event: PluginEvent, parser: unknown, file: string): void };
}

const isPrevented = (event: PluginEvent): boolean => Boolean(event.preventDefault || event.defaultPrevented);

/** Sends JSDoc's events to plugins, in the order in which they were added. */
export class PluginEvents {
  readonly plugins: { name: string; plugin: JsdocPlugin }[] = [];

  /** Calls each plugin until one stops the event. An error is marked with the plugin that threw it. */
  each(call: (plugin: JsdocPlugin) => void, event: PluginEvent = {}): void {
    for (const { name, plugin } of this.plugins) {
      try {
        call(plugin);
      } catch (error) {
        throw Object.assign(Object(error) as object, { plugin: name });
      }
      if (event.stopPropagation) break;
    }
  }

  emit<Event extends PluginEvent>(name: string, event: Event): Event {
    this.each((plugin) => plugin.handlers?.[name]?.call(this, event as never), event);
    return event;
  }

  /** The hooks that turn the reading of one file into events. */
  hooksFor(filename: string, prepare: (doclet: Doclet) => Doclet): ParseHooks {
    const unvisited = new Set<SyntaxNode>();
    const nodeAt = new Map<number | undefined, SyntaxNode>();
    const visit = (node: SyntaxNode, event: PluginEvent): void => {
      if (unvisited.delete(node))
        this.each((plugin) => plugin.astNodeVisitor?.visitNode(node, event, this, filename), event);
      event.stopPropagation = false;
    };
    const placeOf = ({ lineno, columnno, range }: Meta): PluginEvent => ({ filename, lineno, columnno, range });

    return {
      source: (source) => String(this.emit('beforeParse', { filename, source }).source),
      tree(program, childrenOf) {
        const stack = [program];
        for (let node; (node = stack.pop());) {
          unvisited.add(Object.assign(node, { range: [node.start, node.end] }));
          for (const child of childrenOf(node).reverse())
            stack.push(Object.defineProperty(child, 'parent', { value: node, configurable: true }));
        }
      },
      comment: (comment, meta) => {
        const event = this.emit('jsdocCommentFound', { ...placeOf(meta), comment });
        return isPrevented(event) ? undefined : event.comment;
      },
      symbol: (comment, meta, node) => {
        const code = Object.defineProperty(meta.code, 'node', { value: node });
        const event = {
          ...placeOf(meta),
          id: code.id,
          comment: comment || '@undocumented',
          astnode: node,
          code,
          event: 'symbolFound',
        };
        nodeAt.set(node.start, node);
        visit(node, event);
        if (isPrevented(event) || isPrevented(this.emit('symbolFound', event))) return undefined;
        return event.comment === '@undocumented' ? '' : event.comment;
      },
      doclet: (doclet) => {
        if (doclet.meta)
          Object.defineProperty(doclet.meta.code, 'node', {
            value: nodeAt.get(doclet.meta.range?.[0]),
            configurable: true,
          });
        return !isPrevented(this.emit('newDoclet', { doclet: prepare(doclet) }));
      },
      extraSymbols: () =>
        [...(this.plugins.some(({ plugin }) => plugin.astNodeVisitor) ? unvisited : [])].flatMap((node) => {
          const event: PluginEvent = {};
          visit(node, event);
          const { name = path.basename(filename) } = Object(event.code) as { name?: string };
          return typeof event.comment === 'string' && !isPrevented(event)
            ? [{ comment: event.comment, name, node }]
            : [];
        }),
    };
  }
}
