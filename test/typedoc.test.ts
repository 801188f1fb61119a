import fs from 'node:fs';
import path from 'node:path';
import { docweave, folderWith } from './support/project.js';

const KILN = {
  'package.json': { name: 'kiln', version: '1.0.0', exports: './src/index.ts' },
  'README.md': '# Kiln',
  'src/index.ts': `
    /** A pot. */
    export class Pot { /** Zeta. */ zeta(): void {} /** Alpha. */ Alpha(): void {} /** Guarded. */ protected guard(): void {} /** Own. */ private own = 1; }
    export namespace Pot { export interface Lid { size: 1 } }
    /** Counts. @internal */
    export function count(): void {}
    export const bare = 1;`,
  'src/glaze/index.ts': '/** Mixes. */ export function mix(): void {}',
};
const ONE = { entryPoints: ['src/index.ts'] };
const BOTH = { entryPoints: ['src/index.ts', 'src/glaze/index.ts'] };

function build(options, args = ['--typedoc'], files = {}) {
  const root = folderWith({ ...KILN, ...(options && { 'typedoc.json': options }), ...files });
  const run = docweave(root, [...args, '--no-infer']);
  const out = path.join(root, args.length ? 'docs' : 'out');
  const names = fs.existsSync(out) ? fs.readdirSync(out, { recursive: true }) : [];
  const read = (name) => fs.readFileSync(path.join(out, name), 'utf8');
  return {
    ...run,
    names,
    read,
    all: names
      .filter((name) => /^[^/]*\.html$/.test(name))
      .map(read)
      .join(),
  };
}

test.each([
  [
    ONE,
    [
      'modules.html',
      'classes/Pot.html',
      'modules/Pot.html',
      'interfaces/Pot.Lid.html',
      'variables/bare.html',
      '.nojekyll',
    ],
  ],
  [BOTH, ['modules/index.html', 'classes/index.Pot.html', 'functions/glaze.mix.html']],
  [{ ...BOTH, router: 'kind-dir' }, ['classes/index.Pot/index.html']],
  [{ ...BOTH, router: 'structure' }, ['index-1.html', 'index/Pot.html', 'index/Pot-1.html', 'index/Pot/Lid.html']],
  [{ ...BOTH, router: 'group' }, ['Namespaces/index.Pot.html']],
  [{ ...BOTH, router: 'category' }, ['Other/glaze.mix.html']],
  [
    { ...ONE, plugin: ['typedoc-plugin-markdown'] },
    ['README.md', 'globals.md', 'classes/Pot.md', 'kiln/namespaces/Pot/interfaces/Lid.md'],
  ],
  [{ ...BOTH, plugin: ['typedoc-plugin-markdown'], router: 'module' }, ['modules.md', 'glaze.md', 'index/README.md']],
  [
    { ...BOTH, out: 'docs', plugin: ['typedoc-plugin-markdown', 'typedoc-vitepress-theme'] },
    ['glaze/index.md', 'typedoc-sidebar.json'],
  ],
])('%j keeps its addresses', (options, expected) => {
  expect(build(options).names).toEqual(expect.arrayContaining(expected));
});

test('an old page leads to its symbol, and an old anchor to its member', () => {
  const page = build(ONE).read('classes/Pot.html');
  expect(page).toContain('url=../module-kiln.Pot.html"');
  expect(page).toContain('["alpha","../module-kiln.Pot.html#Alpha"]');
});

test("a package's old page leads to its README", () => {
  const files = ['a', 'b'].flatMap((name) => [
    [`libs/${name}/package.json`, { name, exports: './index.ts' }],
    [`libs/${name}/index.ts`, 'export const one = 1;'],
  ]);
  const { read } = build({ entryPoints: ['libs/*'], entryPointStrategy: 'packages' }, undefined, {
    ...Object.fromEntries(files),
    'libs/a/README.md': '# A',
  });
  expect(read('modules/a.html')).toContain('url=../package-a.html"');
  expect(read('modules/b.html')).toContain('url=../module-b.html"');
});

test('links between Markdown files follow their paths', () => {
  const { read, stderr } = build({ ...BOTH, plugin: ['typedoc-plugin-markdown'] });
  expect([stderr, read('glaze/functions/mix.md')]).toEqual(['', expect.stringContaining('(../README.md)')]);
});

test.each([
  [{}, ['Counts.', 'Guarded.', '>bare<', 'Made with'], ['Own.']],
  [{ excludeInternal: true, excludeProtected: true, excludePrivate: false }, ['Own.'], ['Counts.', 'Guarded.']],
  [{ excludeNotDocumented: true, hideGenerator: true }, ['A pot.'], ['>bare<', 'Made with']],
  [{ lang: 'de' }, ['<html lang="de">', '>Methoden<'], ['>Methods<']],
])('%j shows what it says', (options, shown, hidden) => {
  const { all } = build({ ...ONE, ...options });
  expect([...shown, ...hidden].filter((text) => all.includes(text))).toEqual(shown);
});

test.each([
  [[], ['Alpha.', 'Zeta.']],
  [['source-order'], ['Zeta.', 'Alpha.']],
])('sort %j', (sort, expected) => {
  expect(
    build({ ...ONE, sort })
      .read('module-kiln.Pot.html')
      .match(/(Alpha|Zeta)\./g),
  ).toEqual(expected);
});

test('categories are in the order given, with the default for the rest', () => {
  const code = ['A', 'B'].map((name) => `/** @category ${name} */ export const ${name} = 1;`).join('\n');
  const { read } = build({ ...ONE, categoryOrder: ['B', '*', 'A'], defaultCategory: 'Rest' }, undefined, {
    'src/index.ts': `${code} export const c = 1;`,
  });
  expect(read('module-kiln.html').match(/(?<=<h2 id="section-)\w+/g)).toEqual(['b', 'rest', 'a']);
});

test.each([
  [{ '.config/typedoc.cjs': "module.exports = { name: 'Found', entryPoints: ['../src/index.ts'] }" }],
  [{ 'typedoc.json': { extends: ['./base/all.json'] }, 'base/all.json': { name: 'Found', entryPoints: ['../src'] } }],
  [{ 'package.json': { name: 'kiln', typedocOptions: { name: 'Found', ...ONE } } }],
])('options are found in %j', (files) => {
  expect(build(undefined, undefined, files).read('module-kiln.Pot.html')).toContain('&middot; Found');
});

test("a folder's index is its entry point, also where exclude matches it", () => {
  expect(build({ entryPoints: ['src'], exclude: ['**/index.ts'] }).names).toContain('classes/Pot.html');
});

test("links to the platform's functions and members are alive", () => {
  const { all, stderr } = build(ONE, undefined, {
    'src/index.ts': '/** Calls {@link !fetch}, reads {@link !Response.ok}. */ export const a = 1;',
  });
  expect(stderr).toBe('');
  expect(all).toContain('Web/API/Window/fetch"');
  expect(all).toContain('Web/API/Response"');
});

test('one warning names what is not carried over', () => {
  const { stderr } = build({
    ...ONE,
    skipErrorChecking: true,
    kindSortOrder: ['Class'],
    plugin: ['typedoc-plugin-x', 'typedoc-plugin-mdn-links'],
  });
  expect(stderr).toContain('not carried over: kindSortOrder. These plugins of TypeDoc do not run: typedoc-plugin-x.');
});

test('that warning does not fail a build under treatWarningsAsErrors', () => {
  const { status, stderr } = build({ ...ONE, treatWarningsAsErrors: true, kindSortOrder: ['Class'] });
  expect([status, stderr]).toEqual([0, expect.stringContaining('not carried over')]);
});

test('--json points to api.json', () => {
  expect(build(ONE, ['--json', 'a.json'])).toMatchObject({ status: 1, stderr: expect.stringContaining('api.json') });
});

test('without the flag, a script is not run and does not fail a pedantic build', () => {
  const root = folderWith({ ...KILN, 'typedoc.js': 'process.exit(7)' });
  expect(docweave(root, ['--pedantic', '--no-infer'])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('--typedoc'),
  });
});

test('guides have their titles, children and included files', () => {
  const { all, names } = build({ ...ONE, projectDocuments: ['guides/*.md'] }, undefined, {
    'guides/first.md':
      '---\ntitle: First firing\nchildren: [more/cool.md]\n---\n{@includeCode ../a.ts#hot} `{@include shown.md}`',
    'guides/more/cool.md': '{@include ../../notes.md:2}',
    'notes.md': 'One.\nTwo.',
    'a.ts': 'cold();\n  // #region hot\n  heat();\n  // #endregion hot',
  });
  expect(names).toContain('documents/First_firing.cool.html');
  expect(
    ['First firing', 'heat', 'cold', 'Two.', 'One.', '{@include shown.md}'].filter((text) => all.includes(text)),
  ).toEqual(['First firing', 'heat', 'Two.', '{@include shown.md}']);
});

test.each([
  ['../.env', 'it is a hidden file'],
  ['../gone.md', 'it does not exist'],
  [path.join(folderWith({ 'far.md': 'Secret' }), 'far.md'), 'it lies outside'],
])('{@include %s} is refused', (file, cause) => {
  const { all, stderr } = build(ONE, undefined, {
    '.env': 'Secret',
    'src/index.ts': `/** A {@include ${file}} */ export const a = 1;`,
  });
  expect([all.includes('Secret'), stderr]).toEqual([false, expect.stringContaining(cause)]);
});

test("a namespace's export list may name a module", () => {
  const code = "import * as Glazes from './glaze/index'; export declare namespace all { export { Glazes } }";
  expect(build(ONE, undefined, { 'src/index.ts': code }).read('module-kiln.all.Glazes.mix.html')).toContain('Mixes.');
});

test('a guide that a comment names runs no script', () => {
  const { read } = build(ONE, undefined, {
    'src/index.ts': '/** @document ../a.md */ export class A {}',
    'a.md': 'Hot.<script>heat()</script>',
  });
  expect([read('tutorial-a.html').includes('Hot.'), read('tutorial-a.html').includes('<script>heat')]).toEqual([
    true,
    false,
  ]);
});

test('names that an export list withholds have no page, and their old addresses lead to the entry point', () => {
  const { read, all } = build(ONE, ['--typedoc'], {
    'src/index.ts': `import * as tools from './tools.js';
      export const bare = 1;
      export { /** @ignore */ tools };
      /** @ignore */
      export { Rib } from './rib.js';`,
    'src/tools.ts': '/** Secret. */ export interface Wire {}',
    'src/rib.ts': '/** Secret. */ export class Rib {}',
  });
  for (const name of ['classes/Rib', 'modules/tools', 'interfaces/tools.Wire'])
    expect(read(`${name}.html`)).toContain('../module-kiln.html');
  expect(all).not.toContain('Secret');
});

test('a constant that is exported as a type keeps the second page of its name', () => {
  const { names } = build(ONE, ['--typedoc'], {
    'src/index.ts': "export type { Cone } from './cone.js';",
    'src/cone.ts': 'export const Cone = 6; export type Cone = 6;',
  });
  expect(names).toEqual(expect.arrayContaining(['types/Cone.html', 'types/Cone-1.html']));
});
