import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { axeSource, describeInBrowser, launch } from './support/browser.js';
import { docweave, folderWith } from './support/project.js';

const POT = '/** A pot. */ export class Pot { /** Fires it. */ fire(heat: number): void {} }';
const OLD = `${POT}\n/** Cools. */ export function cool(): void {}\n/** Dries. */ export function dry(days: number): void {}`;
const NEW = `${POT.replace('{ /**', '{ /** Glazes it. */ glaze(): void {} /**')}
/** A wheel. */ export class Wheel {}
/** Dries. */ export function dry(days: number, place: string): void {}`;

function publish(dir, version, source, args = []) {
  fs.writeFileSync(path.join(dir, 'package.json'), JSON.stringify({ name: 'kiln', version, exports: './index.ts' }));
  fs.writeFileSync(path.join(dir, 'index.ts'), source);
  return docweave(dir, ['--keep-versions', '--no-infer', ...args]);
}

/** The content and the time of writing of every file below a folder. */
const stateOf = (folder) =>
  Object.fromEntries(
    fs
      .readdirSync(folder, { recursive: true })
      .map((name) => [name, path.join(folder, name)])
      .filter(([, file]) => fs.statSync(file).isFile())
      .map(([name, file]) => [name, [fs.readFileSync(file, 'utf8'), fs.statSync(file).mtimeMs]]),
  );
const listOf = (site, folder = '') => JSON.parse(/\{.*\}/.exec(site.read(`${folder}versions.js`))[0]);

const dir = folderWith({});
let first;
let site;

beforeAll(() => {
  publish(dir, '1.9.0', OLD);
  first = stateOf(path.join(dir, 'out/1.9.0'));
  publish(dir, '2.0.0-rc.1', POT);
  publish(dir, '1.10.0-beta.1', POT);
  site = publish(dir, '1.10.0', NEW);
}, 120_000);

test('releases sort by semver, and the front page leads to the highest that is no prerelease', () => {
  expect(site.status).toBe(0);
  expect(listOf(site)).toMatchObject({
    latest: '1.10.0',
    versions: ['2.0.0-rc.1', '1.10.0', '1.10.0-beta.1', '1.9.0'],
  });
  expect(site.read('index.html')).toContain('url=1.10.0/index.html');
});

test('"What changed" compares with the last release that is no prerelease, and links to both', () => {
  const page = site.read('1.10.0/what-changed.html');
  expect(site.text('1.10.0/what-changed.html')).toContain('The public API of 1.10.0, compared with 1.9.0');
  expect(page).toMatch(/>Breaking changes<\/h2>[^]*href="..\/1.9.0\/module-kiln.cool.html"[^]*>Added<\/h2>/);
  expect(page).toMatch(/>Added<\/h2>[^]*href="module-kiln.Wheel.html"/);
  expect(site.read('1.10.0/index.html')).toContain('href="what-changed.html"');
  expect(site.has('1.9.0/what-changed.html')).toBe(false);
});

test('new symbols are marked, and no others', () => {
  const marks = (file) =>
    Array.from(
      site
        .read(`1.10.0/${file}`)
        .replaceAll('<span class="badge new">', '*')
        .replace(/<[^>]*>/g, '')
        .matchAll(/(\w+)\s+\*new/g),
      ([, name]) => name,
    );
  expect(marks('module-kiln.Pot.html')).toEqual(['glaze']);
  expect(marks('module-kiln.Wheel.html')).toEqual(['Wheel']);
});

test('a damaged api.json of the earlier release costs only "What changed"', () => {
  const beside = folderWith({ 'out/0.9.0/index.html': '', 'out/0.9.0/api.json': '{"formatVersion":1,' });
  const { status, stderr, has } = publish(beside, '1.0.0', POT);
  expect([status, has('1.0.0/index.html'), has('1.0.0/what-changed.html')]).toEqual([0, true, false]);
  expect(stderr).toContain('the api.json of 0.9.0 is damaged');
});

test('later releases leave an earlier one as it was', () => {
  expect(stateOf(path.join(dir, 'out/1.9.0'))).toEqual(first);
});

test('building a release again touches nothing', () => {
  const before = stateOf(path.join(dir, 'out'));
  expect(publish(dir, '1.10.0', NEW).stderr).not.toContain('warning');
  expect(stateOf(path.join(dir, 'out'))).toEqual(before);
});

test('with -P, releases lie under the name, and a lone prerelease is the front page but not the latest', () => {
  const args = ['-P', 'package.json', '-q', 'baseUrl=https://kiln.example/docs'];
  const named = publish(folderWith({}), '1.0.0-rc.1', POT, args);
  expect(listOf(named, 'kiln/')).toEqual({ formatVersion: 1, versions: ['1.0.0-rc.1'] });
  expect(named.read('kiln/index.html')).toContain('url=1.0.0-rc.1/index.html');
  expect(named.read('kiln/1.0.0-rc.1/sitemap.xml')).toContain('https://kiln.example/docs/1.0.0-rc.1/index.html');
});

test("a front page of the user's own is copied before it is replaced", () => {
  const { stderr } = publish(folderWith({ 'out/index.html': 'Mine' }), '1.0.0', POT);
  expect(stderr).toContain('docweave did not write this file');
});

test.each([
  [undefined, [], 'this package.json has no "version"'],
  ['../1.0', [], '"../1.0" is not a semantic version'],
  ['1.0.0', ['-t', 'markdown'], 'The template markdown cannot keep releases'],
])('the version %s with %j is refused, and nothing is written', (version, args, message) => {
  const { status, stderr, has } = publish(folderWith({}), version, POT, args);
  expect([status, has('')]).toEqual([1, false]);
  expect(stderr).toContain(message);
});

describeInBrowser('releases, opened from disk', () => {
  const urlOf = (file) => `${pathToFileURL(path.join(dir, 'out')).href}/${file}`;
  let browser;

  async function open(file, options) {
    const page = await browser.newPage(options);
    page.setDefaultTimeout(30_000);
    await page.goto(urlOf(file));
    return page;
  }

  beforeAll(async () => void (browser = await launch()), 60_000);
  afterAll(() => browser?.close());

  test('the menu of an old site lists newer ones, and stays on the page and its anchor', async () => {
    const page = await open('1.9.0/module-kiln.Pot.html#fire');
    const menu = page.getByLabel('Version');
    expect(await menu.locator('option').allTextContents()).toEqual([
      '2.0.0-rc.1',
      '1.10.0 (latest)',
      '1.10.0-beta.1',
      '1.9.0',
    ]);
    await menu.selectOption('1.10.0');
    await page.waitForURL(urlOf('1.10.0/module-kiln.Pot.html#fire'));
    expect(await page.locator('.not-latest').count()).toBe(0);
    await page.goBack();
    expect(await menu.inputValue()).toBe('1.9.0');
  });

  test('a page that the other release lacks leads to its home', async () => {
    const page = await open('1.10.0/module-kiln.Wheel.html');
    await page.getByLabel('Version').selectOption('1.9.0');
    await page.waitForURL(urlOf('1.9.0/index.html'));
    expect(await page.locator('.not-latest').textContent()).toContain('1.9.0, an earlier release, and not the latest');
  });

  test('the notice of a prerelease is accessible, fits a phone and leads to the same page of the latest', async () => {
    const page = await open('2.0.0-rc.1/module-kiln.Pot.html', { viewport: { width: 375, height: 700 } });
    expect(await page.locator('.not-latest').textContent()).toContain('a prerelease');
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(375);
    await page.evaluate(axeSource);
    expect(await page.evaluate('axe.run().then(({ violations }) => violations.map(({ id }) => id))')).toEqual([]);
    await page.getByRole('link', { name: 'Go to 1.10.0' }).click();
    await page.waitForURL(urlOf('1.10.0/module-kiln.Pot.html'));
  });
});
