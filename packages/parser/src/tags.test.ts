import { find } from '../../../test/support/doclets.js';
import { parseSource } from './index.js';

const type = (...names) => ({ names });

test.each([
  [
    '@param {string} [a=1] - Text.',
    { params: [{ name: 'a', optional: true, defaultvalue: 1, description: 'Text.', type: type('string') }] },
  ],
  ['@arg a {...?number} Text.', { params: [{ name: 'a', variable: true, nullable: true, type: type('number') }] }],
  ['@param {string} [b="]"]', { params: [{ defaultvalue: '"]"' }] }],
  [
    '@return {A|B} Text.\n@exception {E}\n@yield Y',
    { returns: [{ type: type('A', 'B') }], exceptions: [{ type: type('E') }], yields: [{ description: 'Y' }] },
  ],
  ['@type {number} Litres.', { type: type('number'), description: 'Litres.' }],
  [
    '@abstract\n@readonly\n@async\n@generator\n@access PROTECTED',
    { virtual: true, readonly: true, async: true, generator: true, access: 'protected' },
  ],
  ['@fires A#b\n@listens c\n@requires d', { fires: ['A#event:b'], listens: ['event:c'], requires: ['module:d'] }],
  [
    '@deprecated\n@since 1\n@author A\n@todo T\n@tutorial t',
    { deprecated: true, since: '1', author: ['A'], todo: ['T'], tutorials: ['t'] },
  ],
  ['@class A small boat.', { kind: 'class', classdesc: 'A small boat.' }],
  ['@final\n@nosideeffects\n@record', { readonly: true, modifies: [], kind: 'interface' }],
  ['@Aisle 12', { tags: [{ originalTitle: 'Aisle', title: 'aisle', text: '12', value: '12' }] }],
  [
    '@template {object} [T={}], U - Text.',
    { typeParams: [{ name: 'T', constraint: 'object', default: '{}', description: 'Text.' }, { name: 'U' }] },
  ],
  [
    '@typeParam T - Text.\n@remarks More.\n@defaultValue 3',
    { typeParams: [{ name: 'T', description: 'Text.' }], remarks: 'More.', defaultvalue: '3' },
  ],
  [
    '@category Math\n@internal\n@experimental',
    {
      category: 'Math',
      internal: true,
      experimental: true,
      tags: [{ title: 'category' }, { title: 'internal' }, { title: 'experimental' }],
    },
  ],
  ['Text.\n```\n@decorated\n```\n@since 2', { description: 'Text.\n```\n@decorated\n```', since: '2' }],
  ['Use `a\n@b` here.', { description: 'Use `a\n@b` here.' }],
  ['```\nunclosed\n@since 2', { since: '2' }],
])('%s', (comment, expected) => {
  const { doclets, diagnostics } = parseSource(`/** ${comment} */ function f(a) {}`);
  expect(doclets[0]).toMatchObject(expected);
  expect(diagnostics).toEqual([]);
});

test('the earlier dictionary decides what a tag means', () => {
  const source = '/** @private {Foo} */ var a;';
  expect(find(source, 'a', { tags: { dictionaries: ['closure', 'jsdoc'] } }).type).toEqual(type('Foo'));
  expect(find(source, 'a').type).toBeUndefined();
  expect(find('/** @since 1 */ var a;', 'a', { tags: { dictionaries: ['closure'] } }).tags).toMatchObject([
    { title: 'since' },
  ]);
});

test('unknown tags can be refused, except those listed', () => {
  const { diagnostics } = parseSource('/**\n * @one\n * @two\n * @satisfies {A}\n */ var a;', {
    tags: { allowUnknownTags: ['one'] },
  });
  expect(diagnostics).toMatchObject([
    { code: 'unknown-tag', severity: 'error', line: 3, column: 4, snippet: ' * @two' },
  ]);
});

test('a malformed tag or type is a warning, and the rest survives', () => {
  const { doclets, diagnostics } = parseSource(
    '/** Text.\n@since\n@param {a b c} x\n@returns {string\n@version 2 */ function f(x) {}',
  );
  expect(diagnostics.map(({ code, severity }) => `${severity} ${code}`)).toEqual([
    'warning malformed-tag',
    'warning invalid-type',
    'warning malformed-tag',
  ]);
  expect(doclets[0]).toMatchObject({
    description: 'Text.',
    version: '2',
    params: [{ name: 'x', type: type('a b c') }],
  });
});

test('one comment may hold several typedefs', () => {
  const { doclets } = parseSource('/**\n@typedef {Object} A\n@property {number} a\n@callback B\n@param {A} b */');
  expect(doclets).toMatchObject([
    { longname: 'A', properties: [{ name: 'a' }] },
    { longname: 'B', params: [{ name: 'b' }] },
  ]);
});

test.each([
  '/** @overload\n@param {number} a */\n/** @overload\n@param {string} b */\n/** @param {*} c */',
  '/** @overload\n@param {number} a\n@returns {1}\n@overload\n@param {string} b\n@returns {2}\n@param {*} c */',
])('overloads: %j', (comments) => {
  const { doclets } = parseSource(`${comments} function f(c) {}`);
  expect(doclets.map(({ overload, params }) => `${overload} ${params[0].name}`)).toEqual([
    'signature a',
    'signature b',
    'implementation c',
  ]);
});

test('the code fills in names, defaults and repetition', () => {
  const { params } = find(
    '/** @param {number}\n@param {Object} o\n@param {number} o.n\n@param {*} rest */ function f(a = -1, { n = 4 } = {}, ...rest) {}',
    'f',
  );
  expect(params).toMatchObject([
    { name: 'a', defaultvalue: -1 },
    { name: 'o' },
    { name: 'o.n', defaultvalue: 4 },
    { variable: true },
  ]);
});

test('a comment inside the parameter list gives a type', () => {
  expect(find('/** F. */ function f(/** @type {string} */ a) {}', 'f').params).toMatchObject([
    { name: 'a', type: type('string') },
  ]);
});

test('enums and @default take values from the code', () => {
  expect(find('/** @enum {number} */ var E = { A: 1 };', 'E.A')).toMatchObject({
    defaultvalue: 1,
    type: type('number'),
  });
  expect(find("/** @default */ var o = { 'a b': [1] };", 'o')).toMatchObject({
    defaultvalue: '{"a b":[1]}',
    defaultvaluetype: 'object',
  });
});

test('a class takes in its constructor, whose privacy stays its own', () => {
  const doclet = find(
    '/** Class. */ class A { /** Makes one.\n@private\n@param {number} n */ constructor(n) {} }',
    'A',
  );
  expect(doclet).toMatchObject({
    classdesc: 'Class.',
    description: 'Makes one.',
    params: [{ name: 'n' }],
    hideconstructor: true,
  });
  expect(doclet.access).toBeUndefined();
});

test('a getter and its setter are one member', () => {
  const { doclets } = parseSource('class A { /** Reads.\n@returns {number} */ get x() {} /** Writes. */ set x(v) {} }');
  expect(doclets).toMatchObject([
    { longname: 'A#x', kind: 'member', type: type('number'), description: 'Reads.\n\nWrites.', accessor: 'both' },
  ]);
});

test('meta has the place and the code', () => {
  expect(find('\n/** A. */ var a = 5;', 'a', { undocumented: true }).meta).toMatchObject({
    filename: 'source.js',
    lineno: 2,
    columnno: 14,
    range: [15, 20],
    code: { id: 'astnode100000003', name: 'a', type: 'Literal', value: 5 },
  });
});

test('a syntax error has a place and a snippet', () => {
  expect(parseSource('export let a;\nlet b = ;').diagnostics).toMatchObject([
    { code: 'syntax-error', line: 2, column: 9, snippet: 'let b = ;' },
  ]);
});

test.each([
  ['a.d.ts', 'var version = "1"; /** Fires. */ export function fire(a?: 1, b: 2): void;', 'invalid-declaration', true],
  ['a.d.ts', '/** Fires. */ export function fire(): void; /** Never closed', 'syntax-error', false],
  ['a.d.ts', '/** Fires. */ export function fire(: void;', 'syntax-error', false],
])('%s with %s gives %s', (filename, source, code, isDocumented) => {
  const { doclets, diagnostics } = parseSource(source, { filename });
  expect(diagnostics).toMatchObject([{ code, severity: isDocumented ? 'warning' : 'error' }]);
  expect(doclets.some(({ description }) => description === 'Fires.')).toBe(isDocumented);
});
