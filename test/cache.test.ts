import fs from 'node:fs';
import path from 'node:path';
import { docweave, folderWith } from './support/project.js';

const PACKAGE = {
  'package.json': { name: 'kiln', version: '1.0.0', exports: './src/index.ts' },
  'src/index.ts': `export * from './pot.js';\nimport { glaze } from 'glazes';\n/** Shines. */ export const shine = glaze();`,
  'src/pot.ts': `/** A pot. */ export class Pot { /** Sizes. */ sizes() { return [1].map((n) => n * 2); } }
    /** @access hot */ export enum Heat { /** Low. */ Low }`,
};
const MANY = Object.fromEntries(Array.from({ length: 60 }, (_, i) => [`f${i}.js`, `/** F. */ function f${i}() {}`]));

const siteOf = (dir, out) =>
  Object.fromEntries(
    fs
      .readdirSync(path.join(dir, out), { recursive: true })
      .filter((name) => !name.startsWith('.') && fs.statSync(path.join(dir, out, name)).isFile())
      .map((name) => [name, fs.readFileSync(path.join(dir, out, name), 'utf8')]),
  );
const filesIn = (folder) => fs.readdirSync(folder).map((name) => path.join(folder, name));

function put(dir, name, text) {
  fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
  fs.writeFileSync(path.join(dir, name), text);
}

/** A project with a cache. Each build is compared with one that has none. */
function cached(files, args = []) {
  const [dir, cache] = [folderWith(files), folderWith({})];
  function build(more = [], env = {}) {
    const result = docweave(dir, [...args, ...more, '--cache', cache], env);
    const cold = docweave(dir, [...args, ...more, '--no-cache', '-d', 'cold']);
    expect([result.status, result.stderr]).toEqual([cold.status, cold.stderr]);
    expect(siteOf(dir, 'out')).toEqual(siteOf(dir, 'cold'));
    return result;
  }
  return { dir, cache, build };
}

test('a second build gives the same site and warnings, and rewrites neither a page nor the cache', () => {
  const { dir, cache, build } = cached(PACKAGE);
  expect(build().stderr).toContain('not an access level');
  const identities = () => [...filesIn(cache), ...filesIn(path.join(dir, 'out'))].map((file) => fs.statSync(file).ino);
  const before = identities();
  expect(build().text('module-kiln.Pot.html')).toContain('sizes(): number[]');
  expect(identities()).toEqual(before);
});

test('an edit shows, even with the same size and time', () => {
  const { dir, build } = cached(PACKAGE);
  build();
  const { atime, mtime } = fs.statSync(path.join(dir, 'src/pot.ts'));
  put(dir, 'src/pot.ts', PACKAGE['src/pot.ts'].replace('A pot', 'A jug').replace('n * 2', 'n > 2'));
  fs.utimesSync(path.join(dir, 'src/pot.ts'), atime, mtime);
  expect(build().text('module-kiln.Pot.html')).toMatch(/A jug.*sizes\(\): boolean\[\]/);
});

test('inferred types follow a dependency that is installed, built and changed', () => {
  const { dir, build } = cached(PACKAGE);
  const shown = () => /const shine(: \w+)?/.exec(build().text('module-kiln.shine.html'))[1];
  expect(shown()).toBeUndefined();
  put(dir, 'node_modules/glazes/package.json', '{ "name": "glazes", "types": "dist/index.d.ts" }');
  expect(shown()).toBeUndefined();
  put(dir, 'node_modules/glazes/dist/index.d.ts', 'export function glaze(): string;');
  expect(shown()).toBe(': string');
  put(dir, 'node_modules/glazes/dist/index.d.ts', 'export function glaze(): number;');
  expect(shown()).toBe(': number');
});

test('options and plugins that change a parse are heeded', () => {
  const { dir, build } = cached({ 'a.js': '/** Rings.\n@loud */ export function ring() {}' }, ['a.js']);
  expect(build().status).toBe(0);
  put(dir, 'strict.json', '{ "tags": { "allowUnknownTags": false } }');
  expect(build(['-c', 'strict.json']).status).toBe(1);
  put(dir, 'jsdoc.json', '{ "plugins": ["./p.cjs"] }');
  for (const word of ['Tolls', 'Chimes']) {
    put(dir, 'p.cjs', `exports.handlers = { beforeParse(e) { e.source = e.source.replace('Rings', '${word}'); } };`);
    expect(build().text('global.html')).toContain(word);
  }
});

test.each([
  ['cut short', (bytes) => bytes.subarray(0, bytes.length >> 1)],
  ['empty', () => ''],
  ['changed inside', (bytes) => Buffer.from(bytes.toString('latin1').replaceAll('A pot', 'A rat'), 'latin1')],
  ['something else', () => '[1]\x03\0\0\0'],
])('a cache that is %s is passed over and made anew', (_, damage) => {
  const { cache, build } = cached(PACKAGE, ['--no-infer']);
  build();
  const [file] = filesIn(cache);
  fs.writeFileSync(file, damage(fs.readFileSync(file)));
  expect(build().text('module-kiln.Pot.html')).toContain('A pot');
  expect([filesIn(cache), fs.readFileSync(file).includes('A pot')]).toEqual([[file], true]);
});

test('a cache folder that cannot be made is no fault', () => {
  expect(docweave(MANY, ['.', '--cache', 'f1.js/cache'])).toMatchObject({ status: 0, stderr: '' });
});

test('what threads have parsed is kept too', () => {
  const { cache, build } = cached(MANY, ['.']);
  build([], { DOCWEAVE_WORKERS: '2' });
  const { ino } = fs.statSync(filesIn(cache)[0]);
  build([], { DOCWEAVE_WORKERS: '2' });
  expect(fs.statSync(filesIn(cache)[0]).ino).toBe(ino);
});

test.each([
  ['many files', MANY, [], 1],
  ['many files and --no-cache', MANY, ['--no-cache'], 0],
  ['many files beside the checker', MANY, ['--infer'], 0],
  ['a few files', { 'a.js': MANY['f1.js'] }, [], 0],
])('by default, a build of %s keeps this many files in the user’s cache folder', (_, files, args, count) => {
  const home = folderWith({ 'docweave/other.txt': '' });
  const { dir } = docweave(files, ['.', ...args], { XDG_CACHE_HOME: home });
  expect(filesIn(path.join(home, 'docweave'))).toHaveLength(count + 1);
  expect(fs.readdirSync(dir).filter((name) => !(name in files))).toEqual(['out']);
});

test('old cache files are cleared away, and nothing else is', () => {
  const old = Array.from({ length: 45 }, (_, i) => [`${String(i).padStart(24, '0')}.docweave-cache`, '']);
  const cache = folderWith({ 'notes.txt': '', ...Object.fromEntries(old) });
  for (const file of filesIn(cache)) fs.utimesSync(file, 1, 1);
  docweave(MANY, ['.', '--cache', cache]);
  const left = fs.readdirSync(cache);
  expect([left.length, left.includes('notes.txt'), left.some((name) => !/^(0{22}|notes)/.test(name))]).toEqual([
    41,
    true,
    true,
  ]);
});
