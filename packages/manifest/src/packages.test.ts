import path from 'node:path';
import { folderWith } from '../../../test/support/project.js';
import { createResolver, findPackages, readManifest } from './index.js';

function read(files) {
  const dir = folderWith(files);
  const diagnostics = [];
  const packages = findPackages(
    readManifest(path.join(dir, 'package.json'), undefined, diagnostics),
    undefined,
    diagnostics,
  );
  const below = (file) => file && path.relative(dir, file).replaceAll(path.sep, '/');
  const entries = packages.flatMap(({ entryPoints }) => entryPoints);
  return {
    diagnostics,
    entries: Object.fromEntries(entries.map(({ specifier, file }) => [specifier, below(file)])),
    implementations: entries.map(({ implementation }) => below(implementation)),
    resolve: (specifier, from) => below(createResolver(packages)(specifier, path.join(dir, from))),
  };
}
const kiln = (fields, ...names) => ({
  'package.json': { name: 'kiln', ...fields },
  ...Object.fromEntries(names.map((name) => [name, 'export {};'])),
});

describe('entry points', () => {
  test.each([
    ['main', kiln({ main: 'lib/kiln' }, 'lib/kiln.js'), { kiln: 'lib/kiln.js' }],
    ['no field at all', kiln({}, 'index.js'), { kiln: 'index.js' }],
    ['exports before main', kiln({ exports: './b.js', main: 'a.js' }, 'a.js', 'b.js'), { kiln: 'b.js' }],
    [
      'import before require',
      kiln({ exports: { require: './a.cjs', import: './b.mjs' } }, 'a.cjs', 'b.mjs'),
      { kiln: 'b.mjs' },
    ],
    [
      'a source condition',
      kiln({ exports: { '@kiln/source': './code/fire.js', default: './dist/x.js' } }, 'code/fire.js'),
      { kiln: 'code/fire.js' },
    ],
    [
      'a declaration map',
      {
        ...kiln({ types: 'dist/x.d.ts' }, 'dist/x.d.ts', 'code/fire.ts'),
        'dist/x.d.ts.map': { sources: ['../code/fire.ts'] },
      },
      { kiln: 'code/fire.ts' },
    ],
    [
      'outDir and rootDir, through extends',
      {
        ...kiln({ main: 'made/fire.js' }, 'code/fire.ts'),
        'base.json': { compilerOptions: { outDir: 'made', rootDir: 'code' } },
        'tsconfig.json': { extends: './base.json' },
      },
      { kiln: 'code/fire.ts' },
    ],
    [
      'the name of a built file, beside that file',
      kiln({ exports: { './ops': './dist/esm/ops/index.js' } }, 'dist/esm/ops/index.js', 'src/ops/index.ts'),
      { 'kiln/ops': 'src/ops/index.ts' },
    ],
    [
      'a pattern, less what null and tests take out',
      kiln(
        { exports: { './*': './dist/*.js', './secret/*': null, './package.json': './package.json' } },
        'src/a.ts',
        'src/a.test.ts',
        'src/deep/b.ts',
        'src/secret/c.ts',
      ),
      { 'kiln/a': 'src/a.ts', 'kiln/deep/b': 'src/deep/b.ts' },
    ],
    [
      'no pattern for assets',
      kiln({ exports: { '.': './src/index.js', './css/*': './dist/css/*' } }, 'src/index.js', 'src/a.js'),
      { kiln: 'src/index.js' },
    ],
    [
      'declarations, past a stub of the built file’s name',
      {
        ...kiln({ main: 'dist/util.js' }, 'dist/util.js', 'dist/util.d.ts'),
        'util.js': "module.exports = require('./dist/util.js');",
      },
      { kiln: 'dist/util.d.ts' },
    ],
    [
      'declarations, past a wrapper of the built file',
      {
        ...kiln(
          { exports: { types: './dist/index.d.ts', import: './wrapper.mjs' } },
          'dist/index.js',
          'dist/index.d.ts',
        ),
        'wrapper.mjs': "import kiln from './dist/index.js'; export const { Pot } = kiln;",
      },
      { kiln: 'dist/index.d.ts' },
    ],
    [
      'declarations beside main, where module is another file',
      kiln({ main: 'index.js', module: 'index.esm.js' }, 'index.js', 'index.esm.js', 'index.d.ts'),
      { kiln: 'index.d.ts' },
    ],
    [
      'the declarations that exports names, before the field types',
      kiln({ types: 'index.d.ts', exports: { import: './index.d.mts' } }, 'index.d.ts', 'index.d.mts'),
      { kiln: 'index.d.mts' },
    ],
    [
      'declarations, past a wrapper in lib',
      { ...kiln({ types: 'dist/index.d.ts' }, 'dist/index.d.ts'), 'lib/index.cjs': "require('../dist/index.cjs');" },
      { kiln: 'dist/index.d.ts' },
    ],
    [
      'a types condition that stands last',
      kiln({ exports: { import: './index.js', types: './types/index.d.ts' } }, 'index.js', 'types/index.d.ts'),
      { kiln: 'types/index.d.ts' },
    ],
    [
      'declarations, where the root holds a second build',
      kiln(
        { exports: { import: { types: './esm/index.d.mts', default: './esm/index.mjs' }, default: './index.js' } },
        'esm/index.d.mts',
        'esm/index.mjs',
        'index.d.ts',
        'index.js',
      ),
      { kiln: 'esm/index.d.mts' },
    ],
    [
      'no pattern for generated files that have no sources',
      kiln(
        { exports: { '.': './dist/index.js', './text/*': './dist/browser-locales/*.js' } },
        'src/index.ts',
        'src/a.ts',
      ),
      { kiln: 'src/index.ts' },
    ],
    [
      'a pattern into a folder for one format',
      kiln({ exports: { './*': './dist/esm-browser/*.js' } }, 'src/a.ts'),
      { 'kiln/a': 'src/a.ts' },
    ],
    [
      'ng-package.json',
      {
        ...kiln(
          { exports: { '.': './dist/fesm2022/kiln.mjs', './testing': './dist/fesm2022/kiln-testing.mjs' } },
          'src/public-api.ts',
          'testing/src/public_api.ts',
        ),
        'ng-package.json': { lib: { entryFile: 'src/public-api.ts' } },
        'testing/ng-package.json': {},
      },
      { kiln: 'src/public-api.ts', 'kiln/testing': 'testing/src/public_api.ts' },
    ],
    [
      'the code of an Angular library whose exports has only styles',
      { ...kiln({ exports: { './theme': { sass: './theme.scss' } } }, 'src/public_api.ts'), 'ng-package.json': {} },
      { kiln: 'src/public_api.ts' },
    ],
    [
      'the folders of an Angular library, where there is no exports',
      {
        ...kiln({}, 'src/public_api.ts', 'http/testing/index.ts'),
        'ng-package.json': {},
        'http/testing/ng-package.json': { lib: { entryFile: 'index.ts' } },
      },
      { kiln: 'src/public_api.ts', 'kiln/http/testing': 'http/testing/index.ts' },
    ],
    [
      'no source that a pattern matches but files does not publish',
      kiln({ exports: { '.': './dist/kiln.js', './*': './*' }, files: ['dist'] }, 'src/index.ts', 'src/a.ts'),
      { kiln: 'src/index.ts' },
    ],
    [
      'a source that a pattern matches and files publishes',
      kiln({ exports: { './*': './*' }, files: ['./src/'] }, 'src/a.js'),
      { 'kiln/src/a.js': 'src/a.js' },
    ],
    [
      'a private root that has exports, beside its workspace',
      {
        ...kiln({ private: true, exports: './src/index.ts', workspaces: ['tool'] }, 'src/index.ts', 'tool/index.js'),
        'tool/package.json': { name: 'tool' },
      },
      { kiln: 'src/index.ts', tool: 'tool/index.js' },
    ],
    ...[
      { 'nx.json': {}, 'libs/pots/project.json': {} },
      { 'angular.json': { projects: { pots: { projectType: 'library', root: 'libs/pots' } } } },
    ].map((files) => [
      `the projects that ${Object.keys(files)[0]} tells of`,
      { ...kiln({ private: true }, 'libs/pots/src/index.ts'), 'libs/pots/package.json': { name: 'pots' }, ...files },
      { pots: 'libs/pots/src/index.ts' },
    ]),
    [
      'the TypeScript that Node takes, before that of another environment',
      kiln({ exports: { 'react-server': './src/stub.ts', default: './src/main.ts' } }, 'src/stub.ts', 'src/main.ts'),
      { kiln: 'src/main.ts' },
    ],
    [
      'a bundler’s only entry',
      {
        ...kiln({ main: 'dist/kiln.js' }, 'lib/main.ts', 'lib/setup.ts'),
        'vite.config.ts': "({ lib: { entry: resolve(__dirname, 'lib/main.ts') }, setupFiles: ['lib/setup.ts'] })",
      },
      { kiln: 'lib/main.ts' },
    ],
    [
      'the names that a bundler gives its entries',
      {
        ...kiln({ exports: { '.': './dist/index.js', './node': './dist/node.js' } }, 'src/api/all.ts', 'src/api/b.ts'),
        'rollup.config.js': "const entries = { 'index': 'src/api/all.ts', node: 'src/api/b.ts' };",
      },
      { kiln: 'src/api/all.ts', 'kiln/node': 'src/api/b.ts' },
    ],
    [
      'a package.json in a subpath’s folder',
      {
        ...kiln({ exports: { './tools': './tools/dist/tools.mjs' } }, 'src/a.ts', 'tools/src/index.ts'),
        'tools/package.json': { main: 'dist/tools.js', source: 'src/index.ts' },
      },
      { 'kiln/tools': 'tools/src/index.ts' },
    ],
    [
      'the JavaScript that the declarations beside it are made from',
      {
        ...kiln({ exports: { types: './index.d.ts', default: './index.js' } }, 'index.d.ts', 'index.js'),
        'index.d.ts.map': { sources: ['index.js'] },
      },
      { kiln: 'index.js' },
    ],
    ['no application’s bundler', { ...kiln({}, 'src/app.js'), 'webpack.config.js': "({ entry: './src/app.js' })" }, {}],
    ['@types, for a package', kiln({ name: '@types/kiln' }, 'index.d.ts'), { kiln: 'index.d.ts' }],
    ['@types, for a scope', kiln({ name: '@types/clay__pots' }, 'index.d.ts'), { '@clay/pots': 'index.d.ts' }],
    ['a name that a scan would pass over', kiln({ main: 'test/_x.js' }, 'test/_x.js'), { kiln: 'test/_x.js' }],
  ])('come from %s', (_, files, entries) =>
    expect(read(files)).toEqual(expect.objectContaining({ entries, diagnostics: [] })),
  );

  test.each([{ main: 'index.js' }, { main: 'dist/all.js', source: 'index.js', types: 'index.d.ts' }])(
    'hand-written declarations come with their JavaScript: %j',
    (fields) =>
      expect(read(kiln(fields, 'index.js', 'index.d.ts'))).toMatchObject({
        entries: { kiln: 'index.d.ts' },
        implementations: ['index.js'],
      }),
  );

  test('a bundler’s list of several entries does not say which is the main one', () =>
    expect(
      read({
        ...kiln({ main: 'dist/kiln.js' }, 'src/a.ts', 'src/b.ts'),
        'tsup.config.ts': "({ entry: ['src/a.ts', 'src/b.ts'] })",
      }).entries,
    ).toEqual({}));

  test('a bundle that leads to no source is a warning that names the way out', () => {
    const { entries, diagnostics } = read(kiln({ main: 'build/all.js' }, 'build/all.js', 'src/Fire.js'));
    expect(entries).toEqual({});
    expect(diagnostics).toMatchObject([{ code: 'untraced-entry-point', hint: expect.stringContaining('entryPoints') }]);
  });
});

test('a package that opens its sources, and whose main entry point cannot be traced, has none', () => {
  const exports = { '.': './build/all.js', './extra': './extra.js', './src/*': './src/*' };
  const { entries, diagnostics, resolve } = read(kiln({ exports }, 'extra.js', 'src/Fire.js'));
  expect([entries, diagnostics[0].code]).toEqual([{}, 'untraced-entry-point']);
  expect(resolve('kiln/src/Fire.js', 'extra.js')).toBe('src/Fire.js');
});

const member = (folder, name, fields) => ({
  [`${folder}/package.json`]: { name, main: 'dist/index.js', ...fields },
  [`${folder}/src/index.ts`]: 'export {};',
});
const MEMBERS = {
  ...member('parts/oven', 'oven'),
  ...member('parts/wheel', '@studio/wheel'),
  ...member('parts/site', 'site', { private: true }),
  ...member('parts/old', 'old'),
};

describe('a workspace', () => {
  const patterns = ['parts/*', '!parts/old'];
  test.each([
    ['npm', { 'package.json': { private: true, workspaces: patterns } }],
    ['Yarn 1', { 'package.json': { private: true, workspaces: { packages: patterns } } }],
    ['pnpm', { 'package.json': {}, 'pnpm-workspace.yaml': "packages:\n  - parts/* # all\n  - '!parts/old'" }],
    ['a built root', { 'package.json': { main: 'dist/all.js', workspaces: patterns }, 'dist/all.js': '' }],
    ['Lerna', { 'package.json': {}, 'lerna.json': { packages: patterns } }],
  ])('of %s gives its published packages', (_, root) =>
    expect(read({ ...MEMBERS, ...root }).entries).toEqual({
      oven: 'parts/oven/src/index.ts',
      '@studio/wheel': 'parts/wheel/src/index.ts',
    }),
  );

  test('with a broken list says so', () =>
    expect(read({ 'package.json': {}, 'pnpm-workspace.yaml': 'packages: [' }).diagnostics).toMatchObject([
      { code: 'invalid-yaml', file: expect.stringContaining('pnpm-workspace.yaml') },
    ]));
});

describe('a specifier', () => {
  const { resolve } = read({
    ...MEMBERS,
    'package.json': { private: true, workspaces: ['parts/*'] },
    'base.json': { compilerOptions: { paths: { '~/*': ['./parts/oven/src/*'] } } },
    'parts/oven/tsconfig.json': { extends: '../../base.json' },
    'parts/oven/package.json': { name: 'oven', main: 'dist/index.js', imports: { '#guts/*': './dist/guts/*.js' } },
    'parts/oven/src/guts/coil.ts': '',
    'parts/oven/src/guts/index.ts': '',
    'parts/wheel/dist/index.js': '',
    'node_modules/clay/index.js': '',
  });
  test.each([
    ['./guts/coil.js', 'parts/oven/src/guts/coil.ts'],
    ['./guts', 'parts/oven/src/guts/index.ts'],
    ['#guts/coil', 'parts/oven/src/guts/coil.ts'],
    ['~/guts/coil', 'parts/oven/src/guts/coil.ts'],
    ['oven', 'parts/oven/src/index.ts'],
    ['@studio/wheel', 'parts/wheel/src/index.ts'],
    ['site', 'parts/site/src/index.ts'],
    ['clay', undefined],
    ['node:fs', undefined],
  ])('%s leads to %s', (specifier, file) => expect(resolve(specifier, 'parts/oven/src/index.ts')).toBe(file));
});

test("a folder that tsconfig includes is a root of the sources, but not the tests' folder", () => {
  const tsconfig = { compilerOptions: { outDir: 'build/esm', rootDir: '.' }, include: ['test/**/*', 'Kiln/**/*.ts'] };
  const files = kiln({ main: 'build/esm/index.js' }, 'Kiln/index.ts', 'test/index.ts');
  expect(read({ ...files, 'tsconfig.json': tsconfig }).entries).toEqual({ kiln: 'Kiln/index.ts' });
});

test('a subpath that is a folder, or the main file again, is not missed', () => {
  const exports = { '.': './es/index.js', './es': './es/index.js', './themes': './dist/themes', './web': './web.js' };
  expect(read(kiln({ exports }, 'src/index.js')).diagnostics).toMatchObject([
    { message: 'Cannot tell which source file is behind kiln/web (./web.js).' },
  ]);
});

test.each([
  ['', ['kiln', '$kiln/paths', 'virtual:glazes']],
  ['export {};', ['kiln']],
])('beside %j, the blocks of a declaration file give the entry points %j', (rest, expected) => {
  const names = ['kiln', '$kiln/paths', 'virtual:glazes', 'guts/coil', 'node:fs', '*.svg', 'virtual:icons/*'];
  const text = names.map((name) => `declare module '${name}' {\n  export const a: 1;\n}\n`).join('') + rest;
  expect(Object.keys(read({ ...kiln({ types: 'index.d.ts' }), 'index.d.ts': text }).entries)).toEqual(expected);
});

test("a Svelte library's sources are in src/lib", () => {
  const files = kiln(
    { exports: { '.': './dist/index.js', './pots': './dist/pots/index.js' } },
    'src/lib/index.ts',
    'src/lib/pots/index.ts',
  );
  expect(read(files).entries).toEqual({ kiln: 'src/lib/index.ts', 'kiln/pots': 'src/lib/pots/index.ts' });
});

test.each([
  ['src/guts/coil', 'src/guts/coil.ts'],
  ['@/guts/coil', 'src/guts/coil.ts'],
  ['~/guts/coil.js', 'src/guts/coil.ts'],
  ['@/absent', undefined],
])('with no tsconfig, the alias %s leads to %s', (specifier, file) =>
  expect(read(kiln({}, 'src/index.ts', 'src/guts/coil.ts')).resolve(specifier, 'src/index.ts')).toBe(file),
);

test("a pattern that opens one format's folder gives no entry points", () => {
  const exports = { '.': './dist/esm/index.js', './dist/esm/*.js': './dist/esm/*.js' };
  expect(Object.keys(read(kiln({ exports }, 'dist/esm/index.js', 'dist/esm/guts.js')).entries)).toEqual(['kiln']);
});
