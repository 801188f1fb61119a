import fc from 'fast-check';
import { TagRegistry, TypeReader, indexDoclets, namepathSteps, splitNamepath } from '../packages/doclets/dist/index.js';
import { parseSource } from '../packages/parser/dist/index.js';
import * as engine from '../packages/template-engine/dist/index.js';
import site from '../templates/default/dist/index.js';
import haruki from '../templates/haruki/dist/index.js';
import simple, { JsPlate } from '../templates/jsplate/dist/index.js';
import markdown from '../templates/markdown/dist/index.js';
import { runs, textOf } from './support/property.js';

const NAMES = [
  'A',
  'B',
  'a',
  'A.a',
  'A#a',
  'B~a',
  'module:m',
  'event:e',
  'external:',
  '.prototype',
  '<global>',
  '__proto__',
  'constructor',
  'toString',
  '../',
  'con',
  'é',
  '\ud800',
];
const MARKS = [...' .#~"\'[](){}<>|=?!,-*/\\`:\n', '{@link ', '```', ' as ', 'function(', '=>', '...'];
const word = fc.oneof(fc.constantFrom(...NAMES), textOf([...NAMES, ...MARKS], 5));
const tag = fc
  .tuple(fc.constantFrom(...new TagRegistry().titles(), 'also'), fc.option(word), word, fc.option(word))
  .map(([title, type, name, text]) => `@${title} ${type === null ? '' : `{${type}} `}${name} ${text ?? ''}`);
const comment = fc
  .tuple(word, fc.array(tag, { maxLength: 4 }))
  .map((parts) => `/** ${parts.flat().join('\n').replaceAll('*/', '* /')} */`);
const CODE = [
  '',
  '{ class A extends B { % a() {} } }',
  'function B(a) { % this.a = 1; }',
  'var a = { % constructor() {}, % "\\ud800": 1 };',
  'A.prototype.a = 1;',
  'module.exports = function () {};',
  'exports.__proto__ = class {};',
];
const source = fc
  .array(fc.tuple(comment, fc.constantFrom(...CODE), comment), { minLength: 1, maxLength: 4 })
  .map((parts) => parts.map(([before, code, inside]) => `${before} ${code.replaceAll('%', () => inside)}`).join('\n'));

test('any comments give doclets, and those give legal, distinct files in every template', () => {
  const holds = (text, modules) => {
    const { doclets, diagnostics } = parseSource(text, { modules });
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(JSON.parse(JSON.stringify(doclets))).toHaveLength(doclets.length);
    const project = { index: indexDoclets(doclets), sources: [], guides: [] };
    for (const template of [site, haruki, simple, markdown]) {
      const paths = Array.from(template.render({ project, engine, options: {}, cwd: '.' }), ({ path }) =>
        path.toLowerCase(),
      );
      expect(paths.filter((path) => !/^(assets\/)?(?!con\.|\.)[^\\/:*?"<>|\p{Cc}]{1,250}$/u.test(path))).toEqual([]);
      expect(new Set(paths).size).toBe(paths.length);
    }
  };
  fc.assert(fc.property(source, fc.boolean(), holds), runs(150));
});

test('splitting a namepath loses nothing', () => {
  const holds = (path) => {
    const { memberof, scope, name, variation } = splitNamepath(path);
    const separator = { static: '.', instance: '#', inner: '~' }[scope] ?? '';
    expect(memberof + separator + name + (variation ? `(${variation})` : '')).toBe(path);
    expect(namepathSteps(path).join('')).toBe(path);
  };
  fc.assert(fc.property(textOf([...NAMES, ...MARKS]), holds), runs(2000));
});

test('a type is read, or kept as written with a reason', () => {
  const holds = (text) => {
    const types = new TypeReader();
    const { param, error } = types.read(text);
    if (error) expect(param.type.names).toEqual([text.replace(/\s+/g, ' ')]);
    expect(types.tokens(types.textOf(param.type)).length).toBeGreaterThan(0);
  };
  fc.assert(fc.property(textOf([...NAMES, ...MARKS, 'keyof ', ' extends ', '&', 'new ', '[]'], 8), holds), runs(2000));
});

test('a JsPlate template renders, or fails with its file and line', () => {
  const pieces = [
    '{+',
    '+}',
    '{!',
    '!}',
    '{#',
    '#}',
    '<if test="',
    '<for each="x" in="',
    '">',
    '</if>',
    '</for>',
    '<else />',
    '<elseif test="',
    '" />',
    'data',
    'x',
    ...'"\'\\`\n >/{}',
  ];
  const holds = (text) => {
    let output;
    try {
      output = new JsPlate(text, { filename: 'a.tmpl' }).process([1]);
    } catch (error) {
      return /^a\.tmpl:\d+: /.test(error.message);
    }
    return /\{[+!#]|<\/?(if|for|else)/.test(text) ? typeof output === 'string' : output === text;
  };
  fc.assert(fc.property(textOf(pieces, 8), holds), runs(2000));
});
