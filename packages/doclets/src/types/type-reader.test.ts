import { TypeReader } from './type-reader.js';

const types = new TypeReader();

test.each([
  ['string[]', ['Array.<string>'], 'string[]'],
  ['?Object<string,A|B>', ['Object.<string, (A|B)>'], 'Object<string, A | B> | null'],
  ['(A|(B|C))', ['A', 'B', 'C'], 'A | B | C'],
  ['function(this:A, ?string=, ...number): *', ['function'], '(this: A, string | null?, ...number) => any'],
  ['{a: number, b}', ['Object'], '{ a: number; b }'],
  ['module:a/b-c~D#event:e', ['module:a/b-c~D#event:e'], 'module:a/b-c~D#event:e'],
  ['(A|B)[]', ['Array.<(A|B)>'], '(A | B)[]'],
  ...[
    '(a: string, b?: number) => a is B',
    '{ readonly [K in keyof T]?: T[K] }',
    'T extends infer U ? [U, ...B] : never',
    "typeof import('./a.js').b",
    'A & B',
    '`bay-${number}`',
    '-1',
    'new <T>(a: T) => T',
  ].map((text) => [text, [text], text]),
  ['{\n a?: 1\n b(): void\n}', ['{ a?: 1; b(): void }'], '{ a?: 1; b(): void }'],
])('%s', (text, names, shown) => {
  const { param, error } = types.read(text);
  expect([param.type.names, error]).toEqual([names, undefined]);
  expect(
    types
      .tokens(text)
      .map((token) => token.text)
      .join(''),
  ).toBe(shown);
});

test('a type whose names a plugin changed is shown by its names', () => {
  const { type } = types.read('function(string)').param;
  expect(types.textOf(type)).toBe('function(string)');
  expect(types.textOf({ ...type, names: ['Handler'] })).toBe('Handler');
});

test('deep nesting is refused, not a crash', () => {
  expect(types.read('A<'.repeat(5000)).error).toMatch(/nested more than 100/);
});
