import { TypeReader } from '@docweave/doclets';
import { brokenIntoLines } from './break-lines.js';

const textOf = (tokens) => tokens.map(({ text }) => text).join('');
const alias = (type) => [
  { kind: 'keyword', text: 'type ' },
  { kind: 'title', text: 'T' },
  { kind: 'punctuation', text: ' = ' },
  ...new TypeReader().tokens(type),
];
const [A, B, C] = ['A', 'B', 'C'].map((letter) => letter.repeat(30));

test.each([
  'type T = A | B',
  `type T =\n  | ${A}\n  | ${B}\n  | ${C}`,
  `type T = ${A} &\n  ${B} &\n  ${C}`,
  `type T = Map<\n  ${A},\n  Set<${B} | ${C}>\n>`,
  `type T = Promise<{\n  a?: ${A};\n  b:\n    | ${A}\n    | ${B}\n    | ${C};\n}>`,
  `type T = (\n  a: ${A},\n  b: (c: ${B}) => void\n) => ${C}`,
  `type T = (options: {\n  a?: ${A};\n  b: ${B};\n}) => void`,
  `type T =\n  X extends ${A}\n    ? ${B}\n    : X extends 1\n      ? ${C}\n      : never`,
  `type T = [\n  ${A},\n  '<, (',\n  ${B}\n]`,
])('%s', (expected) => {
  expect(textOf(brokenIntoLines(alias(expected.slice('type T ='.length).replace(/\s+/g, ' ').trim())))).toBe(expected);
});

test('a union of very many members fills its lines', () => {
  const lines = textOf(brokenIntoLines(alias(Array.from({ length: 40 }, (_, i) => `'v${i}'`).join('|')))).split('\n');
  expect([lines.length, lines.every(({ length }) => length <= 76)]).toEqual([6, true]);
});

test('a type whose brackets do not pair up stays as it is', () => {
  const tokens = alias(`Map<${A}, ${B}, ${C}`);
  expect(brokenIntoLines(tokens)).toBe(tokens);
});
