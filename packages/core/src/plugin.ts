import type { ResolvedConfig } from '@docweave/config';
import type { Diagnostic, Doclet, Param } from '@docweave/doclets';
import type { TagRegistry } from '@docweave/doclets/internal';
import { blame } from './failure.js';
import type { Run } from './run.js';

/** A block tag that a plugin adds or redefines. */
export interface PluginTag {
  name: string;
  synonyms?: string[];
  /** Whether text must or must not follow. By default it may. */
  text?: 'required' | 'none';
  /** It may have a `{type}`. */
  typed?: boolean;
  /** It may have a name before its description. */
  named?: boolean;
  /** Records the tag on its doclet, which has no longname yet. `value` holds the type, name and description. */
  apply?(doclet: Doclet, tag: { text: string; value: Param }): void;
}

/** What a plugin may use. */
export interface PluginContext {
  config: ResolvedConfig;
  report(diagnostic: Diagnostic): void;
}

/** Adds tags, or changes doclets. */
export interface Plugin {
  /** The version of this interface that the plugin was written for. */
  apiVersion: 1;
  name: string;
  tags?: PluginTag[];
  /** Changes the resolved doclets in place. Inherited copies share nested values: replace those, do not change them. */
  transform?(doclets: Doclet[], context: PluginContext): void;
}

/** Gives a plugin its types. Export the result as the default export of a module. */
export function definePlugin(plugin: Plugin): Plugin {
  return plugin;
}

function guarded({ name }: Plugin, action: () => void): void {
  try {
    action();
  } catch (error) {
    throw blame(error, 'plugin-failed', `The plugin ${name}`);
  }
}

export function defineTags(plugin: Plugin, registry: TagRegistry): void {
  for (const tag of plugin.tags ?? [])
    registry.define({
      ...tag,
      apply: (doclet, { text, value }) => guarded(plugin, () => tag.apply?.(doclet, { text, value })),
    });
}

export function transform(plugin: Plugin, doclets: Doclet[], { config, diagnostics }: Run): void {
  guarded(plugin, () => plugin.transform?.(doclets, { config, report: (diagnostic) => diagnostics.push(diagnostic) }));
}
