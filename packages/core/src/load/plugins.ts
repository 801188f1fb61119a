import type { Adapters } from './adapters.js';
import { checkApiVersion } from './api-version.js';
import { Failure, blame } from '../failure.js';
import { type Home, candidatePaths, moduleAt } from './locate.js';
import type { Plugin } from '../plugin.js';

async function find(name: string, home: Home, adapters: Adapters): Promise<unknown> {
  const shortName = /^plugins\/(\w+)$/.exec(name.replace(/^(.*node_modules\/)?jsdoc\/|^\.\/|\.js$/g, ''))?.[1];
  const file = candidatePaths(name, home).map(moduleAt).find(Boolean);
  if (file && !/node_modules[/\\]jsdoc[/\\]plugins[/\\]/.test(file)) return adapters.plugin(file);
  const builtIn = shortName && (await adapters.builtInPlugin(shortName));
  if (builtIn) return builtIn;
  throw new Failure({
    code: 'plugin-not-found',
    message: `Cannot find the plugin "${name}".`,
    hint: 'Name a file, an installed package, or a built-in plugin such as plugins/markdown.',
    file: home.configFile,
  });
}

/** Loads the configured plugins, in order. */
export async function loadPlugins(
  entries: readonly (string | object)[],
  home: Home,
  adapters: Adapters,
): Promise<Plugin[]> {
  const plugins: Plugin[] = [];
  for (const entry of [...entries]) {
    const name = typeof entry === 'string' ? entry : 'An entry of "plugins"';
    const plugin =
      typeof entry === 'string'
        ? await find(entry, home, adapters).catch((error: unknown) =>
            Promise.reject(blame(error, 'plugin-failed', `Loading the plugin ${name}`)),
          )
        : entry;
    checkApiVersion(plugin, 'plugin', name);
    plugins.push(plugin as Plugin);
  }
  return plugins;
}
