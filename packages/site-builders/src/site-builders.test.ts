// The builders are played here. scripts/try-site-builders.js tries the real ones.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { folderWith } from '../../../test/support/project.js';
import { declareAnchors } from './docusaurus-anchors.js';

const KILN = {
  'package.json': { name: 'kiln', version: '1.0.0', exports: './index.js' },
  'index.js': '/** A pot. */ export class Pot {}',
};
const DOCS_PLUGIN = `exports.validateOptions = ({ options }) => options;
  exports.default = async (context, options) => ({ name: 'docs', options, getPathsToWatch: () => ['pages'] });`;
const STARLIGHT = `const setUp = async (command, config, options) => {
  const site = { config };
  await docweaveStarlight(options).hooks['config:setup']({
    command, config, astroConfig: { srcDir: new URL('src/', import.meta.url) },
    logger: { warn: (text) => (site.warning = text) },
    updateConfig: (changes) => (site.config = changes),
    addIntegration: ({ hooks }) => (site.hooks = hooks),
  });
  return site;
};`;

/** Runs a site's side of things in a process of its own, which must end by itself. */
function inSite(files, script, args = []) {
  const entry = new URL('../dist/index.js', import.meta.url).href;
  const program = `import fs from 'node:fs';
    import { docweaveDocusaurus, docweaveStarlight, docweaveVitePress } from '${entry}';
    ${STARLIGHT}
    console.log(JSON.stringify(await (async () => { ${script} })().catch(({ message }) => message)));`;
  const dir = folderWith({ ...KILN, ...files, 'site.mjs': program });
  const { stdout, status } = spawnSync(process.execPath, ['site.mjs', ...args], {
    cwd: dir,
    encoding: 'utf8',
    timeout: 40_000,
  });
  expect(status).toBe(0);
  return { result: JSON.parse(stdout), has: (name) => fs.existsSync(path.join(dir, name)) };
}

test("Starlight gets the pages, and a group after the site's own", () => {
  const { result, has } = inSite({}, "return setUp('build', { sidebar: ['guide'] }, { path: '/ref/', label: 'Ref' });");
  expect(result.config.sidebar).toMatchObject([
    'guide',
    { label: 'Ref', items: [{ link: '/ref/' }, { label: 'kiln' }] },
  ]);
  expect(has('src/content/docs/ref/module-kiln.Pot.md')).toBe(true);
});

test('an error fails a build, and only warns under a dev server', () => {
  const broken = { 'index.js': 'export class {{' };
  expect(inSite(broken, "return setUp('build', {});").result).toMatch(/has failed[^]*index\.js:1: error/);
  expect(inSite(broken, "return setUp('dev', {});").result.warning).toMatch(/^index\.js:1: error/);
});

test('edits are followed after a reload of the configuration, until the server ends', () => {
  const script = `await (await setUp('dev', {})).hooks['astro:server:setup']();
    const { hooks } = await setUp('dev', {});
    fs.appendFileSync('index.js', 'export class Lid {}');
    while (!fs.existsSync('src/content/docs/api/module-kiln.Lid.md')) await new Promise((go) => setTimeout(go, 20));
    await hooks['astro:server:done']();
    return 'followed';`;
  expect(inSite({}, script).result).toBe('followed');
});

test("VitePress keeps the site's sidebar and menu, and gets the pages in the folder that its command names", () => {
  const script =
    "return docweaveVitePress({ srcDir: 'pages', themeConfig: { sidebar: ['own'], nav: [{ link: '/' }] } });";
  const { result, has } = inSite({ 'site/.vitepress/config.js': '' }, script, ['build', 'site']);
  expect(result.themeConfig).toMatchObject({
    sidebar: { '/': ['own'], '/api/': [{ text: 'API', items: [{ link: '/api/index.md' }, { text: 'kiln' }] }] },
    nav: [{ link: '/' }, { text: 'API', link: '/api/' }],
  });
  expect(has('site/pages/api/module-kiln.Pot.md')).toBe(true);
});

test('Docusaurus gets a section of its own and a link to it, also where only its preset has the docs plugin', () => {
  const preset = 'node_modules/@docusaurus/preset-classic';
  const files = {
    [`${preset}/index.js`]: '',
    [`${preset}/node_modules/@docusaurus/plugin-content-docs/index.js`]: DOCS_PLUGIN,
  };
  const script = `const navbar = { items: [] }, siteDir = process.cwd(), [plugin] = docweaveDocusaurus();
    const { options } = await plugin({ siteDir, siteConfigPath: siteDir + '/site.mjs', siteConfig: { themeConfig: { navbar } } });
    return { navbar, options, sidebar: options.sidebarItemsGenerator() };`;
  const { result, has } = inSite(files, script);
  expect(result).toMatchObject({
    navbar: { items: [{ to: '/api/', label: 'API' }] },
    options: { id: 'docweave-api', path: 'api', routeBasePath: 'api' },
    sidebar: [{ id: 'index' }, { label: 'kiln' }],
  });
  expect(has('api/module-kiln.Pot.md')).toBe(true);
});

test('only a bare anchor is declared to Docusaurus', () => {
  const tag = (...names) => ({ type: 'jsx', name: 'a', attributes: names.map((name) => ({ name, value: 'fire' })) });
  const tree = { type: 'root', children: [tag('id'), tag('id', 'href')] };
  declareAnchors()(tree);
  expect(tree.children.map(({ data }) => data)).toEqual([{ hName: 'a', hProperties: { id: 'fire' } }, undefined]);
});

test.each([
  ["docweaveStarlight({ path: '../api' })", 'no folder within'],
  ["docweaveDocusaurus({ path: '/' })", 'no folder within'],
  ["docweaveStarlight({ entryPoints: ['a.js'] })", '"entryPoints" in the site\'s configuration is no option'],
  ['docweaveVitePress({})', 'Name the folder that holds it as "root"'],
])('%s is refused', (call, message) => expect(inSite({}, `return ${call};`).result).toContain(message));
