import { docweave } from '../../../test/support/project.js';

const tested = (files, paths = Object.keys(files).filter((name) => !name.endsWith('.json'))) =>
  JSON.parse(docweave(files, ['--test-examples', '--format', 'json', ...paths]).stdout);
const comment = (example, tags = '') => `/**\n * Does. ${tags}\n * @example\n${example.replace(/^/gm, ' * ')}\n */\n`;

const VERDICTS = {
  passed: [
    'same(1); //=> 1',
    'same([1, 2]);\n// => [\n//   1,\n//   2,\n// ]',
    'same(true); // => true (as it was given)',
    'same([new Date(2014, 8, 11)]); //=> [Thu Sep 11 2014 00:00:00]',
    'console.log(same(4)); // => 4',
    '[1, 2].forEach((n) => console.log(same(n)));\n// => Logs `1` then `2`.',
    'same(null).x; // throws TypeError',
    'await Promise.reject(new RangeError(same("far"))); // => RangeError: far',
    'const a = same(1); // => 1\nconst a = same(2); // => 2',
    'const n: number = same<number>(1); // 1',
    "same('2031. 7. 9.'); //=> 2031. 7. 9.",
    'same(new Set([1])); // => Set(1) { 1 }',
    'same(Promise.resolve(1)); // => 1',
    'same(Promise.reject(1)); // => Promise(1)',
    'const wait = same(2000); // 2 seconds',
    "import path from 'node:path';\nsame(path.extname('a.b')) // returns '.b'",
  ],
  failed: [
    'const [a, b] = same([1, 1]); // => [7, 8]',
    '[1].forEach((n) => {\n  same(n); // => 2\n});',
    'same([1])\n  .map((n) => n + 1) // => [3]\n  .join();',
    "same('4'); // => 4",
    "same('bye'); // => hello",
    'same(1); // => 2, since it doubles',
    'same(new Date(2014, 8, 12)); //=> Thu Sep 11 2014 00:00:00',
    'same([new Date(2014, 8, 12)]); //=> [Thu Sep 11 2014 00:00:00]',
    'same(new Date(0)); //=> 1971-01-01T00:00:00Z',
    "same((1.5).toLocaleString('en-US')); // => '2.5'",
    "same('2031. 7. 8.'); //=> 2031. 7. 9.",
    'console.log(same(4)); // => 5',
    'same(1); // throws',
    'same(null).x; // throws RangeError',
    'const total = same(1);\n// total will be 2',
    '// Returns 2\nsame(1);',
    'setTimeout(() => {\n  same(1); // => 2\n}, 5);',
    'sane(1); // => 1',
    'same(1;',
  ],
  unchecked: [
    'same(1); // => a small number',
    'if (same(false)) {\n  same(1); // => 1\n}',
    'same(Math.random()); // => 2',
    'same([1, 2, 3]); // => [1, ...]',
    'same(new Date(0).getHours()); // => 3',
    'same(new Date(2014, 8, 11)); //=> 2014-09-10T21:00:00Z',
    'same(new Date(0)); //=> Thu Jan 01 1970 03:00:00',
    `same((1234.5).toLocaleString()); // => "1'234.5"`,
  ],
  skipped: ['same(yourValue); // => 1', 'same(1, ...);', 'same(document.body);', 'await fetch(same("no-address"));'],
};

test.each(Object.entries(VERDICTS))('examples that count as %s', (verdict, examples) => {
  const source = `${comment(examples.join('\n@example\n'))}export const same = (x) => x;`;
  const { exampleCounts, diagnostics } = tested({ 'a.mjs': source });
  expect(exampleCounts).toEqual({ passed: 0, failed: 0, skipped: 0, unchecked: 0, [verdict]: examples.length });
  expect(diagnostics.map(({ code }) => code)).toEqual(
    verdict === 'passed' ? [] : examples.map(() => `example-${verdict}`),
  );
});

test("the library's name and its other exports are in scope", () => {
  const files = {
    'package.json': { name: 'sums', type: 'module', main: 'index.js' },
    'index.js': "export { default as add } from './add.js'; export const one = 1;",
    'add.js': `${comment("import { one as i } from 'sums';\nR.add(R.one, one) + sums.one + i; // => 4", '\n * @memberOf R')}function add(a, b) { return a + b; }\nexport default add;`,
  };
  expect(tested(files, ['add.js'])).toMatchObject({ diagnostics: [], exampleCounts: { passed: 1 } });
});

test('TypeScript runs, with its imports', () => {
  const files = {
    'a.ts': `import { Size } from './b.js';\n${comment("import { Size } from 'sizes/b';\nbig() === Size.Big; // => true")}export const big = (): Size => Size.Big;`,
    'package.json': { name: 'sizes', exports: { './b': './dist/b.js' } },
    'b.ts': 'export enum Size { Small, Big }',
  };
  expect(tested(files)).toMatchObject({ diagnostics: [], exampleCounts: { passed: 1 } });
});

test('an example does not fail for what another did', () => {
  const user = (name) =>
    `import { next } from './n.mjs';\n${comment(`${name}(); // => 1`)}export const ${name} = next;`;
  const files = { 'a.mjs': user('a'), 'b.mjs': user('b'), 'n.mjs': 'let n = 0; export const next = () => ++n;' };
  expect(tested(files)).toMatchObject({ diagnostics: [], exampleCounts: { passed: 2 } });
});
