import path from 'node:path';
import { ROOT, docweave, folderWith } from '../../../test/support/project.js';

const checked = (source, files = {}) =>
  JSON.parse(docweave({ 'a.js': source, ...files }, ['--check', '--format', 'json', 'a.js']).stdout).diagnostics;

test.each([
  [
    '/** A.\n * See {@link whistel}. */ function whistle() {}',
    { code: 'dead-link', line: 2, column: 15, hint: 'Did you mean whistle?' },
  ],
  ['/** @see gone */ var a;', { code: 'dead-link' }],
  ['/** @tutorial gone */ var a;', { code: 'dead-link' }],
  ['/** @class Boat */ /** @type {Array<Baot>} */ var a;', { code: 'unknown-type', hint: 'Did you mean Boat?' }],
  ['/** @param {number} size */ function f(count) {}', { code: 'param-name', hint: 'Did you mean count?' }],
  ['/** @retruns {1} */ function f() {}', { code: 'unknown-tag', hint: 'Did you mean returns?' }],
  ['/** A. */ var a;\n/** B. */ var a;', { code: 'duplicate-longname', line: 2 }],
  ['/** @memberof Gone */ var a;', { code: 'missing-parent' }],
])('%j is a finding', (source, finding) => expect(checked(source)).toMatchObject([{ severity: 'error', ...finding }]));

test.each([
  ['/** A Baot.\n@param {Baot} a */ function f(a) {}', 2, 9],
  ['/** Takes a size.\n@param {number} size */ function f(count) {}', 2, 17],
  ['/** It is gone.\n{@link gone} */ var a;', 2, 8],
  ['/** Rounds.\n@memberof R */ var a;', 2, 11],
  ['/** Mail me@odd.\n@odd */ var a;', 2, 1],
])('%j is reported at its tag', (source, line, column) => expect(checked(source)).toMatchObject([{ line, column }]));

test('a cause is reported once, with its count and its other places', () => {
  expect(checked('/** @memberof R */ var a;\n/** @memberof R */ var b;')).toMatchObject([
    { line: 1, message: expect.stringContaining('(2 places)'), count: 2, others: [{ line: 2 }] },
  ]);
});

test("an annotation's path starts at the repository's root", () => {
  const files = { '.git/HEAD': '', 'lib/src/a.js': '/** @odd */ var a;' };
  const { stdout } = docweave(path.join(folderWith(files), 'lib'), ['--check', '--format', 'github', 'src/a.js']);
  expect(stdout).toContain('file=lib/src/a.js,');
});

test('gathering a documented function is not a miss, and gathering another is', () => {
  const files = {
    'a.js': '/** A. */ export function a() {}\nexport function b() {}',
    'all.js': "import { a, b } from './a.js';\n/** All.\n@namespace */ export const all = { a, b };",
  };
  const { coverage } = JSON.parse(docweave(files, ['--coverage', '--format', 'json', 'a.js', 'all.js']).stdout);
  expect(coverage.flatMap(({ missing }) => missing)).toEqual(['b', 'all.b']);
});

test('sound comments raise no alarm', () => {
  const source = `import { Socket } from 'node:net'; /** @module m */
    /** @template T */ export class Hose { /** Undo with {@link #shut}.\n@param {T|Socket|HTMLElement|Partial<Hose>|import('x').Y|{ [K in keyof T]: K }} a\n@param {Object} o */ open(a, { b }) {} /** S. */ shut() {} }`;
  expect(checked(source)).toEqual([]);
});

test('types of libraries and declaration files, and links to parameters, raise no alarm', () => {
  const source = `/** @import {} from 'x' */ /** Uses {@link a}.\n@param {ProxyHandler|ChildNode|https.Server|import('./a.js').Own} a */ function f(a) {}`;
  expect(checked(source, { 'a.d.ts': '' })).toEqual([]);
  expect(checked(source.replace('ChildNode', 'HTMLDivElment'))).toMatchObject([
    { code: 'unknown-type' },
    { code: 'unknown-type' },
  ]);
});

test('rules have levels, and a check writes nothing', () => {
  const files = {
    'a.js': '/** {@link gone}\n@odd */ var a;',
    'jsdoc.json': { checks: { 'dead-link': 'warn', 'unknown-tag': 'off' } },
  };
  const run = docweave(files, ['--check', '--format', 'github', 'a.js']);
  expect([run.status, run.has(''), run.stdout.match(/^::.*?::/gm)]).toEqual([
    0,
    false,
    ['::warning file=a.js,line=1,col=12,title=dead-link::'],
  ]);
});

test.each([
  [[], 0],
  [['50'], 0],
  [['51'], 1],
])('--coverage %j exits %d', (minimum, status) => {
  const files = { 'a.js': '/** A. */ class A { run() { var local; } /** @private */ p() {} _q() {} }' };
  expect(docweave(files, ['--coverage', ...minimum, 'a.js'])).toMatchObject({
    status,
    stdout: expect.stringMatching(/a\.js +1\/2 +50\.0%/),
  });
});

test('examples run against the module, and a failure has its line', () => {
  const source = `/**
 * @example
 * const two = twice(1); // => 2
 * [twice(two)]
 * // => [4]
 * @example
 * twice(1);
 * twice(2); // => 5
 * @example
 * // docweave-skip
 * throw new Error();
 */
export const twice = (n) => 2 * n;`;
  const { diagnostics, examples } = JSON.parse(
    docweave({ 'a.mjs': source }, ['--test-examples', '--format', 'json', 'a.mjs']).stdout,
  );
  expect([examples, diagnostics]).toMatchObject([
    2,
    [{ code: 'example-failed', line: 8, message: expect.stringContaining('expected 5 but got 4') }],
  ]);
});

test('the example library is clean, covered and true', () => {
  expect(
    docweave(path.join(ROOT, 'examples/tides'), ['--check', '--coverage', '100', '--test-examples']),
  ).toMatchObject({ status: 0, stderr: '', stdout: expect.stringContaining('2 examples') });
});
