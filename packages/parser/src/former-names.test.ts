import { find } from '../../../test/support/doclets.js';

const formerOf = (source, longname, options) =>
  find(source, longname, options).formerNames?.map((former) => former.longname);
const MODULE = '/** @module m */\n';

test.each([
  ['an export list', `${MODULE}/** D. */ class A {} export { A };`, 'module:m.A', 'module:m~A'],
  ['a renamed export', `${MODULE}/** D. */ function f() {} export { f as g };`, 'module:m.g', 'module:m~f'],
  ['a comment at the end', `${MODULE}var a;\n/** @typedef {Object} T */`, 'module:m~T', 'T'],
  ['a variation', '/** @memberof B\n@variation 1 */ exports.f = 1;', 'B.f(1)', 'B.exports.f(1)'],
  ['an export under @memberof', '/** @memberof B */ export function f() {}', 'B.f', 'B.exports.f'],
  ['an exported class under @memberof', '/** @memberof B */ export class A {}', 'B.A', 'B.exports.A'],
  ['a class whose constructor has the comment', 'b.A = class { /** D. */ constructor() {} };', 'b.A', 'b~b.A'],
  ['a global with a scope', '/** @name v\n@static */', 'v', 'v'],
  ['a default export', '/** D. */ export default class Boat {}', 'Boat', 'module.exports'],
  ['a method of a default export', 'export default class Boat { /** D. */ tow() {} }', 'Boat#tow', 'tow'],
  ['a field of a default export', '/** D. */ export default class B { /** D. */ f; }', 'B#f', 'module.exports#f'],
  ['a static field', 'class A { /** D. */ static size; }', 'A.size', 'A#size'],
  ['a static field with @static', 'class A { /** @static */ static size; }', 'A.size', 'A#size'],
  ['@static in a class with an alias', '/** @alias B */ class A { /** @static */ get n() {} }', 'B#n', 'B.n'],
  ['this in a static method', 'class A { static f() { /** D. */ this.n = 1; } }', 'A.n', 'A#n'],
  ['a computed method', 'class A { /** D. */ [Symbol.iterator]() {} }', 'A#[Symbol.iterator]', 'A#Symbol.iterator'],
  ['a frozen object', 'const o = Object.freeze({ /** D. */ a: 1 });', 'o.a', 'a'],
  ['a module with a dot', '/** @module lib/a.b */', 'module:lib/a.b', 'lib/a.module:b'],
  ['"prototype" in a name', '/** @function a.prototypeOf */', 'a.prototypeOf', 'a#Of'],
  ['@name with @alias', '/** @name add\n@memberof Set\n@alias push */', 'Set.add', 'add'],
  ['@memberof on this', 'function A() { /** @memberof B */ this.n = 1; }', 'B.n', 'B.this.n'],
  [
    'a class in an exported object',
    `${MODULE}export const o = { /** D. */ A: class {} };`,
    'module:m.o.A',
    'module:m~o.A',
  ],
  [
    'a class below a renamed one',
    `${MODULE}/** D. */ class A {} /** D. */ A.B = class {}; export { A };`,
    'module:m.A.B',
    'module:m~A.B',
  ],
  [
    'a static field of a renamed class',
    `${MODULE}/** D. */ class A { /** D. */ static n; } export { A };`,
    'module:m.A.n',
    'module:m~A#n',
  ],
  ['an inherited copy', 'class A { /** D. */ [key]() {} } /** @extends A */ class B {}', 'B#[key]', 'B#key'],
  ["a wrapper's parameter", '/** @namespace Lib */ (function ($) { /** D. */ $.n = 1; })(Lib);', 'Lib.n', '$.n'],
  ['a returned object', 'function make() { return { /** D. */ flip() {} }; }', 'make#flip', 'flip'],
])('%s keeps its former name', (_, source, longname, former) => {
  expect(formerOf(source, longname)).toEqual([former]);
});

test('a former name says where the symbol was', () => {
  expect(find('class A { /** D. */ static size; }', 'A.size').formerNames).toEqual([
    { longname: 'A#size', name: 'size', kind: 'member', memberof: 'A', scope: 'instance' },
  ]);
});

test('a static field was on the pages of subclasses too', () => {
  const source = 'class A { /** D. */ static n; } /** @extends A */ class B {} /** @extends B */ class C {}';
  expect(formerOf(source, 'A.n')).toEqual(['A#n', 'B#n', 'C#n']);
});

test.each([
  ['a plain method', 'class A { /** D. */ f() {} }', 'A#f'],
  ['a method that follows its class', `${MODULE}/** D. */ class A { /** D. */ f() {} } export { A };`, 'module:m.A#f'],
  ['an exported declaration', `${MODULE}/** D. */ export class A {}`, 'module:m.A'],
  ['a module named after its file', '/** D. */ class A {} export { A };', 'module:source.A', { modules: true }],
])('%s has no former name', (_, source, longname, options = {}) => {
  expect(formerOf(source, longname, options)).toBeUndefined();
});

test.each([
  ['Pump~', 'Pump~size', 'inner'],
  ['Pump.', 'Pump.size', 'static'],
  ['Pump#', 'Pump#size', 'instance'],
])('the separator that ends @memberof %s gives the scope', (parent, longname, scope) => {
  for (const source of [`/** @name size\n@memberof ${parent} */`, `/** @memberof ${parent} */ var size;`])
    expect(find(source, longname)).toMatchObject({ name: 'size', memberof: 'Pump', scope });
});
