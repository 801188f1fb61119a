import type { ResolvedConfig } from '@docweave/config';
import type * as Doclets from '@docweave/doclets';

export type { PluginTag } from '@docweave/doclets';

/** What a plugin may use. */
export type PluginContext = Doclets.PluginContext<ResolvedConfig>;

/** Adds tags, takes part in reading, or changes doclets. */
export type Plugin = Doclets.Plugin<ResolvedConfig>;

/** Gives a plugin its types. Export the result as the default export of a module. */
export function definePlugin(plugin: Plugin): Plugin {
  return plugin;
}
