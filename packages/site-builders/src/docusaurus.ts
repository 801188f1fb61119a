import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { declareAnchors } from './docusaurus-anchors.js';
import { type SiteOptions, resolveOptions, siteError } from './options.js';
import { Reference } from './reference.js';

/** What the plugin uses of what Docusaurus gives it. */
interface Context {
  siteDir: string;
  siteConfigPath: string;
  siteConfig: { themeConfig: { navbar?: { items?: Record<string, unknown>[] } } };
}

interface Plugin {
  name: string;
  getPathsToWatch?(): string[];
}

interface Schema {
  validate(value: object): { value: object; error?: Error };
}

interface DocsModule {
  default(context: Context, options: object): Promise<Plugin>;
  validateOptions(given: { options: object; validate(schema: Schema, options: object): object }): object;
}

const DOCS_PLUGIN = '@docusaurus/plugin-content-docs';

/** The site's own docs plugin. Under pnpm and Yarn, only the preset may be able to find it. */
function loadDocsPlugin(configFile: string): DocsModule {
  const require = createRequire(configFile);
  const places = [
    () => require.resolve(DOCS_PLUGIN),
    () => createRequire(require.resolve('@docusaurus/preset-classic')).resolve(DOCS_PLUGIN),
  ];
  for (const place of places) {
    try {
      return require(place()) as DocsModule;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  throw siteError(`${configFile} cannot find ${DOCS_PLUGIN}, which shows the pages. Install it in the site.`);
}

function validate(schema: Schema, options: object): object {
  const { value, error } = schema.validate(options);
  if (error) throw error;
  return value;
}

/**
 * The entry for Docusaurus's `plugins`. The reference is a docs section of its own, beside the site's `docs` folder, so
 * the site's sidebars and versions stay as they are.
 */
export function docweaveDocusaurus(
  options: SiteOptions = {},
): [plugin: (context: Context) => Promise<Plugin>, options: { id: string }] {
  const { path: route, label } = resolveOptions(options);
  const id = `docweave-${route.replace(/[^\w-]/g, '-')}`;

  async function plugin(context: Context): Promise<Plugin> {
    const docs = loadDocsPlugin(context.siteConfigPath);
    const folder = path.join(context.siteDir, route);
    const reference = new Reference(options, { site: 'docusaurus', folder, sitePath: '' });
    await reference.generate();
    // Docusaurus cannot start on a section with no page, not even its dev server.
    if (process.env.NODE_ENV === 'production' || !fs.existsSync(reference.sidebarFile)) reference.requireSuccess();

    const items = context.siteConfig.themeConfig.navbar?.items;
    const isLinked = items?.some(
      ({ to, docsPluginId }) => docsPluginId === id || [`/${route}`, `/${route}/`].includes(String(to)),
    );
    if (!isLinked) items?.push({ to: `/${route}/`, label, position: 'left' });

    const docsOptions = {
      path: route,
      routeBasePath: route,
      // The default leaves out each file that starts with an underscore, as the name of a symbol may.
      exclude: [],
      sidebarItemsGenerator: () => reference.sidebar(),
      remarkPlugins: [declareAnchors],
    };
    const section = await docs.default(context, { ...docs.validateOptions({ options: docsOptions, validate }), id });
    return {
      ...section,
      // Only the dev server asks for these, and no other hook tells of it.
      getPathsToWatch(): string[] {
        void reference.follow();
        return [...(section.getPathsToWatch?.() ?? []), reference.sidebarFile];
      },
    };
  }

  return [plugin, { id }];
}
