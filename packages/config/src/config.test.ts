import fs from 'node:fs';
import path from 'node:path';
import { folderWith } from '../../../test/support/project.js';
import { findInputs, loadConfig } from './index.js';

const load = (files, overrides) => loadConfig({ cwd: folderWith(files), overrides });
const empty = (names) => Object.fromEntries(names.split(' ').map((name) => [name, '']));

async function inputs(cwd, overrides) {
  const found = findInputs((await loadConfig({ cwd, overrides })).config, cwd);
  return { ...found, names: found.files.map((file) => path.relative(cwd, file)) };
}

test('the defaults', async () => {
  expect((await load({})).config).toMatchObject({
    plugins: [],
    recurseDepth: 10,
    sourceType: 'module',
    tags: { allowUnknownTags: true, dictionaries: ['jsdoc', 'closure'] },
    templates: { cleverLinks: false, monospaceLinks: false },
  });
});

test('JSON may have a byte-order mark, comments and trailing commas; flags win; other keys pass through', async () => {
  const { config, problems } = await load(
    { '.jsdoc.json': '\uFEFF{ // note\n "opts": { "destination": "a", "recurse": true, }, "docdash": { "sort": 1 } }' },
    { opts: { destination: 'b' } },
  );
  expect(config).toMatchObject({ opts: { destination: 'b', recurse: true }, docdash: { sort: 1 } });
  expect(problems).toEqual([]);
});

test.each([
  [
    { recurseDepth: 'deep' },
    { severity: 'error', message: '"recurseDepth" must be a whole number of 1 or more, but it is "deep".' },
  ],
  [
    { source: { includePattern: '(' } },
    {
      severity: 'error',
      message: expect.stringContaining('"source.includePattern" must be a valid regular expression'),
    },
  ],
  [{ source: { inclde: [] } }, { severity: 'warning', hint: 'Did you mean "source.include"?' }],
  [{ recurse: true }, { hint: 'Did you mean "opts.recurse"?' }],
  ['{\n  a: 1 }', { code: 'invalid-json', line: 2, column: 3 }],
])('%j is reported', async (written, problem) => {
  expect((await load({ 'jsdoc.json': written })).problems[0]).toMatchObject({
    ...problem,
    file: expect.stringMatching(/jsdoc\.json$/),
  });
});

test('paths, includePattern, excludePattern and exclude apply in that order', async () => {
  const cwd = folderWith({
    ...empty('p/a.js p/b.js p/c.js p/_private/a.js p/lib/a.js p/lib/ignore.js p/lib/d.txt'),
    'jsdoc.json': {
      source: { include: ['p/a.js', 'p\\lib', 'p/_private'], excludePattern: '/_', exclude: ['p/lib/ignore.js'] },
    },
  });
  expect((await inputs(cwd, { source: { include: ['p/c.js'] }, opts: { recurse: true } })).names).toEqual([
    'p/c.js',
    'p/a.js',
    'p/lib/a.js',
  ]);
});

test.each([
  [{ source: { include: 's' } }, 's/a.mjs s/b.ts'],
  [{ source: { include: 's' }, opts: { recurse: true }, recurseDepth: 2 }, 's/a.mjs s/b.ts s/d/e.cjs s/d/e.spec.js'],
  [{ source: { include: 's/**/*.{js,cjs}', exclude: '**/*.spec.js' } }, 's/d/e.cjs s/d/f/g.js'],
  [{ source: { include: ['s/c.d.ts', 's/node_modules/x'] } }, 's/c.d.ts s/node_modules/x/i.js'],
])('%j finds %s', async (overrides, expected) => {
  const cwd = folderWith(empty('s/a.mjs s/b.ts s/c.d.ts s/d/e.cjs s/d/e.spec.js s/d/f/g.js s/node_modules/x/i.js'));
  expect((await inputs(cwd, overrides)).names.join(' ')).toBe(expected);
});

test('folders above the working directory do not count, and finding nothing says why', async () => {
  const cwd = folderWith(empty('_work/a.js src/deep/b.js'));
  expect((await inputs(path.join(cwd, '_work'), { source: { include: 'a.js' } })).names).toEqual(['a.js']);
  expect((await inputs(cwd, { source: { include: '_work' } })).problems[0].hint).toContain('source.excludePattern');
  expect((await inputs(cwd, { source: { include: 'src' } })).problems[0].hint).toContain('-r');
});

test('a loop of links is passed over', async () => {
  const cwd = folderWith(empty('s/a.js'));
  fs.symlinkSync(path.join(cwd, 's'), path.join(cwd, 's/loop'));
  expect(await inputs(cwd, { source: { include: 's' }, opts: { recurse: true } })).toMatchObject({
    names: ['s/a.js'],
    problems: [{ code: 'skipped-path' }],
  });
});

test('with no paths, the layout of the package is read', async () => {
  const manifest = { name: 'kit', exports: { './ops': { import: './dist/esm/ops/index.js' }, '.': './dist/index.js' } };
  const found = await inputs(
    folderWith({ ...empty('src/index.ts src/ops/index.ts src/a.test.ts readme.md'), 'package.json': manifest }),
  );
  expect(found).toMatchObject({
    names: ['src/index.ts', 'src/ops/index.ts'],
    modules: true,
    readme: expect.stringMatching(/readme\.md$/),
  });
  expect([...found.entryPoints.values()]).toEqual(['kit', 'kit/ops']);
});

test('names that start with an underscore are dropped only where there is no configuration file', async () => {
  const files = { 'src/a.js': '', 'src/_b.js': '' };
  const overrides = { source: { include: ['src'] } };
  expect((await inputs(folderWith(files), overrides)).names).toEqual(['src/a.js']);
  expect((await inputs(folderWith({ ...files, 'jsdoc.json': {} }), overrides)).names).toEqual([
    'src/_b.js',
    'src/a.js',
  ]);
});
