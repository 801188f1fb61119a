import { spawnSync } from 'node:child_process';
import { BIN, docweave, folderWith } from './support/project.js';

const SHAPES = {
  brackets: (n) => `x = ${'['.repeat(n)}${']'.repeat(n)}`,
  objects: (n) => `x = ${'{ a: '.repeat(n)}1${' }'.repeat(n)}`,
  arrows: (n) => `x = ${'a => '.repeat(n)}1`,
  operators: (n) => `x = 1${' + 1'.repeat(n)}`,
  branches: (n) => `if (a) {}${' else if (a) { b; }\n'.repeat(n)}`,
  templates: (n) => `x = ${'`${'.repeat(n)}1${'}`'.repeat(n)}`,
};
const nested = (depth) =>
  Object.fromEntries(
    Object.entries(SHAPES).flatMap(([name, make]) => ['js', 'ts'].map((ending) => [`${name}.${ending}`, make(depth)])),
  );

/** Builds with a small heap, and gives the codes of the diagnostics. The time limit only ends a hang. */
function capped(files) {
  const cwd = folderWith({ ...files, 'good.js': '/** Good. */ class Good {}' });
  const options = { cwd, encoding: 'utf8', timeout: 50_000 };
  const { stdout } = spawnSync(process.execPath, ['--max-old-space-size=256', BIN, '.', '--format', 'json'], options);
  expect(docweave(cwd, ['--version']).has('Good.html')).toBe(true);
  return JSON.parse(stdout).diagnostics.map(({ code }) => code);
}

test('code nested to the limit is read', () => expect(capped(nested(300))).toEqual([]));

test('long chains of operators and branches are read', () => {
  expect(capped({ 'a.js': SHAPES.operators(2000), 'b.ts': SHAPES.branches(2000) })).toEqual([]);
});

test('code nested far deeper is refused, and the other files are documented', () => {
  expect(capped(nested(100_000))).toEqual(Array(12).fill('too-deep'));
});

test.each([
  ['file-too-large', ' '.repeat(33 * 2 ** 20)],
  ['invalid-type', `/** @type {${'A<'.repeat(5000)}B${'>'.repeat(5000)}} */ var a;`],
  ['name-too-long', `/** @name a${'.a'.repeat(5000)} */`],
])('%s', (code, source) => expect(capped({ 'a.js': source })).toEqual([code]));

test('a long comment of any one mark does not hang', () => {
  const marks = [' ', '\n ', '`', '[', '{@link ', '<a ', '"', 'a@', '.', '\n@typedef A'];
  const source = marks.map(
    (mark, i) =>
      `/** x ${mark.repeat(100_000 / mark.length)}!\n@param {a} a ${mark.repeat(20_000)}! */ function f${i}(a) {}`,
  );
  expect(capped({ 'a.js': source.join('\n') })).toEqual([]);
});
