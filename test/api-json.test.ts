import { docweave } from './support/project.js';

const KILN = {
  'package.json': { name: 'kiln', version: '2.0.0', exports: { '.': './index.ts', './tools': './tools.ts' } },
  'index.ts': `export class Pot { fire(heat: number): void {} }
    export interface Request { pot: Pot }
    export namespace glazes { export interface Glaze { hue: number } }
    export default class Oven {}`,
  'tools.ts': `export { Pot as Vessel } from './index.js'; export class Knife {}`,
};
const build = (files, args = []) => docweave(files, ['--no-infer', ...args]);
const studio = (externalDocs, source, files = {}) =>
  build({
    'package.json': { name: 'studio', version: '1.0.0', exports: './index.ts' },
    'docweave.config.json': { externalDocs },
    'index.ts': source,
    ...files,
  });
/** The text and the target of each link to the dependency. */
const linksIn = (html) =>
  Object.fromEntries(
    Array.from(html.matchAll(/href="https:\/\/kiln\.example\/([^"]*)"[^>]*>(?:<code>)?([^<]*)/g), ([, url, text]) => [
      text,
      url,
    ]),
  );

let kiln;
beforeAll(() => void (kiln = build(KILN)));

test('api.json has a format version, and an address that exists for each symbol', () => {
  const { formatVersion, packages, symbols } = JSON.parse(kiln.read('api.json'));
  expect([formatVersion, packages[0].name, packages[0].version]).toEqual([1, 'kiln', '2.0.0']);
  expect(symbols.find(({ name }) => name === 'fire')).toMatchObject({
    file: 'index.ts',
    url: 'module-kiln.Pot.html#fire',
  });
  expect(symbols.filter(({ url }) => !url || !kiln.has(url.split('#')[0]))).toEqual([]);
});

test('api.json has the same bytes in another folder', () => {
  expect(build(KILN).read('api.json')).toBe(kiln.read('api.json'));
});

test('sources outside the working directory do not give their folders away', () => {
  const { symbols } = JSON.parse(build({}, ['--modules', `${kiln.dir}/index.ts`]).read('api.json'));
  expect(new Set(symbols.map(({ file }) => file))).toEqual(new Set(['index.ts']));
});

test('a site that hides its sources has no places in api.json, and apiJson=false has no file', () => {
  expect(build(KILN, ['-q', 'outputSourceFiles=false']).read('api.json')).not.toContain('index.ts');
  expect(build(KILN, ['-q', 'apiJson=false']).has('api.json')).toBe(false);
});

test('types link to an installed dependency, however they are imported', () => {
  const site = studio(
    { kiln: 'https://kiln.example' },
    `import Stove, { Pot as Jar, type Request } from 'kiln';
    import * as kiln from 'kiln';
    import { Vessel } from 'kiln/tools';
    import { Pot } from 'kiln-like';
    /** See {@link Jar#fire}. */
    export function make(a: Jar, b: Request, c: kiln.glazes.Glaze, d: Vessel, e: import('kiln/tools').Knife, f: Pot, g: Stove): void {}
    export class Mug extends Jar {}
    export class Cup extends Mug {}`,
    { 'node_modules/kiln/docs/api.json': kiln.read('api.json') },
  );
  expect(linksIn(site.read('module-studio.make.html'))).toEqual({
    Jar: 'module-kiln.Pot.html',
    'Jar#fire': 'module-kiln.Pot.html#fire',
    Request: 'module-kiln.Request.html',
    'kiln.glazes.Glaze': 'module-kiln.glazes.Glaze.html',
    Vessel: 'module-kiln.Pot.html',
    Knife: 'module-kiln_tools.Knife.html',
    Stove: JSON.parse(kiln.read('api.json')).symbols.find(({ line, kind }) => line === 4 && kind === 'class').url,
  });
  expect(linksIn(site.read('module-studio.Cup.html'))).toEqual({ Jar: 'module-kiln.Pot.html' });
});

test("a local copy of a script's site links its globals", () => {
  const script = build({ 'a.js': '/** @namespace */ var Clay = {};\n/** @class */ Clay.Lump = function () {};' }, [
    'a.js',
  ]);
  const site = build(
    {
      'docweave.config.json': { externalDocs: { clay: { url: 'https://kiln.example/', api: 'vendor\\clay.json' } } },
      'vendor/clay.json': script.read('api.json'),
      'b.js': '/** @param {Clay.Lump} lump */ function knead(lump) {}',
    },
    ['b.js'],
  );
  expect(linksIn(site.read('global.html'))).toEqual({ 'Clay.Lump': 'Clay.Lump.html' });
});

test('each api.json that cannot be used is a warning with its cause, and the site is written', () => {
  const from = (api) => ({ url: 'https://kiln.example/', api });
  const { status, stderr, has } = studio(
    { a: from(), b: from('gone.json'), c: from('https://kiln.example/api.json'), d: from('cut.json') },
    'export const a = 1;',
    { 'cut.json': '{"formatVersion":1,"pack' },
  );
  expect([status, has('index.html')]).toEqual([0, true]);
  expect(stderr).toMatch(/of a get no links.*in no installed copy/);
  expect(stderr).toMatch(/of b get no links.*is not at gone\.json/);
  expect(stderr).toMatch(/of c get no links.*does not use the network/);
  expect(stderr).toMatch(/of d get no links.*not valid JSON/);
});

test.each([
  [{ formatVersion: 2 }, /has format 2, and this docweave reads format 1[^]*Update docweave/],
  [{ formatVersion: 1, packages: [], symbols: [null] }, /is damaged/],
  [{ openapi: '3.1.0' }, /is not one that docweave wrote/],
])('the api.json %j is passed over', (content, message) => {
  const files = { 'node_modules/kiln/api.json': content };
  expect(studio({ kiln: 'https://kiln.example/' }, 'export const a = 1;', files).stderr).toMatch(message);
});
