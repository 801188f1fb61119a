// Generated projects whose cost could grow faster than their size. Each is `[size, files of a size, arguments]`.
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const lines = (count, make) => times(count, make).join('\n');
const files = (count, make, name = (i) => `src/f${i}.js`) =>
  Object.fromEntries(times(count, (i) => [name(i), make(i)]));
const one = (source, ending = 'js') => ({ [`src/a.${ending}`]: source });
const method = (i) => `/** Does thing ${i}, like {@link m0}.\n * @param {number} n - How often. */ m${i}(n) {}`;
const BOAT = one('/** A boat. */ class Boat {}');
const PACKAGE = { 'package.json': '{ "name": "kiln", "main": "src/index.js" }' };
const guide = (i) => `guides/g${i}.md`;

/** A package whose entry point passes on every file, each of which imports the next through it. */
const barrel = (line) => (n) => ({
  ...PACKAGE,
  'src/index.js': lines(n, line),
  ...files(n, (i) => {
    const next = `f${(i + 1) % n}`;
    return `import { ${next} } from './index.js';\n/** See {@link ${next}}. */ export function f${i}() {}`;
  }),
});

/** A package of twenty classes, each of which extends one of the first package's and links to its neighbour's. */
function workspacePackage(p) {
  const source = (i) =>
    `${p ? `import { P0C${i} } from 'p0';` : ''}
/** Like {@link P${Math.max(p - 1, 0)}C${i}}. */
export class P${p}C${i} ${p ? `extends P0C${i}` : ''} {${lines(10, (m) => `/** Does a thing. */ p${p}m${m}(n: number): void {}`)}}`;
  return {
    [`packages/p${p}/package.json`]: JSON.stringify({ name: `p${p}`, version: '1.0.0', exports: './dist/index.js' }),
    [`packages/p${p}/README.md`]: `# Package ${p}`,
    [`packages/p${p}/src/index.ts`]: lines(20, (i) => `export * from './c${i}.js';`),
    ...files(20, source, (i) => `packages/p${p}/src/c${i}.ts`),
  };
}

export const SHAPES = {
  'many classes': [100, (n) => files(n, (i) => `/** C. */ class C${i} {${lines(10, method)}}`)],
  'one huge class': [2000, (n) => one(`/** C. */ class C {${lines(n, method)}}`)],
  'deep inheritance': [
    100,
    (n) => files(n, (i) => `/** C. */ class C${i} ${i ? `extends C${i - 1} {` : `{${lines(10, method)}`}}`),
  ],
  'many subclasses': [
    500,
    (n) => one(`/** B. */ class B {${method(0)}}\n${lines(n, (i) => `/** C. */ class C${i} extends B {}`)}`),
  ],
  'a huge class and its subclass': [
    1000,
    (n) => one(`/** B. */ class B {${lines(n, method)}}\n/** C. */ class C extends B {${lines(n / 2, method)}}`),
  ],
  'one module in many files': [
    300,
    (n) => files(n, (i) => `/** Part ${i}.\n@module depot */\n/** Loads. */ export function load${i}() {}`),
  ],
  'one name in many files': [500, (n) => files(n, (i) => `/** Starts ${i}, see {@link init}. */ function init() {}`)],
  'many exports': [2000, (n) => one(`/** @module m */\n${lines(n, (i) => `/** F. */ export function f${i}() {}`)}`)],
  'many CommonJS exports': [
    2000,
    (n) =>
      one(
        `/** @module m */\n${lines(n, (i) => `/** F. */ function f${i}() {}`)}\nmodule.exports = {${times(n, (i) => `f${i}`)}};`,
      ),
  ],
  'many former names': [
    1000,
    (n) =>
      one(lines(n, (i) => `/** N. */ var N${i} = {};\n(function (n) { /** F. */ n.f = function () {}; })(N${i});`)),
  ],
  'one alias in many functions': [
    1000,
    (n) =>
      one(
        `/** @namespace */ var N = {};\n${lines(n, (i) => `(function (n) { /** F. */ n.f${i} = function () {}; })(N);`)}`,
      ),
  ],
  'many overloads': [
    1000,
    (n) =>
      one(`${lines(n, (i) => `/** Way ${i}. */ export function f(a: ${i}): void;`)}\nexport function f(a) {}`, 'ts'),
  ],
  'many accessors': [
    1000,
    (n) => one(`/** C. */ class C {${lines(n, (i) => `/** A. */ get a${i}() {}\nset a${i}(v) {}`)}}`),
  ],
  'a huge enum': [2000, (n) => one(`/** @enum */ var E = {${lines(n, (i) => `/** E. */ e${i}: ${i},`)}};`)],
  'many properties': [
    2000,
    (n) =>
      one(`/** @typedef {Object} T\n${lines(n, (i) => `@property {Object} p${i} - P.\n@property {T} p${i}.a`)} */`),
  ],
  'many typedefs': [1000, (n) => one(lines(n, (i) => `/** @typedef {T${i + 1}} T${i} */`))],
  'many links in a comment': [
    3000,
    (n) => one(`/** ${lines(n, () => 'See {@link C} and *[this](#C)*.')} */ class C {}`),
  ],
  'repeated headings': [
    500,
    (n) => ({ ...BOAT, 'README.md': lines(n, (i) => `## 1.${i}\n\n### Fixes\n`) }),
    ['src', 'README.md'],
  ],
  'many guides': [
    200,
    (n) => ({ ...BOAT, ...files(n, (i) => `# G${i}\n\n[Next](g${i + 1}.md)`, guide) }),
    ['src', '-u', 'guides'],
  ],
  'many images of one name': [
    300,
    (n) => ({
      ...BOAT,
      'README.md': lines(n, (i) => `![Shot](s${i}/shot.png)`),
      ...files(n, String, (i) => `s${i}/shot.png`),
    }),
    ['src', 'README.md'],
  ],
  'a barrel of export *': [300, barrel((i) => `export * from './f${i}.js';`), []],
  'a barrel of names': [300, barrel((i) => `export { f${i} } from './f${i}.js';`), []],
  'a barrel of namespaces': [300, barrel((i) => `export * as f${i} from './f${i}.js';`), []],
  'barrels of barrels': [
    300,
    (n) => ({
      ...barrel((i) => (i % 10 ? '' : `export * from './b${i / 10}.js';`))(n),
      ...files(
        n / 10,
        (i) => lines(10, (j) => `export * from './f${10 * i + j}.js';`),
        (i) => `src/b${i}.js`,
      ),
    }),
    [],
  ],
  'files that re-export from their own barrel': [
    300,
    (n) => ({
      ...PACKAGE,
      'src/index.js': lines(n, (i) => `export * from './f${i}.js';`),
      ...files(
        n,
        (i) => `export { f${(i + 1) % n} as g${i} } from './index.js';\n/** F. */ export function f${i}() {}`,
      ),
    }),
    [],
  ],
  'many default exports': [
    300,
    (n) => ({
      ...PACKAGE,
      'src/index.js': lines(n, (i) => `import f${i} from './f${i}.js';\nexport { f${i} };`),
      ...files(n, (i) => `/** Like {@link f0} and {@link missing}. */ export default function f${i}() {}`),
    }),
    [],
  ],
  'a workspace of packages': [
    10,
    (n) => ({
      'package.json': '{"private":true,"workspaces":["packages/*"]}',
      ...Object.assign({}, ...times(n, workspacePackage)),
    }),
    [],
  ],
  'one huge interface': [
    1000,
    (n) =>
      one(
        `/** I. */ export interface I {${lines(n, (i) => `/** M. */ m${i}(): void;`)}}\n/** C. */ export class C implements I {${lines(n, (i) => `m${i}() {}`)}}`,
        'ts',
      ),
  ],
  'many mixins and borrows': [
    500,
    (n) =>
      one(
        `${lines(n, (i) => `/** @mixin M${i} */\n/** @function M${i}.f${i} */`)}\n/** @class C\n${lines(n, (i) => `@mixes M${i}\n@borrows M${i}.f${i} as g${i}`)} */`,
      ),
  ],
  'many parameters': [
    1000,
    (n) =>
      one(`/** F.\n${lines(n, (i) => `@param {number} p${i} - P.`)} */ function f(${times(n, (i) => `p${i}`)}) {}`),
  ],
  'many @overload tags': [
    500,
    (n) => one(`${lines(n, (i) => `/** @overload\n@param {${i}} a - A. */`)}\n/** F. */ function f(a) {}`),
  ],
  'many members of one name': [
    500,
    (n) => one(`/** @namespace N */\n${lines(n, (i) => `/** Way ${i}.\n@function N.f */\n/** @member N.f.p${i} */`)}`),
  ],
  'a README full of HTML': [
    1000,
    (n) => ({
      ...BOAT,
      'README.md': lines(n, (i) => `<p><b>${i}</b> \`<x>\` [a](b) <!-- c --> <h2>\n\n~~~\ncode\n~~~\n`),
    }),
    ['src', 'README.md'],
  ],
  'a data file': [20_000, (n) => ({ ...BOAT, 'src/data.js': `export default [${'{a:1,b:[2,3]},'.repeat(n)}];` })],
};
