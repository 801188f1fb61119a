import { checkApiVersion } from './api-version.js';
import { BUILT_IN_PLUGINS } from './built-in-plugins.js';
import { Failure, blame } from './failure.js';
import { hostOf } from './jsdoc-host.js';
import { candidatePaths, importDefault, moduleAt } from './locate.js';
import type { Plugin } from './plugin.js';
import type { Run } from './run.js';

/** The plugin of a name, or nothing where the JSDoc host has taken it on. */
async function find(name: string, run: Run): Promise<unknown> {
  const shortName = /^plugins\/(\w+)$/.exec(name.replace(/^(.*node_modules\/)?jsdoc\/|\.js$/g, ''))?.[1];
  const own = candidatePaths(name, run).map(moduleAt).find(Boolean);
  const file = own && !/node_modules[/\\]jsdoc[/\\]/.test(own) ? own : undefined;
  if (file) return (await hostOf(run)).adopt(() => importDefault(file), file);
  const builtIn = BUILT_IN_PLUGINS.find((plugin) => plugin.name === shortName);
  if (builtIn) return builtIn;
  if (shortName && (await hostOf(run)).adoptBuiltIn(shortName)) return undefined;
  const hint = 'Name a file, an installed package, or a built-in plugin such as plugins/markdown.';
  throw new Failure({
    code: 'plugin-not-found',
    message: `Cannot find the plugin "${name}".`,
    hint,
    file: run.configFile,
  });
}

/**
 * Loads the configured plugins, in order.
 * @param wantsHtml - Whether the doclets go to something that does not render Markdown itself, as templates do.
 */
export async function loadPlugins(run: Run, wantsHtml: boolean): Promise<Plugin[]> {
  const plugins: Plugin[] = [];
  for (const entry of run.config.plugins) {
    const name = typeof entry === 'string' ? entry : 'An entry of "plugins"';
    const plugin =
      typeof entry === 'string'
        ? await find(entry, run).catch((error: unknown) =>
            Promise.reject(blame(error, 'plugin-failed', `Loading the plugin ${name}`)),
          )
        : entry;
    if (plugin === undefined) continue;
    checkApiVersion(plugin, 'plugin', name);
    plugins.push(plugin as Plugin);
  }
  return plugins.filter((plugin) => wantsHtml || plugin.name !== 'markdown' || !BUILT_IN_PLUGINS.includes(plugin));
}
