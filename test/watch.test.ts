import { spawn } from 'node:child_process';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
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
        if (source === null && !fs.existsSync(file)) continue;
        if (source === null) fs.rmSync(file);
        else fs.writeFileSync(file, source);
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

const BOAT = { 'src/boat.js': '/** A boat. */ class Boat {}' };
/** Long enough for a wrong build to start. A slow machine can only hide a fault, never invent one. */
const QUIET_MS = 400;
const stops = [];
afterEach(() => Promise.all(stops.splice(0).map((stop) => stop())));

async function until(holds) {
  while (!holds()) await sleep(10);
}

function editor(cwd) {
  const at = (name) => path.join(cwd, name);
  const read = (name) => (fs.existsSync(at(name)) ? fs.readFileSync(at(name), 'utf8') : '');
  const write = (name, text) => {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    fs.writeFileSync(at(name), text);
  };
  return { at, read, write, shows: (name, text) => until(() => read(name).includes(text)) };
}

async function watching(files, config = {}, options = {}) {
  const cwd = typeof files === 'string' ? files : folderWith(files);
  const builds = [];
  const settings = { source: { include: ['src'] }, ...config, opts: { recurse: true, ...config.opts } };
  const watcher = await watch({ cwd, config: settings, onBuild: (result) => builds.push(result), ...options });
  stops.push(() => watcher.close());
  return { builds, ...editor(cwd) };
}

/** Starts the command with its output in a file of the project. */
async function commandWatching(files, args, log = 'docs.log') {
  const cwd = folderWith(files);
  const output = fs.openSync(path.join(cwd, log), 'w');
  const child = spawn(process.execPath, [BIN, '-r', 'src', ...args], { cwd, stdio: ['ignore', output, output] });
  fs.closeSync(output);
  stops.push(() => child.kill());
  const project = editor(cwd);
  await project.shows(log, 'Ctrl+C');
  return project;
}

describe('a watch rests', () => {
  test.each(['docs.log', 'src/docs.log', 'static/docs.txt'])('with its output in %s', async (log) => {
    const files = {
      ...BOAT,
      'static/a.txt': '',
      'jsdoc.json': { templates: { staticFiles: { include: ['static'] } } },
    };
    const { read } = await commandWatching(files, ['--watch'], log);
    await sleep(QUIET_MS);
    expect(read(log).match(/1 symbol/g)).toHaveLength(1);
  });

  test('when files change that no build reads', async () => {
    const { builds, write } = await watching(
      { ...BOAT, 'static/a.txt': '', 'guides/a.md': '' },
      {
        source: { include: ['src'], exclude: ['src/old'] },
        opts: { tutorials: 'guides' },
        templates: { default: { staticFiles: { include: ['static'], excludePattern: 'psd$' } } },
      },
    );
    const unread = 'notes.txt a.js README.md src/a.css src/.a.js src/old/a.js static/a.psd guides/a.bak out/a.js';
    for (const name of unread.split(' ')) write(name, 'x');
    await sleep(QUIET_MS);
    expect(builds).toHaveLength(1);
  });

  test.each(['src', '.', 'src/site'])('with the site in %s', async (destination) => {
    const { builds } = await watching(BOAT, { opts: { destination } });
    await sleep(QUIET_MS);
    expect(builds.map(({ ok }) => ok)).toEqual([true]);
  });

  test('when every build writes the same source', async () => {
    const cwd = folderWith(BOAT);
    const onProgress = () => editor(cwd).write('src/made.js', '/** Made. */ var made;');
    const { builds } = await watching(cwd, {}, { onProgress });
    await until(() => builds.length > 1);
    await sleep(QUIET_MS);
    expect(builds.map(({ inputs }) => inputs.length)).toEqual([1, 2]);
  });
});

describe('a watch follows', () => {
  test.each([
    ['moved', 'src/a', (from, to) => fs.renameSync(from, to)],
    ['moved', 'src', (from, to) => fs.renameSync(from, to)],
    ['removed', 'src/a', (from) => fs.rmSync(from, { recursive: true })],
    ['removed', 'src', (from) => fs.rmSync(from, { recursive: true })],
  ])('a folder that is %s and made again: %s', async (_, folder, clear) => {
    const { at, builds, write, shows } = await watching({ 'src/a/b/boat.js': BOAT['src/boat.js'] });
    // Once with a build in between, and once without.
    for (const waits of [true, false]) {
      const count = builds.length;
      clear(at(folder), at(`away-${waits}`));
      if (waits) await until(() => builds.length > count);
      for (const text of ['First', 'Second']) {
        write('src/a/b/raft.js', `/** ${text} ${waits}. */ class Raft {}`);
        await shows('out/Raft.html', `${text} ${waits}.`);
      }
    }
    expect(builds.at(-1).inputs).toEqual([at('src/a/b/raft.js')]);
  });

  test('a glob whose folder is missing at first', async () => {
    const { builds, write, shows } = await watching({}, { source: { include: ['lib/deep/**/*.js'] } });
    write('lib/deep/er/raft.js', '/** A raft. */ class Raft {}');
    await shows('out/Raft.html', 'A raft.');
    expect(builds[0].ok).toBe(false);
  });

  test("the README's images, also one that is missing at first", async () => {
    const files = { ...BOAT, 'README.md': '![](art/a/old.png) ![](art/b/new.png)', 'art/a/old.png': 'one' };
    const { builds, write, shows } = await watching(files, { opts: { readme: 'README.md' } });
    write('art/a/old.png', 'two');
    await shows('out/media/old.png', 'two');
    write('art/b/new.png', 'three');
    await until(() => builds.at(-1).diagnostics.length === 0);
    await shows('out/media/new.png', 'three');
  });

  test('changed, new and removed static files in subfolders', async () => {
    const templates = { default: { staticFiles: { include: ['static'] } } };
    const { at, read, write, shows } = await watching({ ...BOAT, 'static/a/b.txt': 'one' }, { templates });
    for (const name of ['a/b.txt', 'c/d/e.txt']) {
      write(`static/${name}`, 'two');
      await shows(`out/${name}`, 'two');
    }
    fs.rmSync(at('static/a'), { recursive: true });
    await until(() => read('out/a/b.txt') === '');
    expect(read('out/c/d/e.txt')).toBe('two');
  });

  test('a source that is a link', async () => {
    const cwd = folderWith({ ...BOAT, 'far/raft.js': '' });
    fs.symlinkSync('../far/raft.js', path.join(cwd, 'src/raft.js'));
    const { builds, write } = await watching(cwd);
    await sleep(QUIET_MS);
    write('far/raft.js', '/** A raft. */ class Raft {}');
    await until(() => builds.length > 1);
    expect(builds[1].symbols).toBe(2);
  });

  test('an edit that is made during a build', async () => {
    const cwd = folderWith(BOAT);
    let edits = 1;
    const onProgress = ({ stage }) =>
      stage === 'resolve' && edits-- > 0 && editor(cwd).write('src/boat.js', '/** Late. */ class Boat {}');
    const { builds, read } = await watching(cwd, {}, { onProgress });
    await until(() => builds.length > 1);
    expect(read('out/Boat.html')).toContain('Late.');
  });

  test('a configuration that appears, breaks and is mended, and what it imports', async () => {
    const { read, write, shows } = await commandWatching(BOAT, ['--watch']);
    write('docweave.config.ts', "import { title } from './site/title.js'; export default { templates: { title } };");
    await shows('docs.log', 'config-failed');
    for (const title of ['Harbour', 'Marina']) {
      write('site/title.ts', `export const title: string = '${title}';`);
      await shows('out/index.html', title);
    }
    expect(read('out/index.html')).not.toContain('Harbour');
  });

  test("a plugin's helper", async () => {
    const plugin = "exports.handlers = { newDoclet(e) { e.doclet.description = require('./lib/text'); } };";
    const files = { 'jsdoc.json': { plugins: ['plug'] }, 'plug.js': plugin, 'lib/text.js': "module.exports = 'One.';" };
    const { read, write, shows } = await commandWatching({ ...BOAT, ...files }, ['--watch']);
    expect(read('out/Boat.html')).toContain('One.');
    write('lib/text.js', "module.exports = 'Two.';");
    await shows('out/Boat.html', 'Two.');
  });
});

test.each([
  ['ENOSPC', 'max_user_watches'],
  ['EMFILE', 'ulimit -n'],
])('running out of watches (%s) is a warning with the way out, and the watch goes on', async (code, wayOut) => {
  const { watch: real } = fs;
  stops.push(() => (fs.watch = real));
  fs.watch = () => {
    throw Object.assign(new Error('No more.'), { code });
  };
  const { builds, write } = await watching(BOAT);
  write('src/raft.js', '/** A raft. */ class Raft {}');
  await until(() => builds.length > 1);
  expect(builds).toMatchObject([
    { ok: true, diagnostics: [{ code: 'cannot-watch', hint: expect.stringContaining(wayOut) }] },
    { symbols: 2, diagnostics: [] },
  ]);
});

test('--serve survives a folder called index.html', async () => {
  const { read } = await commandWatching({ ...BOAT, 'out/a/index.html/b.txt': 'b' }, ['--serve', '--port', '0']);
  const [url] = /http:\S+/.exec(read('docs.log'));
  const statuses = [];
  for (const address of ['a/', 'a/index.html', 'a/index.html/b.txt', ''])
    statuses.push(await new Promise((resolve) => http.get(url + address, (got) => resolve(got.resume().statusCode))));
  expect(statuses).toEqual([404, 404, 200, 200]);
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

test('a watch of a workspace follows sources, new packages and tsconfig.json', async () => {
  const manifest = (name) => JSON.stringify({ name, main: 'dist/index.js' });
  const { write, shows } = await watching(
    {
      'package.json': { private: true, workspaces: ['packages/*'] },
      'packages/clay/package.json': manifest('clay'),
      'packages/clay/src/index.ts': "export * from '~/lump';\n/** Wet. */ export const slip: number = 1;",
      'packages/clay/src/lump.ts': '/** Soft. */ export class Lump {}',
    },
    { source: {} },
  );
  write('packages/clay/tsconfig.json', '{ "compilerOptions": { "paths": { "~/*": ["./src/*"] } } }');
  await shows('out/module-clay.Lump.html', 'Soft.');
  write('packages/pots/package.json', manifest('pots'));
  write('packages/pots/src/index.ts', "import { Lump } from 'clay';\n/** Fired. */ export class Pot extends Lump {}");
  await shows('out/module-pots.Pot.html', 'Fired.');
  write('packages/clay/src/lump.ts', '/** Soft. */ export class Lump { /** Kneads. */ wedge(): void {} }');
  await shows('out/module-pots.Pot.html', 'wedge');
});
