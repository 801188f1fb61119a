import fs from 'node:fs';
import path from 'node:path';
import { find, outline } from '../../../test/support/doclets.js';
import { folderWith } from '../../../test/support/project.js';
import { parseFiles, parseSource } from './index.js';

const BASE =
  '/** A. */ class A { /** Makes.\n@param {number} n */ constructor(n) {} /** Runs.\n@abstract\n@param {number} n - Count. */ run(n) {} /** P. */ #p; }';

function parseFolder(files, options) {
  const dir = folderWith(files);
  return parseFiles(
    fs.readdirSync(dir).map((name) => path.join(dir, name)),
    options,
  );
}

test('extends in code passes members down, and only a real override says so', () => {
  const source = `${BASE} /** B. */ class B extends A { /** Own. */ constructor() {} } /** C. */ class C extends B { run() {} }`;
  expect(find(source, 'B#run')).toMatchObject({ inherited: true, inherits: 'A#run', virtual: true });
  expect(find(source, 'B#run').overrides).toBeUndefined();
  expect(find(source, 'C#run')).toMatchObject({ inherits: 'A#run', overrides: 'B#run' });
  expect(find(source, 'B##p')).toBeUndefined();
});

test('@override keeps its own text, and @inheritdoc takes the parent’s, on constructors too', () => {
  expect(find(`${BASE} class B extends A { /** Own.\n@override */ run(n) {} }`, 'B#run')).toMatchObject({
    description: 'Own.',
    params: [{ description: 'Count.' }],
  });
  const source = `${BASE} class B extends A { /** @inheritdoc */ constructor(n) {} /** @inheritdoc */ run(n) {} }`;
  expect(find(source, 'B#run')).toMatchObject({ description: 'Runs.', inherited: true });
  expect(find(source, 'B')).toMatchObject({ description: 'Makes.', params: [{ name: 'n' }] });
});

test('interfaces, mixins and borrowing lend documentation', () => {
  const source = `/** @interface */ class I { /** Pays. */ pay() {} } /** @mixin */ var M = { /** Bobs. */ bob() {} }; /** Tares. */ function tare() {}
    /** @implements {I}\n@mixes M\n@borrows tare as zero */ class A { pay() {} }`;
  expect(find(source, 'A#pay')).toMatchObject({ description: 'Pays.', implements: ['I#pay'] });
  expect(find(source, 'A#bob')).toMatchObject({ mixed: true, mixes: ['M.bob'] });
  expect(find(source, 'A.zero')).toMatchObject({ description: 'Tares.' });
});

test('a typedef inherits properties', () => {
  const source = '/** @typedef {Object} P\n@property {number} grams */ /** @typedef {Object} Q\n@extends P */';
  expect(find(source, 'Q').inheritedProperties).toMatchObject([{ name: 'grams', inherits: 'P' }]);
});

test.each([
  ['augments', 'cycle'],
  ['mixes', 'cycle'],
  ['borrows', 'unmet-borrow'],
])('a cycle of @%s ends in a diagnostic', (tag, code) => {
  const member = tag === 'borrows' ? '.x' : '';
  expect(
    parseSource(`/** @class A\n@${tag} B${member} */ /** @class B\n@${tag} A${member} */`).diagnostics[0].code,
  ).toBe(code);
});

test.each([
  ["import { Base as P } from './index.js';", 'P'],
  ["import * as all from './index.js';", 'all.Base'],
  ["const { Base } = require('./base');", 'Base'],
  ["/** @import { Base as P } from './base.js' */", 'P'],
  ["/** @typedef {import('./base.js').Base} P */", 'P'],
  ['', "import('./index.js').Base"],
])('a parent is found through %s %s', (header, name) => {
  const { doclets } = parseFolder({
    'base.js': "/** @module base */ /** B. */ export class Base { /** R. */ run() {} } export * from './index.js';",
    'index.js': "/** @module index */ export * from './base.js';",
    'child.js': `/** @module child */ ${header}\n/** @class\n@extends {${name}} */ function Child() {}`,
  });
  expect(doclets.find(({ name }) => name === 'Child').augments).toEqual(['module:base.Base']);
  expect(doclets.find(({ longname }) => longname === 'module:index.Base').reexports).toBe('module:base.Base');
});

test('with modules, exports count as documented, in CommonJS too', () => {
  expect(outline('export class A { run(x) {} _hidden() {} } function helper() {}', { modules: true })).toEqual([
    'module:source module',
    'module:source.A class static',
    'module:source.A#run function instance',
  ]);
  expect(outline('function a() {} function b() {} module.exports = { a };', { modules: true })).toEqual([
    'module:source module',
    'module:source.a function static',
  ]);
});

test.each([
  ['a byte-order mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['a shebang', (text) => `#!/usr/bin/env node\n${text}`],
])('%s changes nothing', (_, save) => {
  expect(parseFolder({ 'a.js': save('/** Crème\n * brûlée. */ var a;') })).toMatchObject({
    doclets: [{ description: 'Crème\nbrûlée.' }],
    diagnostics: [],
  });
});

test('a legacy code page needs its name', () => {
  const files = { 'a.js': Buffer.from('/** Crème. */ var a;', 'latin1') };
  expect(parseFolder(files).diagnostics).toMatchObject([{ code: 'wrong-encoding' }]);
  expect(parseFolder(files, { encoding: 'windows-1252' }).doclets[0].description).toBe('Crème.');
});

test('a comment on `module.exports = name` does not hide what it exports', () => {
  const source =
    '/** Request. */ var req = {}; /** Exports. */ module.exports = req; /** Gets. */ req.get = function () {};';
  expect(find(source, 'module:source~req', { modules: true }).unexported).toBeUndefined();
});

test('a remark on an export of another file’s class leaves it a re-export', () => {
  const files = {
    'a.js': "const { B } = require('./b'); /** Classes. */ exports.B = B; /** More. */ exports.C = require('./b').B;",
    'b.js': 'class B {} exports.B = B;',
  };
  const { doclets } = parseFolder(files, { modules: true });
  expect(doclets.filter(({ memberof }) => memberof === 'module:a').map(({ reexports }) => reexports)).toEqual([
    'module:b.B',
    'module:b.B',
  ]);
});
