// What a release has given users stays valid. Add to these lists; never remove from them or change them.
import { indexDoclets } from '../packages/doclets/dist/index.js';
import { docweave } from './support/project.js';

test.each([
  ['packages/cli', 'main'],
  ['packages/config', 'defineConfig findInputs loadConfig'],
  ['packages/core', 'build defineConfig definePlugin watch'],
  ['packages/doclets', 'indexDoclets splitNamepath'],
  ['packages/parser', 'parseFiles parseSource'],
  [
    'packages/template-engine',
    `Template allGuides createAssets createLinks createMarkdown createProse createSignatures createViews defineTemplate displayName
    escapeHtml fileBehind highlight membersOf parseExample renderDocument replaceLinks seeAsText summaryOf textOfHtml tokensToHtml tokensToText`,
  ],
  ['templates/jsplate', 'JsPlate default'],
])('%s exports what it promises, and no more', async (folder, names) => {
  expect(Object.keys(await import(`../${folder}/dist/index.js`)).sort()).toEqual(names.split(/\s+/));
});

test('doclets of format 1 are still printed and read', () => {
  const stored = [
    {
      kind: 'class',
      name: 'Boat',
      longname: 'Boat',
      scope: 'global',
      classdesc: 'A boat.',
      typeParams: [{ name: 'T' }],
      meta: { filename: 'a.ts', lineno: 1 },
    },
    {
      kind: 'function',
      name: 'tow',
      longname: 'Boat#tow',
      memberof: 'Boat',
      scope: 'instance',
      params: [{ name: 'by', optional: true, type: { names: ['Object'], expression: '{ rope: T }' } }],
    },
    { kind: 'package', longname: 'package:undefined', formatVersion: 1 },
  ];
  const { stdout } = docweave({ 'a.ts': '/** A boat. */ class Boat<T> { /** Tows. */ tow(by?: { rope: T }) {} }' }, [
    '-X',
    'a.ts',
  ]);
  expect(JSON.parse(stdout)).toMatchObject(stored);
  expect(indexDoclets(stored).resolve('Boat.tow')).toBe('Boat#tow');
});

test('a ledger of format 1 is still read', () => {
  const ledger = { formatVersion: 1, templates: { default: { 'Old.html': '3-352441c2' } } };
  expect(
    docweave({ 'a.js': '', 'out/Old.html': 'abc', 'out/.docweave-files.json': ledger }, ['a.js']).has('Old.html'),
  ).toBe(false);
});
