import fs from 'node:fs';
import path from 'node:path';
import { isToolkitTemplate } from '@docweave/config';
import type { HostSettings, JsdocHost } from '@docweave/jsdoc-compat';
import type { TemplateDefinition } from '@docweave/template-engine';
import type { Plugin } from '../plugin.js';
import { importDefault } from './locate.js';

/** Loads what was written for JSDoc or JsDoc Toolkit as a template or plugin like any other. */
export interface Adapters {
  /** The template in a folder, if it is one of theirs. */
  template(folder: string): Promise<TemplateDefinition | undefined>;
  /** The plugin in a file, whichever tool it was written for. */
  plugin(file: string): Promise<unknown>;
  /** One of the plugins that JSDoc names `plugins/<name>`. */
  builtInPlugin(name: string): Promise<Plugin | undefined>;
}

/** Makes the adapters of one build. Its JSDoc template and plugins share a host, as they share JSDoc's modules. */
export function createAdapters(settings: HostSettings): Adapters {
  let host: Promise<JsdocHost> | undefined;
  // A build with no foreign code loads neither host.
  const jsdoc = (): Promise<JsdocHost> =>
    (host ??= import('@docweave/jsdoc-compat').then(({ createHost }) => createHost(settings)));
  return {
    async template(folder) {
      if (isToolkitTemplate(folder)) return (await import('@docweave/template-jsplate')).hostToolkit(folder);
      const entry = ['publish.js', 'publish.cjs', 'publish.mjs', 'publish/index.js'].find((name) =>
        fs.existsSync(path.join(folder, name)),
      );
      return entry ? (await jsdoc()).template(folder, fs.realpathSync(path.join(folder, entry))) : undefined;
    },
    plugin: async (file) => (await jsdoc()).plugin(file, () => importDefault(file)),
    builtInPlugin: async (name) => (await jsdoc()).builtInPlugin(name),
  };
}
