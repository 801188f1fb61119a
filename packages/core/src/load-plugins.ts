import { BUILT_IN_PLUGINS } from './built-in-plugins.js';
import { Failure, blame } from './failure.js';
import { checkApiVersion } from './load-template.js';
import { candidatePaths, importDefault, moduleAt } from './locate.js';
import type { Plugin } from './plugin.js';
import type { Run } from './run.js';

async function find(name: string, run: Run): Promise<unknown> {
  const builtIn = BUILT_IN_PLUGINS.find(
    (plugin) => name.replace(/^(.*node_modules\/)?jsdoc\/|\.js$/g, '') === `plugins/${plugin.name}`,
  );
  if (builtIn) return builtIn;
  const file = candidatePaths(name, run).map(moduleAt).find(Boolean);
  if (file) return importDefault(file);
  const hint = `Name a file, an installed package, or one of: ${BUILT_IN_PLUGINS.map((plugin) => `plugins/${plugin.name}`).join(', ')}.`;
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
    checkApiVersion(plugin, 'plugin', name);
    plugins.push(plugin as Plugin);
  }
  return plugins.filter((plugin) => wantsHtml || plugin.name !== 'markdown' || !BUILT_IN_PLUGINS.includes(plugin));
}
