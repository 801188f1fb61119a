// The package and the three sites that try-site-builders.js builds.

export const SOURCE = `/** A kiln. See {@link Kiln.fire} and {@link cool}. */
export class Kiln {
  /**
   * Fires a load such as \`{{ pots }}\`.
   * @param heat - In degrees, where heat < 1400.
   */
  fire(heat: number, options?: { hours: number }): Promise<Kiln> { return Promise.resolve(this); }
}
/** Lets a kiln rest. */
export function cool(kiln: Kiln): void {}
`;

export const PACKAGE = {
  'package.json': JSON.stringify({ name: 'kiln', version: '1.0.0', type: 'module', exports: './index.ts' }),
  'index.ts': SOURCE,
  'README.md': `# kiln

See [firing](#kilnfireheat), [the steps](#1-load--fire), [the news](#whats-new) and [setting up](#Set-up).

## Set up

## \`kiln.fire(heat)\`

## 1. Load & fire

## What's new?
`,
};

const GUIDE = '---\ntitle: Guide\n---\n\nWritten by hand.\n';

/** The versions are the last that run on Node 20. `routeOf` gives a page's address, and the first file is the configuration. */
export const SITES = {
  starlight: {
    manifest: { type: 'module', dependencies: { astro: '^5', '@astrojs/starlight': '^0.37' } },
    bin: 'astro',
    dev: ['dev', '--host', '127.0.0.1'],
    output: 'dist',
    pages: 'src/content/docs/api',
    routeOf: (name) => `/api/${name}/`,
    files: {
      'astro.config.mjs': `import starlight from '@astrojs/starlight';
import { docweaveStarlight } from 'docweave/site-builders';
export default {
  integrations: [
    starlight({ title: 'Kiln', sidebar: ['guide'], plugins: [docweaveStarlight({ cwd: '../kiln' })] }),
  ],
};`,
      'src/content.config.ts': `import { defineCollection } from 'astro:content';
import { docsLoader } from '@astrojs/starlight/loaders';
import { docsSchema } from '@astrojs/starlight/schema';
export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
      'src/content/docs/index.md': GUIDE,
      'src/content/docs/guide.md': GUIDE,
    },
  },
  docusaurus: {
    manifest: {
      dependencies: {
        '@docusaurus/core': '^3.10',
        '@docusaurus/preset-classic': '^3.10',
        react: '^19',
        'react-dom': '^19',
      },
    },
    bin: 'docusaurus',
    dev: ['start', '--no-open', '--host', '127.0.0.1'],
    output: 'build',
    pages: 'api',
    routeOf: (name) => `/api/${name}`,
    files: {
      'docusaurus.config.js': `import { docweaveDocusaurus } from 'docweave/site-builders';
export default {
  title: 'Kiln',
  url: 'https://kiln.example',
  baseUrl: '/',
  onBrokenLinks: 'throw',
  onBrokenAnchors: 'throw',
  markdown: { hooks: { onBrokenMarkdownLinks: 'throw' } },
  presets: [['classic', { blog: false }]],
  themeConfig: { navbar: { title: 'Kiln', items: [{ to: '/docs/guide', label: 'Guide' }] } },
  plugins: [docweaveDocusaurus({ cwd: '../kiln' })],
};`,
      'docs/guide.md': GUIDE,
      'src/pages/index.md': GUIDE,
    },
  },
  vitepress: {
    manifest: { type: 'module', dependencies: { vitepress: '^1.6' } },
    bin: 'vitepress',
    root: ['docs'],
    dev: ['dev', 'docs', '--host', '127.0.0.1'],
    output: 'docs/.vitepress/dist',
    pages: 'docs/api',
    routeOf: (name) => `/api/${name}.html`,
    files: {
      'docs/.vitepress/config.ts': `import { defineConfig } from 'vitepress';
import { docweaveVitePress } from 'docweave/site-builders';
const config = defineConfig({ title: 'Kiln', themeConfig: { sidebar: [{ text: 'Guide', link: '/guide' }] } });
export default docweaveVitePress(config, { cwd: '../kiln' });`,
      'docs/index.md': GUIDE,
      'docs/guide.md': GUIDE,
    },
  },
};
