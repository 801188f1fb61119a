import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { axeSource, describeInBrowser, launch } from './support/browser.js';
import { docweave } from './support/project.js';

const KILN = {
  'package.json': { name: 'kiln', version: '1.0.0', exports: { '.': './src/index.ts', './coats': './src/coats.ts' } },
  'src/index.ts': `export { glaze, slip, Finish } from './guts/coats.js';
    export { Vessel as Pot } from './guts/pot.js';
    export * as tools from './guts/tools.js';
    export * as basics from './guts/basics.js';
    export { toKelvin } from 'degrees';
    export * from 'clay';`,
  'src/coats.ts': "export { glaze as shine } from './guts/coats.js';",
  'src/guts/coats.ts': `import type { Vessel } from './pot.js';
    /** How to dip. */ interface Dip { /** Seconds. */ time: number }
    /** Makes it shine. Once. */ export function glaze(pot: Vessel, dip: Dip): void {}
    /** Wet clay.
@param depth - How deep. */ export const slip: Dip = { time: 1 };
    /** A surface. */ export enum Finish { /** Dull. */ Matt, /** Bright. */ Gloss }`,
  'src/guts/pot.ts': '/** Holds soup. */ export class Vessel { /** Pours. */ pour(): void {} }',
  'src/guts/basics.ts': '/** A plain coat. */ export function glaze(): void {}',
  'src/guts/tools.ts': '/** Trims a foot. */ export function trim(): void {}',
};

const member = (name, description) => ({
  [`packages/${name}/package.json`]: { name: `@kiln/${name}`, version: '2.1.0', description, exports: './index.js' },
  [`packages/${name}/README.md`]: `# ${name}\n\nAll about the ${name}.`,
  [`packages/${name}/index.js`]: `/** Uses it. */ export function ${name}Up() {}`,
});
const WORKSPACE = {
  'package.json': { name: 'studio', private: true, workspaces: ['packages/*'] },
  'README.md': '# Studio\n\nStart with [the wheel](packages/wheel).',
  ...member('wheel', 'Turns.'),
  ...member('oven', 'Heats.'),
};

const pagesOf = ({ dir }) => fs.readdirSync(path.join(dir, 'out')).filter((name) => /\.(html|md)$/.test(name));

describe('the default site of a package', () => {
  let run;
  beforeAll(() => (run = docweave(KILN)));

  test.each([
    ['module-kiln.glaze.html', "import { glaze } from 'kiln';"],
    ['module-kiln.glaze.html', 'glaze(pot: Pot, dip: Dip): void'],
    ['module-kiln.glaze.html', 'Also exported by kiln/coats (as shine)'],
    ['module-kiln.slip.html', 'const slip: Dip'],
    ['module-kiln.Finish.html', 'Dull.'],
    ['module-kiln.tools.trim.html', "import { tools } from 'kiln';"],
    ['module-kiln.tools.trim.html', 'Reference kiln tools function tools.trim'],
    ['module-kiln.toKelvin.html', 'Re-exported from degrees.'],
    ['module-kiln-Dip.html', 'not exported'],
    ['module-kiln.html', 'glaze Makes it shine.'],
    ['module-kiln.html', 'Everything that clay exports.'],
  ])('%s says %s', (page, text) => expect(run.text(page)).toContain(text));

  test('an entry point keeps its anchors, and a re-export links to the home', () => {
    expect(run.read('module-kiln.html')).toContain('id=".glaze"');
    expect(run.read('module-kiln_coats.html')).toContain('<a href="module-kiln.glaze.html">shine</a>');
    expect(run.has('module-kiln_coats.shine.html')).toBe(false);
  });

  test('a supporting type has no import line', () =>
    expect(run.text('module-kiln-Dip.html')).not.toContain('import {'));
});

test('a plain list of exports ends with the types that cannot be imported', () =>
  expect(docweave(KILN, ['-t', 'markdown']).read('module-kiln.md')).toMatch(/\[tools\][^]*\[Dip\]/));

describe.each([
  ['default', 'module-guts_coats.html'],
  ['markdown', 'module-guts_coats.md'],
  ['jsplate', 'module-guts_coats.html'],
  ['haruki', undefined],
])('%s', (template, formerPage) => {
  const textOf = (run) => pagesOf(run).map(run.text).join('\n');

  test('shows exports under their public names', () => {
    const text = textOf(docweave(KILN, ['-t', template]));
    for (const part of ["import { Pot } from 'kiln';", 'tools.trim', 'Also exported by', 'not exported', 'clay'])
      expect(text).toContain(part);
    expect(text).not.toContain('module:');
  });

  test('shows each package of a workspace', () => {
    const text = textOf(docweave(WORKSPACE, ['-t', template]));
    for (const part of ['2.1.0', 'Turns.', 'All about the oven.', "import { wheelUp } from '@kiln/wheel';"])
      expect(text).toContain(part);
  });

  if (formerPage)
    test('keeps file-named pages unless told not to', () => {
      expect(docweave(KILN, ['-t', template]).read(formerPage)).toContain('module-kiln.glaze.');
      expect(docweave(KILN, ['-t', template, '-q', 'redirects=false']).has(formerPage)).toBe(false);
    });
});

describeInBrowser('the package view in a browser', () => {
  let browser, kiln, studio;
  beforeAll(async () => {
    [kiln, studio] = [docweave(KILN), docweave(WORKSPACE)];
    browser = await launch();
  });
  afterAll(() => browser?.close());

  async function open({ dir }, address) {
    const page = await browser.newPage();
    await page.goto(`${pathToFileURL(path.join(dir, 'out')).href}/${address}`, { waitUntil: 'commit' });
    await page.waitForSelector('.tree');
    return page;
  }

  test.each([
    ['module-guts_coats.html#.glaze', 'module-kiln.glaze.html'],
    ['module-guts_coats.html#.slip', 'module-kiln.slip.html'],
    ['module-guts_coats.html#.Finish.Gloss', 'module-kiln.Finish.html#.Gloss'],
    ['module-guts_coats.html', 'module-kiln.html'],
    ['module-guts_pot.Vessel.html#pour', 'module-kiln.Pot.html#pour'],
  ])('%s leads to %s', async (from, to) => expect((await open(kiln, from)).url().split('/').at(-1)).toBe(to));

  test('the README’s link to a folder leads to its package', () =>
    expect(studio.read('index.html')).toContain('<a href="package-@kiln_wheel.html">the wheel</a>'));

  test('one search covers all packages, and says where a result is from', async () => {
    const page = await open(studio, 'package-@kiln_wheel.html');
    await page.keyboard.press('/');
    await page.keyboard.type('ovenUp');
    expect(await page.locator('.result small').first().textContent()).toBe('@kiln/oven');
  });

  test('search puts an export before a namespace’s member of its name', async () => {
    const page = await open(kiln, 'index.html');
    await page.keyboard.press('/');
    await page.keyboard.type('glaze');
    expect(await page.locator('.result').first().getAttribute('href')).toBe('module-kiln.glaze.html');
  });

  test('the new pages are accessible', async () => {
    for (const [run, address] of [
      [studio, 'index.html'],
      [studio, 'package-@kiln_wheel.html'],
      [kiln, 'module-kiln.html'],
      [kiln, 'module-kiln-Dip.html'],
    ]) {
      const page = await open(run, address);
      await page.evaluate(axeSource);
      const { violations } = await page.evaluate('axe.run()');
      expect(violations.map(({ id }) => `${address}: ${id}`)).toEqual([]);
    }
  });
});

test('the text of a class comes before that of the namespace that is merged with it', () => {
  const site = docweave({
    'package.json': { name: 'kiln', exports: './index.ts' },
    'index.ts':
      '/** A vessel. */ export class Pot {}\n/** Its statics. */ export namespace Pot { export const most = 1; }',
  });
  expect(site.text('module-kiln.Pot.html')).toMatch(/A vessel.*Its statics/);
});
