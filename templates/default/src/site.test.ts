import fs from 'node:fs';
import path from 'node:path';
import { ROOT, docweave } from '../../../test/support/project.js';
import { OPTIONS } from './options.js';

const site = (source, templates = {}, files = {}, env = {}) =>
  docweave({ 'a.js': source, 'jsdoc.json': { templates }, ...files }, ['a.js'], env);
const RING = '/** Rings.\n@example a();\nb(); */ function ring() {}';

test('file names and anchors are JSDoc’s, and distinct in any case', () => {
  const run =
    site(`/** @module a/b */ /** A. */ export class A { /** i */ i() {} /** s */ static s() {} } /** @event module:a/b.A#gone */
    /** B. */ class B extends A {} /** @typedef {1} T */ /** @class module:a/b.a */ /** @namespace _\n@global */ /** @class con\n@global */ /** @module ../../x */`);
  for (const id of ['i', '.s', 'event:gone']) expect(run.read('module-a_b.A.html')).toContain(`id="${id}"`);
  expect(run.read('module-a_b-B.html')).toContain('<li id="i"><code><a href="module-a_b.A.html#i">');
  expect(run.read('module-a_b.html')).toContain('id="~T"');
  expect(
    ['module-a_b.a_.html', '-_.html', 'con_.html', 'module-.._.._x.html', 'a.js.html', 'llms.txt'].filter(
      (name) => !run.has(name),
    ),
  ).toEqual([]);
});

test('a page shows what the tags say', () => {
  const text =
    site(`/** A shelf.\n@template {object} [W=object] - Ware. */ class Shelf { /** @private */ constructor() {} /** Secret. */ #p;
    /** Takes.\n@param {Object} o - Options.\n@param {number} [o.n=2] - Count.\n@returns {W[]} Items.\n@throws {RangeError} If empty.\n@deprecated Use get.\n@since 2\n@fires Shelf#low\n@author Ann <ann@example.com>\n@todo Hurry */ take(o) {} }`).text(
      'Shelf.html',
    );
  for (const part of [
    'class Shelf<W extends object = object>',
    'Ware.',
    'take(o: Object): W[]',
    'n: number = 2',
    'If empty.',
    'Deprecated. Use get.',
    'since 2',
    'Fires Shelf#low',
    'Author Ann',
    'Hurry',
  ])
    expect(text).toContain(part);
  expect(text).not.toMatch(/Secret|new Shelf/);
});

test('types link through imports, both sides of an intersection, and to MDN', () => {
  const files = {
    'k.js': '/** @module k */ /** K. */ export class Kiln {}',
    'a.js': "/** @import { Kiln as Oven } from './k.js' */\n/** @typedef {Oven & Map<1, 2>} Both */",
  };
  const html = docweave(files, ['.']).read('global.html');
  expect(html).toContain('href="module-k.Kiln.html">Oven</a>');
  expect(html).toContain('Global_Objects/Map');
});

test('members of an undocumented object get a page', () => {
  expect(site('var res = {}; /** Sends. */ res.send = function (body) {};').text('res.html')).toContain('send(body)');
});

test('a package leads with its entry point and import lines', () => {
  const files = {
    'package.json': { name: 'kit', main: 'dist/index.js' },
    'src/index.ts': "export { map } from './map';",
    'src/map.ts': '/** Maps. */ export function map(): void {}\n/** Inside. */ function helper() {}',
  };
  const run = docweave(files);
  expect(run.text('module-kit.html')).toContain('map Maps.');
  expect(run.text('module-kit.map.html')).toContain("import { map } from 'kit';");
  expect(run.text('module-kit.map.html')).not.toContain('Inside.');
});

test('the README and tutorials bring their images and hierarchy', () => {
  const files = {
    'a.js': RING,
    'README.md': '# P\n![c](art/c.svg) ![s](secret.txt) [go](t/one.md)\n## Folding',
    'art/c.svg': '<svg/>',
    'secret.txt': 's',
    't/one.md': 'One.',
    't/two.html': '<p>{@link ring}</p>',
    't/all.json': { one: { title: 'First', children: ['two'] }, two: { children: ['one'] } },
  };
  const run = docweave(files, ['a.js', '-R', 'README.md', '-u', 't']);
  expect(run.read('index.html')).toMatch(/src="media\/c.svg"[^]*href="tutorial-one.html"[^]*id="folding"/);
  expect([run.has('media/c.svg'), run.has('media/secret.txt')]).toEqual([true, false]);
  expect(run.text('tutorial-one.html')).toMatch(/First ?One. ?In this guide ?two/);
  expect(run.read('tutorial-two.html')).toContain('href="global.html#ring"');
  expect(run.stderr).toContain('[cycle]');
});

test('two builds give the same bytes', () => {
  const [a, b] = [site(RING), site(RING)];
  for (const name of ['index.html', 'global.html', 'assets/search-index.js']) expect(a.read(name)).toBe(b.read(name));
});

test('options shape the site', () => {
  const options = {
    systemName: 'Bells',
    footer: '<i>Foot</i>',
    linenums: true,
    collapseSymbols: true,
    dateFormat: 'MMMM Do YYYY, h:mm a',
    default: {
      logo: 'l.svg',
      css: 'x.css',
      links: { Code: 'https://e.org' },
      baseUrl: 'https://e.org/d é%20f',
      sourceUrl: 'https://e.org/{path}#L{line}',
      staticFiles: { include: ['st'] },
    },
  };
  const run = site(RING, options, { 'l.svg': '', 'x.css': '', 'st/deep/f.txt': 'f' }, { SOURCE_DATE_EPOCH: '90000' });
  for (const part of [
    'Globals &middot; Bells',
    '<i>Foot</i>',
    'class="numbers"',
    '<details>',
    'January 2nd 1970, 1:00 am',
    'media/l.svg',
    'media/x.css',
    '>Code</a>',
    'https://e.org/a.js#L3',
  ])
    expect(run.read('global.html')).toContain(part);
  expect(run.read('sitemap.xml')).toContain('<loc>https://e.org/d%20%C3%A9%20f/global.html</loc>');
  expect([run.has('deep/f.txt'), run.has('a.js.html')]).toEqual([true, false]);
});

test('a layout written for JSDoc, or a view of the user’s, replaces ours', () => {
  expect(
    site(
      RING,
      { default: { layoutFile: 'l.tmpl' } },
      { 'l.tmpl': '<head></head>Mine <?js= title ?><?js= content ?>' },
    ).text('global.html'),
  ).toMatch(/Mine Globals.*Rings/);
  expect(
    site(RING, { default: { views: 'v' } }, { 'v/footer.ejs': 'Own <%= it.site %>' }).text('global.html'),
  ).toContain('Own Documentation');
});

test('every option is in the manual', () => {
  const manual = fs.readFileSync(path.join(ROOT, 'docs/default-template.md'), 'utf8');
  expect(Object.keys(OPTIONS).filter((key) => !manual.includes(`\`${key}\``))).toEqual([]);
});

test.each([
  ['a.ts', '/** Empty. */ constructor(); /** Sized. */ constructor(size: number); constructor(size?: any) {}'],
  [
    'a.js',
    '/** Empty.\n@overload */ /** Sized.\n@overload\n@param {number} size */ /** @param {*} [size] */ constructor(size) {}',
  ],
])('each signature of a constructor in %s is shown', (name, body) => {
  expect(docweave({ [name]: `/** A bag. */ class Bag { ${body} }` }, [name]).text('Bag.html')).toMatch(
    /A bag\. Constructor new Bag\(\) Empty\. new Bag\(size: number\) Sized\. Made/,
  );
});

test('an error in a view names its file and line', () => {
  const { stderr } = docweave({ 'a.js': '/** A. */ var a;', 'v/badges.ejs': 'a\n<%= it.no.such %>' }, [
    'a.js',
    '-q',
    'views=v',
  ]);
  expect(stderr).toMatch(/v\/badges\.ejs:2\n[^]*reading 'such'/);
});
