import { isTruncated, limited, withEllipses, withoutUndefined } from './type-text.js';

test.each([
  ['string | undefined', 'string'],
  ['((a: 1) => void) | undefined', '(a: 1) => void'],
  ['() => string | undefined', '() => string | undefined'],
  ['(A & B) | (C & D) | undefined', '(A & B) | (C & D)'],
  ['undefined', 'undefined'],
])('an optional %s is shown as %s', (text, shown) => expect(withoutUndefined(text)).toBe(shown));

test('what the checker leaves out is told from a rest parameter', () => {
  expect(isTruncated('(...args: [...T, "..."]) => void')).toBe(false);
  expect(withEllipses('Box<...> | ... 5 more ... | { ...; }')).toBe('Box<…> | … | { …; }');
});

test('a huge type loses what is nested most deeply', () => {
  const inner = `{ ${'size: number; '.repeat(400)}}`;
  expect(limited(`<T>(a: { b: ${inner}; }) => Box<T>`)).toBe('<T>(a: { b: { … }; }) => Box<T>');
});
