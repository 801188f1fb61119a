import fs from 'node:fs';
import { createRequire } from 'node:module';
import { TagRegistry, TypeReader } from '@docweave/doclets';
import { parseFile } from '../parse-file.js';
import { mayBeDeep } from './nesting.js';
import { parseSyntax } from './syntax-tree.js';

const SAMPLES = {
  'a module': `#!/usr/bin/env node
    /** @module kiln */
    import glaze, { fire, cool as rest } from './glaze.js' with { type: 'x' };
    import * as clay from 'clay';
    export { fire, rest as pause };
    export * as all from './all.js';
    /** Größe 🔥. @default */ export const SIZE = -1, NAME = \`a\${1}\`, LONG = 10n, PATTERN = /a[/]/gu;
    /** A pot. */ export default class Pot extends (clay.Base) {
      /** Count. */ static #count = 0;
      static { /** Made. */ this.made = true; }
      /** @param {number} [size] */ constructor({ size = 2, ...rest } = {}, [first]) { /** Size. */ this.size = size; }
      /** Walks. */ async *[Symbol.asyncIterator]() {}
      /** Lid. */ get 'the lid'() { return (this.a?.b ?? null); }
    }`,
  'a sloppy script': `/** Old. */ var a = 010; with (a) { /** Inside. */ var b; } /** Waits. */ var await; return;`,
  CommonJS: `(function ($) { /** Ring. */ exports.ring = $.ring = function () {}; })(require('x'));
    module.exports.more = { /** One. */ one: 1, two() {}, ...require('./y') };`,
  JSX: `/** A dial. */ export const Dial = ({ on }) => <><b title="it's">{on /** Stray. */}</b></>;`,
  decorators: `/** Pot. */ @sealed export class Pot { /** Lid. */ @watched accessor lid = 1; }`,
  'a syntax error': `/** A. */ function a( {`,
  'a name declared twice': `/** A. */ let a; let a;`,
  'TypeScript in a script': `/** A. */ let a: number;`,
  'a pattern that no engine takes': `/** A. */ const a = /(/;`,
  'an import of a later edition': `import defer * as late from 'late'; /** A. */ export const a = late;`,
  ...Object.fromEntries(
    ['micromatch', 'semver/classes/range.js', 'js2xmlparser', 'klaw'].map((name) => [
      name,
      fs.readFileSync(createRequire(import.meta.url).resolve(name), 'utf8'),
    ]),
  ),
};

const VIEWS = [{ locals: false }, { locals: true }, { locals: false, moduleName: 'kiln' }];

test.each(Object.entries(SAMPLES))('oxc and espree give the same doclets and problems: %s', (_, text) => {
  for (const view of VIEWS) {
    const options = { ...view, text, relativePath: 'a.js', tags: new TagRegistry(), types: new TypeReader() };
    const reference = parseFile('a.js', { ...options, native: false });
    expect(reference.doclets.length + reference.diagnostics.length).toBeGreaterThan(0);
    expect(parseFile('a.js', { ...options, native: true })).toEqual(reference);
  }
});

test('oxc reads what it is asked to, and leaves the rest to espree', () => {
  const isFromOxc = (text, native) => 'TSAsExpression' in parseSyntax(text, 'a.js', 'module', native).keys;
  expect([isFromOxc('a;', true), isFromOxc('a;', false), isFromOxc('with (a) {}', true)]).toEqual([true, false, false]);
});

test.each([
  ['a long string', `x = '${'a b+c/'.repeat(5000)}';`, false],
  ['a long union', `type A = ${'"a" | '.repeat(2000)}"b";`, false],
  ['many branches in a row', 'if (a) { b; } else { c; }\n'.repeat(2000), false],
  ['a class with many methods', `class A {\n${'  /** M. */\n  m(a) {\n    b;\n  }\n'.repeat(2000)}}`, false],
  ['a chain of branches', `if (a) b;${' else if (a) b;'.repeat(2000)}`, true],
  ['brackets between two quotes in patterns', `x = /'/ + ${'['.repeat(2000)} /'/`, true],
  ['an endless sum', `x = 1${'+1'.repeat(10_000)}`, true],
])('whether %s is first tried in another process', (_, text, expected) => expect(mayBeDeep(text)).toBe(expected));
