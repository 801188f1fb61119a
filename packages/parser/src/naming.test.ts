import { outline } from '../../../test/support/doclets.js';

const M = '/** @module m */';

test.each([
  [
    'prototypes',
    '/** @class */ function A() { /** x */ this.x = 1; } /** y */ A.prototype.y = function () { /** z */ this.z = 1; }; /** s */ A.s = 1;',
    'A class global, A#x member instance, A#y function instance, A#z member instance, A.s member static',
  ],
  ['a prototype literal', '/** p */ A.prototype = { /** b */ b() {} };', 'A#b function instance'],
  [
    'inner symbols',
    '/** f */ function f() { /** v */ var v = {}; /** p */ v.p = 1; }',
    'f function global, f~v member inner, f~v.p member static',
  ],
  [
    '@lends and @constructs',
    'make(/** @lends T# */ { /** @constructs */ init() { /** a */ this.a = 1; }, /** b */ b() {} });',
    'T class global, T#a member instance, T#b function instance',
  ],
  [
    '@alias',
    '(function () { /** @class\n@alias z.Pen */ function P() {} /** l */ P.prototype.l = 1; })();',
    'z.Pen class static, z.Pen#l member instance',
  ],
  [
    '@memberof',
    '/** @memberof T# */ var a; /** @memberof T\n@inner */ var b; /** @memberof T */ function c() {}',
    'T#a member instance, T~b member inner, T.c function static',
  ],
  ['@this', '/** @this {B} */ function f() { /** x */ this.x = 1; }', 'f function global, B#x member instance'],
  [
    'virtual comments',
    '/** @function a.b */ var unrelated; /** @event a#gone */ /** @external Foo */',
    'a.b function static, a#event:gone event instance, external:Foo external global',
  ],
  [
    'variations and @also',
    '/** @function d(1) */ /** One.\n@also\nTwo. */ function e() {}',
    'd(1) function global, e function global, e function global',
  ],
  ['comments at the end of a function', '(function () { var a; /** @event late */ })();', 'event:late event global'],
  [
    'a directive between comment and code',
    '/** f */ /* istanbul ignore next */ function f() {} /** g */\n\n/* Helpers */ function g() {}',
    'f function global',
  ],
  ['a cast is not a symbol', 'use(/** @type {A} */ (a.b)); /** @type {A} */ (c).d = 1;', ''],
  [
    'a default class without a module',
    '/** B */ export default class Boat { /** s */ sail() {} }',
    'Boat class global, Boat#sail function instance',
  ],
  [
    'a default class in a module',
    `${M} /** B */ export default class Boat { /** s */ sail() {} }`,
    'module:m module, module:m class, module:m#sail function instance',
  ],
  [
    'export lists',
    `${M} /** a */ function a() {} /** b */ class b { /** c */ c() {} } /** d */ let d; export { a, b as B };`,
    'module:m module, module:m.a function static, module:m.B class static, module:m.B#c function instance, module:m~d member inner',
  ],
  [
    'a second name in an export list',
    `${M} /** a */ function a() {} export { a, a as b };`,
    'module:m module, module:m.a function static, module:m.b function static',
  ],
  [
    'an exported, frozen object',
    `${M} /** k */ export const k = Object.freeze({ /** a */ a: 1 });`,
    'module:m module, module:m.k constant static, module:m.k.a member static',
  ],
  [
    'a tag that repeats an exported name',
    `${M} /** @class A */ export class A { /** b */ b() {} }`,
    'module:m module, module:m.A class static, module:m.A#b function instance',
  ],
  [
    'functions in constants and fields',
    '/** f */ const f = () => {}; class A { /** g */ g = () => {}; }',
    'f function global, A#g function instance',
  ],
  [
    'statics',
    'class A { /** a */ static a = 1; static m() { /** b */ this.b = 1; } static { /** c */ this.c = 1; } }',
    'A.a member static, A.b member static, A.c member static',
  ],
  [
    'private and computed names',
    'class A { /** p */ #p = 1; /** i */ [Symbol.iterator]() {} }',
    'A##p member instance, A#[Symbol.iterator] function instance',
  ],
  [
    'names that stay whole',
    "/** @module a.b/c-d */ /** o */ export const größe = { /** k */ 'x.y': 1, /** p */ prototypes: 1, /** j */ 名前: 1 };",
    'module:a.b/c-d module, module:a.b/c-d.größe constant static, module:a.b/c-d.größe."x.y" member static, module:a.b/c-d.größe.prototypes member static, module:a.b/c-d.größe.名前 member static',
  ],
  [
    'names of Object.prototype',
    '/** a */ var __proto__; /** b */ function constructor() {}',
    '__proto__ member global, constructor function global',
  ],
  ['a script that is no module', '/** a */ var a; with (a) {} return;', 'a member global'],
  [
    'JSX and decorators',
    '/** A */ @tag class A { /** b */ @bound b() { return <p />; } }',
    'A class global, A#b function instance',
  ],
  ['a typedef that only renames an import', "/** @typedef {import('./x.js').X} X */", ''],
])('%s', (_, source, expected) => {
  expect(outline(source).join(', ')).toBe(expected);
});
