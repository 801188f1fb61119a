// Under --serve, pages are made on request while the folder is outdated.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { build, watch } from '../packages/core/dist/index.js';
import { describeInBrowser, launch } from './support/browser.js';
import { BIN, folderWith } from './support/project.js';
import { runs } from './support/property.js';

const source = ({ kiln, fire, degrees, cone, example, type }) => `
/** ${kiln} */
export class Kiln {
  /**
   * ${fire}
   * @param degrees - ${degrees}
   * @example ${example}
   */
  fire(degrees: ${type}, options?: Options): void {}
}
export type Options = {
  /** ${cone} */
  cone: ${type};
};
/** Some of them. */
export type Chosen = Pick<Options, 'cone'>;
/** Burns gas. */
export class GasKiln extends Kiln {}
/** The usual one. */
export const usual = new GasKiln();`;

const CHOICES = {
  kiln: ['An oven.', 'An oven. It takes {@link Options}.', 'An oven,\n * for pots.\n *\n * It is hot.'],
  fire: ['Heats up.', 'Heats up. Then cools.', 'Burns gas.', ''],
  degrees: ['How hot.', 'How **hot**, in $& degrees.'],
  cone: ['The cone.', 'Its number.', 'The cone.\n * @deprecated'],
  example: ['kiln.fire(1)', 'kiln.fire(2)'],
  type: ['number', 'bigint'],
};
const FIRST = Object.fromEntries(Object.entries(CHOICES).map(([name, [first]]) => [name, first]));

/** Saves one text after another. Gives the pages that were offered first, and whether that was before the build began. */
async function saving(texts, check) {
  const cwd = folderWith({ 'package.json': { name: 'kiln', exports: './index.ts' }, 'index.ts': source(FIRST) });
  let [offered, isBuilding, onBuild] = [undefined, false, () => {}];
  const watcher = await watch({
    cwd,
    config: { opts: { destination: folderWith({}) } },
    onConfig: () => (isBuilding = true),
    onPages(pages) {
      if (pages) offered ??= { isEarly: !isBuilding, pages: Array.from(pages, ([name, make]) => [name, make()]) };
    },
    onBuild: () => onBuild(),
  });
  try {
    for (const text of texts) {
      [offered, isBuilding] = [undefined, false];
      await new Promise((resolve) => {
        onBuild = resolve;
        fs.writeFileSync(path.join(cwd, 'index.ts'), text);
      });
      await check(offered, cwd);
    }
  } finally {
    await watcher.close();
  }
}

test('new words are offered before the build begins, and a new type only by the build', async () => {
  const early = [];
  const texts = [{ degrees: 'Warmth.' }, { degrees: 'Warmth.', type: 'bigint' }].map((each) =>
    source({ ...FIRST, ...each }),
  );
  await saving(texts, ({ isEarly }) => early.push(isEarly));
  expect(early).toEqual([true, false]);
}, 60_000);

test('after any edit, each page on offer equals a cold build’s', async () => {
  const edit = fc.constantFrom(...Object.entries(CHOICES).flatMap(([name, all]) => all.map((one) => [name, one])));
  const property = fc.asyncProperty(fc.array(edit, { minLength: 14, maxLength: 14 }), async (edits) => {
    const state = { ...FIRST };
    const texts = edits.flatMap(([name, value]) =>
      state[name] === value ? [] : source(Object.assign(state, { [name]: value })),
    );
    await saving(texts, async ({ pages }, cwd) => {
      const destination = folderWith({});
      await build({ cwd, config: { opts: { destination, cache: false } } });
      expect(pages.map(([name]) => name)).toContain('module-kiln.GasKiln.html');
      expect(pages).toEqual(pages.map(([name]) => [name, fs.readFileSync(path.join(destination, name), 'utf8')]));
    });
  });
  await fc.assert(property, { ...runs(1), endOnFailure: true });
}, 300_000);

test('words that are saved during a build are offered before it ends, and then reach the folder', async () => {
  const cwd = folderWith({ 'package.json': { name: 'kiln', exports: './index.ts' }, 'index.ts': source(FIRST) });
  const save = (fields) => fs.writeFileSync(path.join(cwd, 'index.ts'), source({ ...FIRST, ...fields }));
  const saves = [
    { kiln: 'An oven.\n * Second.', degrees: 'Warmth.' },
    { kiln: 'Third.\n *\n * Hot.', degrees: 'Heat.' },
  ];
  const [destination, cold] = [folderWith({}), folderWith({})];
  const events = [];
  let [page, onLast] = [];
  const watcher = await watch({
    cwd,
    config: { opts: { destination } },
    // The second build is saved into as it writes, and slowed down until that has been heard of.
    onProgress({ stage }) {
      if (stage !== 'write' || events.length !== 2) return;
      if (saves.length) save(saves.shift());
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
    },
    onPages(pages) {
      page = pages?.get('module-kiln.Kiln.html')();
      events.push(/Second|Third/.exec(page)?.[0]);
    },
    onBuild: () => events.push('built') > 5 && onLast(),
  });
  await new Promise((resolve) => ((onLast = resolve), save(saves.shift())));
  await watcher.close();
  await build({ cwd, config: { opts: { destination: cold } } });
  const pageIn = (folder) => fs.readFileSync(path.join(folder, 'module-kiln.Kiln.html'), 'utf8');
  expect(events).toEqual(['built', 'Second', 'Third', 'built', 'Third', 'built']);
  expect([page, pageIn(destination)]).toEqual([pageIn(cold), pageIn(cold)]);
}, 60_000);

describeInBrowser('an open page', () => {
  test('keeps its scroll position, and shows an error until it is mended', async () => {
    const methods = Array.from({ length: 60 }, (_, i) => `/** Step ${i}. */ step${i}() {}`).join('\n');
    const text = (words) => `/** ${words} */ class A {\n${methods}\n}`;
    const cwd = folderWith({ 'a.js': text('Before.'), 'b.js': '' });
    const child = spawn(process.execPath, [BIN, '.', '--serve', '--port', '0'], { cwd });
    const browser = launch();
    try {
      const url = await new Promise((resolve) =>
        child.stdout.on('data', (chunk) => /http:\S+/.test(chunk) && resolve(/http:\S+/.exec(chunk)[0])),
      );
      const page = await (await browser).newPage();
      await Promise.all([page.waitForResponse(/docweave-events/), page.goto(`${url}A.html#step3`)]);
      await page.evaluate(() => globalThis.scrollTo({ top: 2500, behavior: 'instant' }));

      await Promise.all([page.waitForEvent('load'), fs.promises.writeFile(path.join(cwd, 'a.js'), text('After.'))]);
      expect(await page.locator('main p').first().textContent()).toBe('After.');
      await page.waitForFunction(() => globalThis.scrollY === 2500);

      fs.writeFileSync(path.join(cwd, 'b.js'), 'class {');
      expect(await page.getByRole('alert').textContent()).toMatch(/b\.js:1[^]*syntax-error/);
      fs.writeFileSync(path.join(cwd, 'b.js'), '');
      await page.getByRole('alert').waitFor({ state: 'detached' });
    } finally {
      child.kill();
      await (await browser).close();
    }
  }, 120_000);
});
