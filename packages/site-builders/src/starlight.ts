import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { type SiteOptions, resolveOptions } from './options.js';
import { Reference } from './reference.js';

interface Integration {
  name: string;
  hooks: {
    'astro:config:setup'(context: { addWatchFile(file: string): void }): void;
    'astro:server:setup'(): Promise<void>;
    'astro:server:done'(): Promise<void>;
  };
}

/** What the plugin uses of what Starlight gives it. */
interface Setup {
  config: { sidebar?: unknown[] };
  astroConfig: { srcDir: URL };
  command: string;
  logger: { warn(text: string): void };
  updateConfig(config: { sidebar?: unknown[] }): void;
  addIntegration(integration: Integration): void;
}

/** The plugin for Starlight's `plugins`. */
export function docweaveStarlight(options: SiteOptions = {}): {
  name: string;
  hooks: { 'config:setup'(setup: Setup): Promise<void> };
} {
  const { path: sitePath, label } = resolveOptions(options);
  const name = `docweave:${sitePath}`;

  async function setUp({ config, astroConfig, command, logger, updateConfig, addIntegration }: Setup): Promise<void> {
    if (command === 'preview') return;
    const folder = path.join(fileURLToPath(astroConfig.srcDir), 'content/docs', sitePath);
    const reference = new Reference(options, { site: 'starlight', folder, sitePath }, (text) => logger.warn(text));
    await reference.generate();
    if (command !== 'dev') reference.requireSuccess();
    // With no sidebar, Starlight lists every page by itself. One of ours would hide the site's other pages.
    if (config.sidebar) updateConfig({ sidebar: [...config.sidebar, { label, items: reference.sidebar() }] });
    addIntegration({
      name,
      hooks: {
        'astro:config:setup': ({ addWatchFile }) => addWatchFile(reference.sidebarFile),
        'astro:server:setup': () => reference.follow(),
        'astro:server:done': () => reference.close(),
      },
    });
  }

  return { name, hooks: { 'config:setup': setUp } };
}
