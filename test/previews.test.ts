import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { axeSource, describeInBrowser, launch } from './support/browser.js';
import { docweave } from './support/project.js';

const SOURCE = `
/** A stove. */
class Stove {
  /** Airs it. */ air() {}
  /** Warms it. */ heat() {}
}
/** An oven. It is hot. */
class Oven extends Stove {
  /** Heats it up. Slowly.
  @param {number} degrees */
  heat(degrees) {}
}
/** A kiln. ![A brick kiln](gone.png) */
class Kiln extends Oven {}
/** A pit.
@deprecated */
class Pit {}
/** Uses {@link Oven}, {@link Kiln#heat}, {@link Pit} and {@link Firing.cone}.

> [!WARNING]
> Hot.
@param {Firing} options
@example new Kiln(); */
function fire(options) {}
/** @typedef {Object} Firing
@property {number} [cone] - How hot. Or not. */`;

describeInBrowser('pages that answer without a click, opened from disk', () => {
  let browser;
  let folder;

  async function open(file, options = {}) {
    const page = await browser.newPage(options);
    page.setDefaultTimeout(15_000);
    await page.goto(pathToFileURL(path.join(folder, 'out')).href + `/${file}`);
    return page;
  }
  const link = (page, text) => page.locator('main p').getByRole('link', { name: text, exact: true });
  const previewOn = async (page) => (await page.getByRole('tooltip').innerText()).replace(/\s+/g, ' ');

  beforeAll(async () => {
    folder = docweave({ 'a.js': SOURCE }, ['a.js']).dir;
    browser = await launch();
  });
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  afterAll(() => browser?.close());

  test('pointing at a link loads its preview, which stays under the pointer and goes when that leaves', async () => {
    const page = await open('global.html');
    expect(await page.locator('script[src*=previews]').count()).toBe(0);
    for (const [text, preview] of [
      ['Oven', 'class Oven extends Stove An oven.'],
      ['Kiln#heat', 'heat(degrees: number) Heats it up.'],
      ['Pit', 'class Pit A pit. Deprecated'],
      ['Firing.cone', 'cone?: number How hot.'],
    ]) {
      await link(page, text).hover();
      await page.getByRole('tooltip').hover();
      expect(await previewOn(page)).toBe(preview);
      await page.mouse.move(0, 0);
      await page.getByRole('tooltip').waitFor({ state: 'hidden' });
    }
  });

  test('focus shows a preview that describes the link, and Escape closes it', async () => {
    const page = await open('global.html');
    await link(page, 'Kiln#heat').focus();
    await page.keyboard.press('Shift+Tab');
    await page.locator('[aria-describedby="page:preview"]', { hasText: 'Oven' }).waitFor();
    expect(await previewOn(page)).toBe('class Oven extends Stove An oven.');
    await page.keyboard.press('Escape');
    expect(await page.locator('.preview:visible, [aria-describedby]').count()).toBe(0);
    expect(await page.locator(':focus').textContent()).toBe('Oven');
  });

  test.each(['light', 'dark'])('a preview fits a phone, and the %s page is accessible', async (colorScheme) => {
    const page = await open('global.html', { colorScheme, viewport: { width: 320, height: 600 } });
    await link(page, 'Kiln#heat').focus();
    await page.getByRole('tooltip').waitFor();
    const { x, width } = await page.getByRole('tooltip').boundingBox();
    expect([x >= 0, x + width <= 320]).toEqual([true, true]);
    await page.evaluate(axeSource);
    expect(await page.evaluate('axe.run().then(({ violations }) => violations.map(({ id }) => id))')).toEqual([]);
  });

  test('a link to an inherited member unfolds it, and a missing image shows its text', async () => {
    const page = await open('Kiln.html');
    expect(await page.locator('.missing-image').textContent()).toBe('A brick kiln');
    await page.click('.inherited summary');
    await page.evaluate('location.hash = "heat"');
    await page.locator('#heat').waitFor();
    expect(await page.locator('#heat').textContent()).toBe('heat(degrees: number) Heats it up.');
  });

  test('deprecated names are struck out in the sidebar and in search', async () => {
    const page = await open('index.html');
    expect(await page.locator('.sidebar .deprecated[data-kind=class]').allTextContents()).toEqual(['Pit']);
    await page.keyboard.press('/');
    await page.keyboard.type('pit');
    expect(await page.locator('.result[data-kind=class] s').textContent()).toBe('Pit');
  });
});
