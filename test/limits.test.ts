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

test.each([
  ['a.js', `export default [${'{a:1,b:[2,3]},'.repeat(400_000)}];`],
  ['object.js', `export const a = {${'a:1,'.repeat(450_000)}};`],
  ['a.ts', `export default [${'1,'.repeat(3_000_000)}];`],
])('data in %s that would fill the heap is refused', (name, source) => {
  expect(capped({ [name]: source })).toEqual(['file-too-large']);
});

test('a file that is large only in its strings is read', () => {
  expect(capped({ 'a.js': `/** A font. */ var font = '${'QUJD'.repeat(2_000_000)}';` })).toEqual([]);
});

test('a long comment of any one mark does not hang', () => {
  const marks = [' ', '\n ', '`', '[', '{@link ', '<a ', '"', 'a@', '.', '\n@typedef A'];
  const source = marks.map(
    (mark, i) =>
      `/** x ${mark.repeat(100_000 / mark.length)}!\n@param {a} a ${mark.repeat(20_000)}! */ function f${i}(a) {}`,
  );
  expect(capped({ 'a.js': source.join('\n') })).toEqual([]);
});

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('\n');

test.each([
  [
    'mixins that each mix in the two before',
    times(40, (i) => `/** @mixin M${i + 2}\n@mixes M${i}\n@mixes M${i + 1} */`) + '/** @function M2.f */',
  ],
  [
    'double borrowing',
    times(40, (i) => `/** @namespace N${i + 1}\n@borrows N${i}.f\n@borrows N${i}.f */`) + '/** @function N0.f */',
  ],
  [
    'borrowing from what comes later',
    times(1000, (i) => `/** @namespace N${i}\n@borrows N${i + 1}.f */`) + '/** @function N1000.f */',
  ],
  [
    'deeply nested parameters',
    `/** ${times(500, (i) => `@param {Object} p${'.a'.repeat(i)} - P.`)} */ function f(p) {}`,
  ],
])('%s: no hang and no message', (_, source) => expect(capped({ 'a.js': source })).toEqual([]));

test('a name is followed through a barrel whose files all re-export from it', () => {
  const files = Object.fromEntries(
    Array.from({ length: 2000 }, (_, i) => [
      `f${i}.js`,
      `export { f${(i + 1) % 2000} as g${i} } from './index.js';\n/** F. */ export function f${i}() {}`,
    ]),
  );
  const index = `/** @module all */\n${times(2000, (i) => `export * from './f${i}.js';`)}`;
  const { read } = docweave({ ...files, 'index.js': index }, ['.', '-t', 'markdown']);
  expect(read('module-all.md')).toMatch(/\[g1998\]\(global\.md#f1999\)/);
});

test('each of many repeated headings has the id that GitHub gives it', () => {
  const readme = `## Fixes-2\n${times(30_000, () => '## Fixes')}`;
  const { read } = docweave({ 'a.js': '/** A. */ var a;', 'README.md': readme }, ['a.js', 'README.md']);
  const ids = Array.from(read('index.html').matchAll(/<h2 id="(fixes[^"]*)"/g), ([, id]) => id);
  expect([...ids.slice(0, 4), ids.at(-1)]).toEqual(['fixes-2', 'fixes', 'fixes-1', 'fixes-3', 'fixes-30000']);
});

test('a hierarchy that would fill all memory is cut short', () => {
  const source = times(5000, (i) => `/** C. */ class C${i + 1} extends C${i} { /** M. */ m${i}() {} }`);
  expect(docweave({ 'a.js': source }, ['a.js', '-t', 'silent']).stderr).toMatch(
    /^a\.js:\d+:\d+: error: .*too-many-inherited/,
  );
});

test.each([
  [['-q', 'views=t'], /nested more than 200 deep\. Does link include itself/],
  [['-t', 't'], /a\.tmpl:1: Views are nested more than 200 deep/],
])('a view that includes itself is refused (%j)', (args, message) => {
  const files = {
    'a.js': '/** A. */ var a;',
    't/link.ejs': "<%- view('link', it) %>",
    't/a.tmpl': "<?js= this.partial('a.tmpl') ?>",
    't/publish.js': "exports.publish = () => new (require('jsdoc/template').Template)(__dirname).render('a.tmpl');",
  };
  expect(docweave(files, ['a.js', ...args])).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});
