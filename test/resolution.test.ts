// Layouts that Node, TypeScript, the package managers and Deno each have rules for.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { docweave, folderWith } from './support/project.js';

const manifest = (fields = {}) => ({
  name: 'kiln',
  version: '1.0.0',
  type: 'module',
  exports: './src/index.ts',
  ...fields,
});
const LID = 'export function lid() { return [1].length; }';
const via = (specifier) => ({ 'package.json': manifest(), 'src/index.ts': `export * from '${specifier}';` });
const options = (compilerOptions, more = {}) => ({ compilerOptions, ...more });
const PARTS = { paths: { '@parts/*': ['./src/parts/*'] } };

function exportsOf(files) {
  const run = docweave(files, ['-X']);
  const shown = run.doclets().filter(({ importHint, reexports }) => importHint && !reexports);
  return { ...run, names: shown.map(({ importHint: { from, name } }) => `${from} ${name}`).sort(), shown };
}

test.each(
  Object.entries({
    'baseUrl, before a module of Node’s': {
      ...via('events'),
      'tsconfig.json': options({ baseUrl: 'src' }),
      'src/events/index.ts': LID,
    },
    'a list of extends with a missing entry': {
      ...via('@parts/lid'),
      'tsconfig.json': { extends: ['not-installed/tsconfig.json', './base/paths'] },
      'base/paths.json': options({ paths: { '@parts/*': ['../src/parts/*'] } }),
      'src/parts/lid.ts': LID,
    },
    'an installed configuration with ${configDir}': {
      ...via('@parts/lid'),
      'tsconfig.json': { extends: 'shared' },
      'node_modules/shared/tsconfig.json': options({ paths: { '@parts/*': ['${configDir}/src/parts/*'] } }),
      'src/parts/lid.ts': LID,
    },
    'a tsconfig in UTF-16': {
      ...via('@parts/lid'),
      'tsconfig.json': Buffer.from(`\uFEFF${JSON.stringify(options(PARTS))}`, 'utf16le'),
      'src/parts/lid.ts': LID,
    },
    'the reference that includes the file': {
      ...via('@parts/lid'),
      'tsconfig.json': { files: [], references: [{ path: './tsconfig.node.json' }, { path: './tsconfig.app.json' }] },
      'tsconfig.node.json': options({ paths: { '@parts/*': ['./wrong/*'] } }, { include: ['vite.config.ts'] }),
      'tsconfig.app.json': options(PARTS, { include: ['src'] }),
      'wrong/lid.ts': 'export const wrong = 1;',
      'src/parts/lid.ts': LID,
    },
    rootDirs: {
      ...via('./lid.js'),
      'tsconfig.json': options({ rootDirs: ['src', 'generated'] }),
      'generated/lid.ts': LID,
    },
    moduleSuffixes: {
      ...via('./lid'),
      'tsconfig.json': options({ moduleSuffixes: ['.ios', ''] }),
      'src/lid.ios.ts': LID,
      'src/lid.ts': 'export {};',
    },
    'an ending of its own format': { ...via('./lid.mjs'), 'src/lid.mts': LID, 'src/lid.ts': 'export {};' },
    'a custom condition': {
      ...via('#lid'),
      'package.json': manifest({ imports: { '#lid': { studio: './src/lid.ts', default: './src/other.ts' } } }),
      'tsconfig.json': options({ customConditions: ['studio'] }),
      'src/lid.ts': LID,
      'src/other.ts': 'export {};',
    },
    'imports that lead to a sibling': {
      'package.json': { private: true, workspaces: ['packages\\*'] },
      'packages/kiln/package.json': manifest({ imports: { '#core': 'core' } }),
      'packages/kiln/src/index.ts': "export * from '#core';",
      'packages/core/package.json': manifest({ name: 'core', private: true }),
      'packages/core/src/index.ts': LID,
    },
    'Yarn’s nested workspaces': {
      'package.json': { private: true, workspaces: ['shapes'], packageManager: 'yarn@4.5.0' },
      'shapes/package.json': { private: true, workspaces: ['*'] },
      'shapes/kiln/package.json': manifest(),
      'shapes/kiln/src/index.ts': LID,
    },
    'the imports of a Deno workspace’s root': {
      'deno.json': { workspace: ['./kiln'], importMap: 'map.json' },
      'map.json': { imports: { '@shared/': './shared/' } },
      'package.json': { devDependencies: { prettier: '3' } },
      'kiln/jsr.json': { name: 'kiln', exports: './mod.ts' },
      'kiln/mod.ts': "export * from '@shared/lid.ts';",
      'shared/lid.ts': LID,
    },
    'a versioned types condition': {
      'package.json': manifest({
        exports: { 'types@<5': './old.d.ts', 'types@>=5': './new.d.ts', types: './old.d.ts' },
      }),
      'old.d.ts': 'export declare const upgrade: never;',
      'new.d.ts': 'export declare function lid(): number;',
    },
    typesVersions: {
      'package.json': {
        name: 'kiln',
        types: 'index.d.ts',
        typesVersions: { '<4': { '*': ['ts3/*'] }, '*': { '*': ['ts4/*'] } },
      },
      'index.d.ts': 'export declare const upgrade: never;',
      'ts4/index.d.ts': 'export declare function lid(): number;',
    },
    publishConfig: {
      'package.json': manifest({
        exports: { '.': './src/index.ts', './fixtures': './src/fixtures.ts' },
        publishConfig: { exports: './dist/main.js' },
      }),
      'src/index.ts': LID,
      'src/fixtures.ts': 'export const sample = 1;',
    },
  }),
)('%s', (_, files) => {
  const { names, shown, stderr } = exportsOf(files);
  expect([names, shown[0].returns[0].type.names, stderr]).toEqual([['kiln lid'], ['number'], '']);
});

test('the checker follows a specifier that only docweave can, to the same file', () => {
  const { shown } = exportsOf({
    'package.json': manifest({ imports: { '#size': './dist/size.js' } }),
    'src/index.ts': "import { size } from '#size'; export const sizes = () => [size];",
    'src/size.ts': 'export const size: bigint = 1n;',
    'dist/size.d.ts': 'export declare const size: string;',
  });
  expect(shown[0].returns[0].type.names).toEqual(['Array.<bigint>']);
});

test.each([
  ['an alias that leads nowhere', via('@/lid'), /Cannot find @\/lid/],
  ['a package that is neither listed nor installed', via('clay'), /Cannot find clay/],
  [
    'a name that its file lacks',
    { ...via(''), 'src/index.ts': "export { lit } from './lid';", 'src/lid.ts': LID },
    /no export named lit/,
  ],
  [
    'an excluded file',
    { ...via('./lid'), 'src/lid.ts': LID, 'docweave.json': { source: { exclude: ['src/lid.ts'] } } },
    /\.\/lid is excluded/,
  ],
  ...[
    ['./old/', './src/', /ends in a slash/],
    ['./far', 'src/index.ts', /does not start with \.\//],
    ['./internal/*', './src/*.ts', /says that it is internal/],
    ['./src/*', './src/*', /deep imports/],
  ].map(([key, target, said]) => [
    `the subpath ${key}`,
    { 'package.json': manifest({ exports: { '.': './src/index.ts', [key]: target } }), 'src/index.ts': LID },
    said,
  ]),
])('%s is left out with a warning', (_, files, said) => {
  const { stderr, status } = docweave(files, ['-X', ...(files['docweave.json'] ? ['-c', 'docweave.json'] : [])]);
  expect([stderr, status]).toEqual([expect.stringMatching(said), 0]);
});

test('every import line loads from a packed and installed copy', () => {
  const script = (name) => `export const ${name} = 1;`;
  const exports = {
    '.': './index.js',
    './sync': { 'module-sync': './lib/sync.js' },
    './web': { browser: null, default: './lib/web.js' },
    './parts/*': './parts/*/*.js',
    './parts/hidden': null,
    './*': { types: './all/*.d.ts', default: './all/*.js' },
  };
  const site = docweave({
    'package.json': manifest({ exports }),
    'index.js': script('main'),
    'lib/sync.js': script('sync'),
    'lib/web.js': script('web'),
    'parts/lid/lid.js': script('lid'),
    'parts/lid/helper.js': script('helper'),
    'parts/hidden/hidden.js': script('hidden'),
    'all/extras.js': script('fringe'),
    'all/extras.d.ts': "export { fringe } from './extras/fringe.js';",
    'all/extras/fringe.d.ts': 'export declare const fringe: number;',
  });
  const pages = fs.readdirSync(path.join(site.dir, 'out')).filter((name) => name.startsWith('module-'));
  const lines = [...new Set(pages.flatMap((page) => site.text(page).match(/import \{ \w+ \} from '[^']+';/g) ?? []))];
  expect(lines.map((line) => line.split(' ')[2]).sort()).toEqual(['fringe', 'lid', 'main', 'sync', 'web']);

  const user = folderWith({ 'package.json': {}, 'main.mjs': `${lines.join('\n')}\nconsole.log('loaded');` });
  const npm = (cwd, ...args) => execFileSync('npm', [...args, '--silent'], { cwd, encoding: 'utf8' }).trim();
  npm(user, 'install', '--offline', '--no-audit', path.join(site.dir, npm(site.dir, 'pack')));
  expect(execFileSync(process.execPath, ['main.mjs'], { cwd: user, encoding: 'utf8' })).toBe('loaded\n');
});
