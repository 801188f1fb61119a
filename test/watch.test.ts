import { spawn } from 'node:child_process';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import fc from 'fast-check';
import { build, watch } from '../packages/core/src/index.js';
import { describeInBrowser, launch } from './support/browser.js';
import { BIN, folderWith } from './support/project.js';

const snapshot = (dir) =>
  Object.fromEntries(
    fs
      .readdirSync(dir, { recursive: true })
      .filter((name) => fs.statSync(path.join(dir, name)).isFile())
      .map((name) => [name, fs.readFileSync(path.join(dir, name), 'utf8')]),
  );
const SOURCES = [
  '/** A. */ class A { /** R. */ run() {} }',
  '/** B. */ class B extends A { /** @inheritdoc */ run() {} }',
  '/** See {@link A}. */ function f() {}',
  'class {',
  null,
];

test('after any series of edits, the output equals a cold build’s', async () => {
  const edits = fc.array(fc.tuple(fc.constantFrom('a.js', 'b.js', 'c.js'), fc.constantFrom(...SOURCES)), {
    minLength: 4,
    maxLength: 6,
  });
  const holds = async (series) => {
    const cwd = folderWith({ 'src/keep.js': '/** K. */ var k;' });
    const config = { source: { include: 'src' } };
    let built;
    const watcher = await watch({ cwd, config, onBuild: () => built?.() });
    try {
      for (const [name, source] of series) {
        const file = path.join(cwd, 'src', name);
        fs.writeFileSync(file, source ?? '');
        if (source === null) fs.rmSync(file);
        await new Promise((resolve) => (built = resolve));
      }
    } finally {
      await watcher.close();
    }
    await build({ cwd, config: { ...config, opts: { destination: 'cold' } } });
    expect(snapshot(path.join(cwd, 'out'))).toEqual(snapshot(path.join(cwd, 'cold')));
  };
  await fc.assert(fc.asyncProperty(edits, holds), { seed: 1, numRuns: 6 });
});

describeInBrowser('--serve', () => {
  test('serves only the site, survives a syntax error and reloads the open page', async () => {
    const cwd = folderWith({ 'a.js': '/** Before. */ class A {}', 'secret.txt': 's' });
    const child = spawn(process.execPath, [BIN, 'a.js', '--serve', '--port', '0'], { cwd });
    const heard = (stream, pattern) =>
      new Promise((resolve) => stream.on('data', (chunk) => pattern.test(chunk) && resolve(pattern.exec(chunk)[0])));
    const browser = launch();
    try {
      const url = await heard(child.stdout, /http:\/\/127\.0\.0\.1:\d+/);
      const status = (address) =>
        new Promise((resolve) => http.get(url, { path: address }, (response) => resolve(response.resume().statusCode)));
      expect(await Promise.all(['/', '/../secret.txt', '/..%2fsecret.txt'].map(status))).toEqual([200, 404, 404]);

      fs.writeFileSync(path.join(cwd, 'a.js'), 'class {');
      await heard(child.stderr, /syntax-error/);
      const page = await (await browser).newPage();
      await Promise.all([page.waitForResponse(/docweave-events/), page.goto(`${url}/A.html`)]);
      fs.writeFileSync(path.join(cwd, 'a.js'), '/** After. */ class A {}');
      expect(await page.locator('main p').textContent()).toBe('After.');
    } finally {
      child.kill();
      await (await browser).close();
    }
  });
});
