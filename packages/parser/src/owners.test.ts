import { find } from '../../../test/support/doclets.js';
import { parseSource } from './index.js';

/** The longname of what the comment "It." describes. */
const ownerOfIt = (source, options) =>
  parseSource(source, options).doclets.find(({ description, classdesc }) => (classdesc ?? description) === 'It.')
    ?.longname;
const LIB = '/** @namespace Lib */\n';
const PUMP = '/** @class */ function Pump() {}\n';
const MODULE = '/** @module m */\n';
const umd = (body) => `(function (root, make) { root.lib = make(); })(this, function () { ${body} });`;

describe.each([
  [
    'inside a wrapper',
    [
      [`${LIB}(function ($) { /** It. */ $.f = function () {}; })(Lib);`, 'Lib.f'],
      [`${LIB}(function ($) { /** It. */ $.n = 1; }).call(this, window.Lib = window.Lib || {});`, 'Lib.n'],
      [`${LIB}(function ($) { /** It.\n@memberof Lib */ $.n = 1; })(Lib);`, 'Lib.n'],
      [`${LIB}(function ($) { /** @class Lib.A */ $.A = function () { /** It. */ this.n = 1; }; })(Lib);`, 'Lib.A#n'],
      [`${LIB}(function (x) { const Lib = x; Lib.A = class { /** It. */ f() {} }; })(load());`, 'Lib.A#f'],
      ['(function () { /** @class Lib.A */ class A { /** It. */ f() {} } })();', 'Lib.A#f'],
      ['(function () { class A { /** It. */ f() {} } window.B = A; })();', 'B#f'],
      ['(function (root) { /** It. */ root.f = function () {}; })(this);', 'f'],
      ['var A = (function () { function A() {} /** It. */ A.prototype.f = 1; return A; })();', 'A#f'],
      ['var lib = (function () { /** It. */ function f() {} return { g: f }; })();', 'lib.g'],
      ['var lib = (() => { const api = { /** It. */ f() {} }; return api; })();', 'lib.f'],
      // A name that has documentation of its own, or whose target has none, stays as written.
      [`${LIB}/** @namespace $ */ (function ($) { /** It. */ $.n = 1; })(Lib);`, '$.n'],
      ['(function ($) { /** It. */ $.fn.tabs = 1; })(jQuery);', '$.fn.tabs'],
      ['(function () { const o = Object.assign({}, { /** It. */ n: 1 }); })();', 'n'],
    ],
  ],
  [
    'in a UMD or AMD factory',
    [
      [umd('/** It. */ function f() {} return { f };'), 'lib.f'],
      [umd('return { /** It. */ f() {} };'), 'lib.f'],
      [MODULE + umd('/** It. */ function f() {} return { f };'), 'module:m.f'],
      [`${MODULE}define(function () { class A { /** It. */ f() {} } return A; });`, 'module:m#f'],
      [`${MODULE}define(function (require, exports) { /** It. */ function f() {} exports.f = f; });`, 'module:m.f'],
    ],
  ],
  [
    'behind an alias',
    [
      ['/** @class */ function A() { var self = this; /** It. */ self.n = 1; }', 'A#n'],
      [`${PUMP}var proto = Pump.prototype; /** It. */ proto.f = 1;`, 'Pump#f'],
      [
        '/** D. */ class A { f() { var x = this; /** D. */ x.a = 1; } g() { var x = make(); /** It. */ x.b = 1; } }',
        '<anonymous>~x.b',
      ],
      [`${MODULE}/** D. */ class A {} /** It.\n@memberof module:m~A */ function f() {} export { A };`, 'module:m.A.f'],
      [`${MODULE}/** D. */ class A {} /** It.\n@name A#n */`, 'module:m~A#n'],
    ],
  ],
  [
    'given by a call',
    [
      [`${PUMP}Object.assign(Pump.prototype, { /** It. */ f() {} });`, 'Pump#f'],
      [`${PUMP}Object.assign(Pump, { /** It. */ f() {} });`, 'Pump.f'],
      [`${PUMP}$.extend(true, Pump.prototype, { /** It. */ f() {} });`, 'Pump#f'],
      [`${PUMP}Pump.prototype = Object.assign(Object.create(null), { /** It. */ f() {} });`, 'Pump#f'],
      ['class A { constructor() { Object.assign(this, { /** It. */ n: 1 }); } }', 'A#n'],
      [`${PUMP}Object.assign(Pump.prototype, /** @lends B */ { /** It. */ f() {} });`, 'B.f'],
      [`${PUMP}Object.assign(Pump.prototype, { /** It.\n@memberof B */ f() {} });`, 'B.f'],
      [`${PUMP}/** It. */ Object.defineProperty(Pump.prototype, 'n', { get() {} });`, 'Pump#n'],
      [`${PUMP}Object.defineProperty(Pump, 'n', { /** It. */ get() {} });`, 'Pump.n'],
      [`${PUMP}Object.defineProperties(Pump.prototype, { /** It. */ n: { get() {} } });`, 'Pump#n'],
      [`${PUMP}/** It. */ Pump.prototype.__defineGetter__('n', function () {});`, 'Pump#n'],
      [`${MODULE}/** It. */ Object.defineProperty(exports, 'n', { value: 1 });`, 'module:m.n'],
    ],
  ],
  [
    'returned by a factory',
    [
      ['function make() { return { /** It. */ f() {} }; }', 'make#f'],
      ['const make = () => ({ /** It. */ f() {} });', 'make#f'],
      ['function make() { /** It. */ function f() {} return { f }; }', 'make#f'],
      ['function make() { const api = {}; /** It. */ api.f = 1; return api; }', 'make#f'],
      ['function make() { /** D. */ class A { /** It. */ f() {} } return A; }', 'make~A#f'],
    ],
  ],
  [
    'before its code',
    [
      ['/*!* It. */ function f() {}', 'f'],
      ['/** It. */\n/* global navigator */\nfunction f() {}', 'f'],
      ['/** It. */\n\n/* Helpers */\nfunction f() {}', undefined],
    ],
  ],
])('a comment %s', (_, rows) => {
  test.each(rows)('%s', (source, longname) => expect(ownerOfIt(source)).toBe(longname));
});

test('a default export goes under the parent that its comment names', () => {
  expect(ownerOfIt('/** It.\n@memberof R */ export default function pipe() {}', { modules: true })).toBe('R.pipe');
});

test('a descriptor says what its property is', () => {
  const source = `Object.defineProperties(A, { /** D. */ f: { value(a) {} }, /** D. */ n: { get() {}, set(v) {} } });`;
  expect([find(source, 'A.f').kind, find(source, 'A.n')]).toMatchObject([
    'function',
    { kind: 'member', accessor: 'both' },
  ]);
});

test.each([
  ['/** @param b */ function f(/** @type {A} */ a, b) {}', [{ name: 'a' }, { name: 'b' }]],
  ['/** @param a\n* - yes\n* - no */ function f(a) {}', [{ name: 'a', description: '- yes\n- no' }]],
  ['/** @param a\n@param b */ function f(...args) {}', [{ name: 'a' }, { name: 'b' }]],
  ['/** @param a */ function f(...args) {}', [{ name: 'a', variable: true }]],
  ['/** @param a\n@param b B. */ function f(a) {}', [{ name: 'a' }, { name: 'b', description: 'B.' }], 'a.ts'],
])('the parameters of %s', (source, params, filename = 'a.js') => {
  const told = find(source, 'f', { filename }).params.map(({ name, description, variable }) => ({
    name,
    description: description || undefined,
    variable,
  }));
  expect(told).toEqual(params);
});
