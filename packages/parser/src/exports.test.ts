import { TagRegistry, TypeReader } from '@docweave/doclets';
import { find } from '../../../test/support/doclets.js';
import { parseFile } from './index.js';

const parse = (text, name = 'a.ts') =>
  parseFile(`/src/${name}`, {
    text,
    tags: new TagRegistry(),
    types: new TypeReader(),
    relativePath: name,
    locals: false,
    moduleName: 'a',
  });

/** Each export as `name longname`, and each re-export as `name specifier:name`. */
const exportsOf = ({ exports, reexports }) =>
  [
    ...[...exports].map((entry) => entry.join(' ')),
    ...reexports.map(({ as = '...', specifier, name }) => `${as} ${specifier}:${name}`),
  ].sort();

describe('specifiers', () => {
  test.each([
    ['a.ts', "import 'a'; import type { B } from 'b'; export * from 'c'; export { d } from 'd';", 'a b c d'],
    ['a.ts', "import a = require('a'); export function f(b: import('b').B): typeof import('c') {}", 'a b c'],
    ['a.ts', "const lazy = import('no'); function f() { require('no'); let x: import('no').X; }", ''],
    ['a.d.ts', "/// <reference path='b.d.ts' />\ndeclare module 'x' { import 'a'; }", './b.d.ts a'],
    ['a.js', "const { a } = require('a'); if (a) exports.b = wrap(require(`b`)); require(a);", 'a b'],
    ['a.js', "(function (f) { f(require('a')); })(function () { require('b'); return () => require('no'); });", 'a b'],
    ['a.js', "(function () { require('a'); }).call(this); list.map(() => require('no'));", 'a'],
    ['a.js', "/** @import { A,\n * B } from 'a' */\n/** @type {import('b').B}\n@example import('no') */ let b;", 'a b'],
    ['a.js', "// import('no')\nconst text = \"require('no')\";", ''],
  ])('%s: %s', (name, source, expected) => {
    expect(parse(source, name).specifiers.sort().join(' ')).toBe(expected);
  });
});

describe('ambient declarations', () => {
  test('each `declare module` block has its own names', () => {
    const file = parse(
      `declare module 'x' {
        import { B } from 'x/y';
        function a_1(): B; interface Hidden {} export class C {}
        export default function main(): void;
        export { a_1 as a, a_1 as again }; export * from 'x/y';
      }
      declare module 'x/y' { interface B {} const c: 1; }
      declare module 'z' { import x = require('x'); export = x; }`,
      'a.d.ts',
    );
    const [x, y, z] = file.ambientModules;
    expect(exportsOf(x)).toEqual(['... x/y:*', 'C module:x.C', 'a module:x.a', 'again x:a', 'default module:x']);
    expect(x.locals.get('Hidden')).toBe('module:x~Hidden');
    expect([...x.imports.keys()]).toEqual(['B']);
    expect(exportsOf(y)).toEqual(['B module:x/y.B', 'c module:x/y.c']);
    expect(exportsOf(z)).toContain('... x:*');
    expect([file.module, file.imports.size, exportsOf(file)]).toEqual(['module:a', 0, []]);
    expect(file.doclets.map(({ longname }) => longname)).toContain('module:x/y.B');
  });

  test('blocks of one name are one module', () => {
    const source = "declare module 'x' { /** @alias for {@link B} */ type A = 1; } declare module 'x' { type B = 1; }";
    const both = ['A module:x.A', 'B module:x.B'];
    expect(parse(source, 'a.d.ts').ambientModules.map(exportsOf)).toEqual([both, both]);
  });

  test('an augmentation keeps its comments and stands in for no module', () => {
    const file = parse("import 'vue'; declare module 'vue' { /** A. */ interface A {} } declare module './b' {}");
    expect(file.ambientModules).toBeUndefined();
    expect(file.doclets.find(({ description }) => description === 'A.').longname).toBe('module:vue.A');
  });

  test.each([
    ['export const a: 1; declare const b: 2;', 'a b'],
    ['export default function a(): void; type B = 1;', 'B default'],
    ['export const a: 1; declare const b: 2; export {};', 'a'],
    ['declare const a: 1, b: 2; export default a;', 'default'],
    ['declare const a: 1;', ''],
  ])('%s exports "%s"', (source, names) => {
    expect([...parse(source, 'a.d.ts').exports.keys()].sort().join(' ')).toBe(names);
  });

  test('an export list in a namespace decides what it exports', () => {
    const { doclets } = parse(
      'export declare namespace N { const a: 1, b: 2; export { a as c }; namespace M { let d } }',
    );
    expect(doclets.slice(2).map(({ longname }) => longname.slice('module:a.'.length))).toEqual([
      'N.c',
      'N~b',
      'N~M',
      'N~M.d',
    ]);
  });
});

/** The doclets of a longname in `module:a`. */
const named = ({ doclets }, name) =>
  doclets.filter(({ longname, kind }) => longname === `module:a${name}` && kind !== 'module');

describe('export = and aliases', () => {
  test('a merged namespace gives the named exports', () => {
    const file = parse(
      `export = f; export as namespace Lib; declare function f(): void;
      declare namespace f { interface Options {} } declare namespace f { const version: string; }`,
      'a.d.ts',
    );
    expect(exportsOf(file)).toEqual([
      '* module:a~f',
      'Options module:a~f.Options',
      'default module:a~f',
      'version module:a~f.version',
    ]);
    expect(file.locals.get('Lib')).toBe('module:a');
  });

  test.each([
    ['function a() {} export = { a };', ['a module:a.a']],
    ['export = class A {};', ['* module:a', 'default module:a']],
    ["import * as p from 'p'; export import A = p.B; export import q = require('q');", ['A p:B', 'q q:*']],
  ])('%s', (source, expected) => expect(exportsOf(parse(source))).toEqual(expected));

  test('aliases in a namespace lead to their originals', () => {
    const file = parse(`import * as parts from './parts.js'; import { Bell } from './bell.js';
      export declare namespace bike { export import Saddle = parts.Saddle; const own: 1; export { Bell, Frame, ride, own }; }
      declare class Frame {} /** Rides. */ declare function ride(): void;`);
    expect(['Saddle', 'Bell', 'Frame'].map((name) => named(file, `.bike.${name}`)[0].reexports)).toEqual([
      'parts.Saddle',
      'Bell',
      'module:a~Frame',
    ]);
    expect(named(file, '.bike.ride')).toMatchObject([{ kind: 'function', description: 'Rides.' }]);
    expect(named(file, '.bike.own')).toMatchObject([{ kind: 'constant' }]);
  });
});

describe('what is behind an export', () => {
  test.each([
    'memo(Rating)',
    'React.memo(forwardRef(Rating))',
    'connect(a)(Rating)',
    'Object.assign(Rating, {})',
    'Rating as T',
    'Rating satisfies T',
  ])('export default %s', (value) => {
    expect(exportsOf(parse(`function Rating() {} export default ${value};`))).toEqual(['default module:a~Rating']);
  });

  test.each(['createApp(Rating)', 'sum(rate)'])('%s is a value of its own', (value) => {
    const file = parse(`function Rating() {} function rate() {} export default ${value};`);
    expect(exportsOf(file)).toEqual(['default module:a']);
  });

  test.each([
    '/** Stars. */ export default memo(function Rating(props) {});',
    'export default memo(/** Stars. */ (props) => {});',
    'function Rating(props) {} /** Stars. */ export default memo(Rating);',
    '/** Stars. */ function Rating(props) {} module.exports = memo(Rating);',
  ])('%s', (source) => {
    expect(named(parse(source, 'a.js'), '')).toMatchObject([
      { kind: 'function', description: 'Stars.', params: [{ name: 'props' }] },
    ]);
  });

  test.each([
    ['export default new Preferences();', ''],
    ['export const p = new Preferences();', '.p'],
    ['module.exports = new Preferences();', ''],
  ])('%s has a type', (source, name) => {
    expect(named(parse(source, 'a.js'), name)[0].type.names).toEqual(['Preferences']);
  });

  test.each([
    ['export const paper = { fold, cut };', '.paper'],
    ['export default { fold, cut };', ''],
    ['const paper = { fold, cut }; export default paper;', '~paper'],
    ['exports.paper = { fold, cut };', '.paper'],
    ['function paper() {} export default Object.assign(paper, { fold, cut });', '~paper'],
    ['export function paper() {} paper.fold = fold; paper.cut = cut;', '.paper'],
  ])('%s has the functions that it names', (source, owner) => {
    const file = parse(`import { cut } from './cut.js'; ${source} /** Folds. */ function fold(times) {}`, 'a.js');
    expect(named(file, `${owner}.fold`)).toMatchObject([
      { kind: 'function', description: 'Folds.', params: [{ name: 'times' }] },
    ]);
    expect(named(file, `${owner}.cut`)).toMatchObject([{ reexports: 'cut' }]);
  });

  test.each(['export default f;', 'module.exports = f;'])('a comment on %s describes what it names', (statement) => {
    const file = parse(`function f(size) {} /** F. */ ${statement}`, 'a.js');
    expect(named(file, '~f')).toMatchObject([{ kind: 'function', description: 'F.', params: [{ name: 'size' }] }]);
  });

  test('a constructor beside an interface is a constant', () => {
    const file = parse('export interface Pot {} /** Makes. */ export const Pot: new () => Pot = class {};');
    expect(named(file, '.Pot')).toMatchObject([{ kind: 'interface' }, { kind: 'constant', description: 'Makes.' }]);
  });
});

describe('CommonJS', () => {
  const getter = (name, value) =>
    `Object.defineProperty(exports, '${name}', { get: function () { return ${value}; } });`;

  test.each([
    ["Object.defineProperty(exports, '__esModule', { value: true }); exports.__esModule = true;", []],
    [`exports.b = void 0; var x_1 = require('./x'); ${getter('b', 'x_1.c')}`, ['b ./x:c']],
    [`var _x = _interopRequireDefault(require('./x')); ${getter('b', '_x.default')}`, ['b ./x:default']],
    ["Object.defineProperty(exports, 'b', { value: 1 });", ['b module:a.b']],
    ["exports.b = void 0; exports.b = __importStar(require('./x'));", ['b ./x:*']],
    ["tslib_1.__exportStar(require('./x'), exports);", ['... ./x:*']],
    ["var _x = require('./x'); Object.keys(_x).forEach(function (key) { exports[key] = _x[key]; });", ['... ./x:*']],
    ['var o = {}; __export(o, { b: () => b }); module.exports = __toCommonJS(o); function b() {}', ['b module:a.b']],
    ["const o = { c() {} }; module.exports = { ...require('./x'), ...o };", ['... ./x:*', 'c module:a~o.c']],
    ["module.exports = { get b() { return require('./x'); } };", ['b ./x:*']],
    ["Object.assign(module.exports, require('./x'), { b() {} });", ['... ./x:*', 'b module:a.b']],
    ['var o = module.exports = {}; o.b = function () {};', ['b module:a.b']],
    ['/** App. */ var app = module.exports = function () {};', ['* module:a~app', 'default module:a~app']],
    ['/** App. */ var app = exports = module.exports = {};', ['* module:a~app', 'default module:a~app']],
    ['function f() {} exports.default = f; module.exports = exports.default;', ['default module:a~f']],
    ["exports.version = require('./package.json').version;", ['version module:a.version']],
  ])('%s', (source, expected) => expect(exportsOf(parse(source, 'a.js'))).toEqual(expected));

  test.each([
    'exports.c = exports.b = void 0; exports.b = b; function b(size) {}',
    'exports.b = void 0; const b = (size) => {}; exports.b = b;',
    'exports.b = void 0; /** B. */ const b = exports.b = (size) => {};',
  ])('%s declares a function', (source) => {
    const [first] = named(parse(source, 'a.js'), '.b');
    expect(first).toMatchObject({ kind: 'function', params: [{ name: 'size' }] });
  });
});

describe('wrappers', () => {
  const umd = (body) => `(function (root, f) { module.exports = f(exports); })(this, function (exports) { ${body} });`;

  test.each([
    ["(function () { function b() {} exports.b = b; exports.c = require('./c'); })();", ['b module:a.b', 'c ./c:*']],
    ['(function (module, exports) { exports.b = 1; })(part, part.exports);', []],
    [umd('function b() {} exports.b = b;'), ['b module:a.b']],
    [umd('function b() {} return { b: b, /** C. */ c() {} };'), ['b module:a.b', 'c module:a~c']],
    [umd('function B() {} return B;'), ['* module:a', 'default module:a']],
  ])('%s', (source, expected) => expect(exportsOf(parse(source, 'a.js'))).toEqual(expected));
});

test.each(['= forwardRef(Inner) as Generic', '= Inner as Generic', ': Generic = Inner'])(
  'an export `Field %s` has its own type and the comment of the function',
  (value) => {
    const source = `/** A field. */ function Inner(props: 1) {} export const Field ${value};`;
    expect(find(source, 'module:a.Field', { filename: 'a.ts', modules: true })).toMatchObject({
      description: 'A field.',
      type: { names: ['Generic'] },
    });
  },
);
