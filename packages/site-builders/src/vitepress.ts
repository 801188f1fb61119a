import fs from 'node:fs';
import path from 'node:path';
import { type SiteOptions, resolveOptions, siteError } from './options.js';
import { Reference } from './reference.js';

/** What the plugin reads and extends of VitePress's configuration. */
interface SiteConfig {
  srcDir?: string;
  themeConfig?: { sidebar?: unknown[] | Record<string, unknown>; nav?: { text?: string; link?: unknown }[] };
  vite?: { plugins?: unknown[] };
}

/** VitePress tells a configuration nothing of where it lies. It takes that folder from its command. */
function findRoot(named: string | undefined): string {
  const candidates = named === undefined ? [...process.argv.slice(2), '.'] : [named];
  const root = candidates.find((folder) => fs.existsSync(path.resolve(folder, '.vitepress')));
  if (root !== undefined) return path.resolve(root);
  throw siteError(
    `There is no .vitepress in ${path.resolve(named ?? '.')}. Name the folder that holds it as "root" in the plugin's options.`,
  );
}

function vitePlugin(reference: Reference): object {
  return {
    name: 'docweave',
    configResolved({ command, vitepress }: { command: string; vitepress?: { configDeps: string[] } }): void {
      if (command === 'build') reference.requireSuccess();
      // VitePress restarts when one of these changes, and only then reads a new sidebar.
      vitepress?.configDeps.push(reference.sidebarFile.replaceAll(path.sep, '/'));
    },
    configureServer: () => reference.follow(),
    closeBundle: () => reference.close(),
  };
}

/**
 * Adds the reference to a configuration of VitePress. It wraps that, since VitePress lists its pages before any plugin runs.
 * @param options - `root` is the folder that holds `.vitepress`, where the command does not name it.
 */
export async function docweaveVitePress<Config extends object>(
  config: Config | Promise<Config>,
  { root, ...options }: SiteOptions & { root?: string } = {},
): Promise<Config> {
  const { path: sitePath, label } = resolveOptions(options);
  const given = await config;
  const { srcDir = '.', themeConfig = {}, vite = {} }: SiteConfig = given;
  const folder = path.resolve(findRoot(root), srcDir, sitePath);
  const reference = new Reference(options, { site: 'vitepress', folder, sitePath });
  await reference.generate();

  const route = `/${sitePath}/`;
  const { sidebar, nav = [] } = themeConfig;
  const others = Array.isArray(sidebar) ? { '/': sidebar } : sidebar;
  return {
    ...given,
    themeConfig: {
      ...themeConfig,
      // Of two routes of one depth, VitePress takes the first.
      sidebar: { [route]: [{ text: label, items: reference.sidebar() }], ...others },
      nav: nav.some(({ link }) => link === route) ? nav : [...nav, { text: label, link: route, activeMatch: route }],
    },
    vite: { ...vite, plugins: [...(vite.plugins ?? []), vitePlugin(reference)] },
  };
}
