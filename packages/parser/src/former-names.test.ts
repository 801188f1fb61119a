import { find } from '../../../test/support/doclets.js';

const formerOf = (source, longname, options) =>
  find(source, longname, options).formerNames?.map((former) => former.longname);
const MODULE = '/** @module m */\n';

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
