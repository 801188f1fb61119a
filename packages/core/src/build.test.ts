import path from 'node:path';
import { docweave, folderWith } from '../../../test/support/project.js';
import { build, definePlugin } from './index.js';

const RING = { 'a.js': '/** Rings *loudly*. Twice. */ function ring() {}' };
const withTemplate = (body) =>
  docweave({ ...RING, 'theme/index.mjs': `export default { apiVersion: 1, name: 'theme', ${body} };` }, [
    'a.js',
    '-t',
    'theme',
    '-q',
    'size=3',
  ]);

test('two builds in one process keep apart', async () => {
  const results = await Promise.all(
    ['one', 'two'].map((name) =>
      build({ cwd: folderWith({ 'a.js': `/** A. */ class ${name} {}` }), config: { source: { include: 'a.js' } } }),
    ),
  );
  expect(
    results.map(({ ok, written }) => [
      ok,
      written.map((file) => path.basename(file)).filter((file) => /one|two/.test(file)),
    ]),
  ).toEqual([
    [true, ['one.html']],
    [true, ['two.html']],
  ]);
});

test('a plugin adds tags and changes doclets', async () => {
  const plugin = definePlugin({
    apiVersion: 1,
    name: 'p',
    tags: [{ name: 'unit', apply: (doclet, { text }) => (doclet.unit = text) }],
    transform: (doclets) => doclets.pop(),
  });
  const config = {
    source: { include: 'a.js' },
    plugins: [plugin],
    opts: { explain: true },
    tags: { allowUnknownTags: false },
  };
  expect(await build({ cwd: folderWith({ 'a.js': '/** @unit kg */ var a;' }), config })).toMatchObject({
    ok: true,
    doclets: [{ unit: 'kg' }],
    written: [],
  });
});

test('built-in plugins go by JSDoc’s names', () => {
  const { doclets } = docweave({ ...RING, 'jsdoc.json': { plugins: ['plugins/summarize', 'plugins/markdown'] } }, [
    '-X',
    'a.js',
  ]);
  expect(doclets()[0]).toMatchObject({
    description: '<p>Rings <em>loudly</em>. Twice.</p>',
    summary: '<p>Rings <em>loudly</em>.</p>',
  });
});

test('a template of the user’s gets the project and its checked options', () => {
  const run = withTemplate(
    "options: { size: 'number' }, *render({ project, options }) { yield { path: 'x/a.txt', content: project.index.get('ring').kind + (options.size + 1) }; }",
  );
  expect(run.read('x/a.txt')).toBe('function4');
});

test.each([
  ['apiVersion: 2', 'needs apiVersion 2, and this docweave has 1'],
  ["render: () => [{ path: '../a.js', content: '' }]", 'outside the destination'],
  ["render() { throw new Error('boom'); }", 'The template theme failed: boom'],
  ["options: { size: 'boolean' }, render: () => []", '-q size must be true or false'],
])('a template with %s is refused', (body, message) => {
  expect(withTemplate(body)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});

test('threads change nothing', () => {
  const source = (i) =>
    `/** @module m${i} */ import { C as B } from './f${i - 1}.js'; /** C. */ export class C extends B { /** @since */ m${i % 3}() {} }`;
  const dir = folderWith(Object.fromEntries(Array.from({ length: 320 }, (_, i) => [`src/f${i}.js`, source(i)])));
  const [threaded, plain] = ['2', '0'].map((workers) => {
    const { stderr, read } = docweave(dir, ['src', '--verbose', '-d', `out/${workers}`], { DOCWEAVE_WORKERS: workers });
    const pages = ['module-m319.C.html', 'f319.js.html', 'assets/search-index.js'];
    return [stderr.match(/.*warning.*/g), ...pages.map((page) => read(`${workers}/${page}`))];
  });
  expect(threaded).toEqual(plain);
  expect(threaded[0]).toHaveLength(320);
});
