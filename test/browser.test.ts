import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { axeSource, describeInBrowser, launch } from './support/browser.js';
import { ROOT, docweave, folderWith } from './support/project.js';

describeInBrowser('the default site, opened from disk', () => {
  const PHONE = { viewport: { width: 375, height: 700 } };
  const STATION = 'module-station.Station.html';
  let browser;
  let tides;

  async function open(file, options = {}, folder = tides) {
    const page = await browser.newPage(options);
    page.setDefaultTimeout(15_000);
    await page.goto(pathToFileURL(path.join(folder, file)).href);
    return page;
  }

  beforeAll(async () => {
    tides = folderWith({});
    docweave(path.join(ROOT, 'examples/tides'), ['-d', tides]);
    browser = await launch();
  });
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  afterAll(() => browser?.close());

  test.each([
    ['station', 'Station'],
    ['hAt', 'heightAt'],
    ['secport', 'SecondaryPort'],
    ['hieghtOf', 'heightOf'],
    ['Station#turns', 'turns'],
    ['regular waves', 'Station'],
    ['drying', 'Check the clearance'],
  ])('searching for %s finds %s first', async (query, name) => {
    const page = await open('index.html');
    await page.keyboard.press('/');
    await page.keyboard.type(query);
    expect(await page.locator('.result b').first().textContent()).toBe(name);
  });

  test('Ctrl+K, the arrow keys and Enter open a result', async () => {
    const page = await open('index.html');
    await page.keyboard.press('Control+k');
    await page.keyboard.type('height');
    const second = await page.locator('.result').nth(1).getAttribute('href');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await page.waitForURL((url) => url.href.endsWith(second));
    expect(await page.locator(':target').count()).toBe(1);
  });

  test('the theme follows the system until chosen, and is then kept', async () => {
    const page = await open('index.html', { colorScheme: 'dark' });
    const background = () => page.evaluate('getComputedStyle(document.body).backgroundColor');
    expect(await background()).toBe('rgb(20, 22, 27)');
    await page.click('.theme');
    await page.reload();
    expect(await background()).toBe('rgb(255, 255, 255)');
  });

  test('the sidebar leads to a page and marks it; the outline lists its members', async () => {
    const page = await open('index.html');
    await page.click('.tree a:text-is("Station")');
    await page.waitForURL(/Station/);
    expect(await page.locator('.tree [aria-current]').textContent()).toBe('Station');
    expect(await page.locator('.outline a').allTextContents()).toContain('heightAt');
  });

  test('the sidebar shows the end of a long name', async () => {
    const name = 'AVeryLongNameThatDiffersFromItsNeighboursOnlyAtTheEnd';
    const { dir } = docweave({ 'a.js': `/** Long. */ class ${name} {}` }, ['a.js']);
    const link = (await open(`${name}.html`, {}, path.join(dir, 'out'))).locator('.sidebar .tree [aria-current]');
    expect(await link.evaluate((a) => [a.textContent, a.scrollWidth - a.clientWidth])).toEqual([name, 0]);
  });

  test('the sidebar draws a stretch of a very long list', async () => {
    const { dir } = docweave(
      {
        'a.js':
          Array.from({ length: 20_000 }, (_, i) => `/** D. */ function f${i}() {}`).join('\n') + '/** A. */ class A {}',
      },
      ['a.js', '-q', 'outputSourceFiles=false'],
    );
    const page = await open('A.html', {}, path.join(dir, 'out'));
    await page.click('[aria-label="Contents of Globals"]');
    await page.click('.more');
    expect(await page.locator('.tree a[data-kind=function]').count()).toBe(400);
  });

  test('on a phone nothing sticks out, and the menu opens', async () => {
    const page = await open(STATION, PHONE);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(375);
    expect(await page.isVisible('.sidebar')).toBe(false);
    await page.click('.menu');
    expect(await page.isVisible('.tree [aria-current]')).toBe(true);
  });

  test('every page can be reached without scripts', async () => {
    const page = await open('index.html', { javaScriptEnabled: false });
    for (const name of ['Reference', 'tides', 'Station']) await page.click(`:is(.sidebar, main) a:text-is("${name}")`);
    expect(await page.textContent('h1')).toBe('class Station');
  });

  test.each([
    ['light', { colorScheme: 'light' }],
    ['dark', { colorScheme: 'dark' }],
    ['phone', PHONE],
  ])('axe finds nothing in %s', async (_, options) => {
    const violations = [];
    for (const file of [
      'index.html',
      'reference.html',
      STATION,
      'module-harmonics.html',
      'tutorial-crossing-a-bar.html',
      'harmonics.js.html',
    ]) {
      const page = await open(file, options);
      if (file === 'reference.html') {
        await page.click('.search-open');
        await page.keyboard.type('height');
        await page.waitForSelector('.result');
      }
      await page.evaluate(axeSource);
      const found = await page.evaluate(
        'axe.run().then((result) => result.violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`))',
      );
      violations.push(...found.map((violation) => `${file}: ${violation}`));
    }
    expect(violations).toEqual([]);
  });

  test.each(['default', 'haruki'])('hostile text in any tag stays text in %s', async (template) => {
    const hostile = `"'><img src=x onerror=window.hit=1><script>window.hit=1</script>`;
    const tags =
      'author copyright default deprecated example fires license see since summary todo version requires category throws'
        .split(' ')
        .map((tag) => `@${tag} ${hostile}`)
        .join('\n');
    const { dir } = docweave(
      {
        'a.js': `/** ${hostile}\n@param {${hostile}} [a=${hostile}] ${hostile}\n${tags}\n@function f */ /** @name ${hostile} */`,
      },
      ['a.js', '-t', template],
    );
    const page = await open(template === 'default' ? 'global.html' : 'index.html', {}, path.join(dir, 'out'));
    expect(await page.textContent('main')).toContain('<script>window.hit=1</script>');
    expect(await page.evaluate('[window.hit, document.querySelectorAll("main script, [onerror]").length]')).toEqual([
      undefined,
      0,
    ]);
  });
});
