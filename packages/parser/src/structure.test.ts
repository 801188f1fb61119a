import { find } from '../../../test/support/doclets.js';

/** Each piece below a symbol as `path: description`. A variant is marked by `|`, and any other part by `~`. */
function pieces(whole, path = '') {
  const lists = { params: '', properties: '', variants: '|', parts: '~', returns: '=>' };
  return Object.entries(lists).flatMap(([list, sign]) =>
    (whole[list] ?? []).flatMap((piece) => {
      const own = `${path} ${sign}${piece.name ?? ''}`.trim();
      return [piece.description ? `${own}: ${piece.description}` : own, ...pieces(piece, own)];
    }),
  );
}
const read = (source, longname = 'T') => find(`/** It. */ ${source}`, longname, { filename: 'a.ts' });

test.each([
  ['type T = { a: { /** B. */ b: { /** C. */ c: 1 } } }', ['a', 'a b: B.', 'a b c: C.']],
  ['type T = Base & { /** A. */ a: 1 } & ({ b: 1 })', ['a: A.', 'b']],
  ["type T =\n/** In. */\n| 'in'\n/** Out. */\n| 'out'\n| 'off'", ['|: In.', '|: Out.', '|']],
  ["type T = | /** In. */ 'in' | /** Out. */ 'out'", ['|: In.', '|: Out.']],
  ["type T = /** In. */ 'in' | 'out'", ['|: In.', '|']],
  ['type T = { /** A. */ a: 1 } | { b: 1 }', ['|', '| a: A.', '|']],
  ['type T = { a: 1 } & ({ /** B. */ b: 1 } | { /** C. */ c: 1 })', ['a', '|', '| b: B.', '|', '| c: C.']],
  ['type T = false | { /** A. */ a: 1 }', ['~', '~ a: A.']],
  ['type T = Promise<{ /** A. */ a: 1 }[]>', ['~', '~ a: A.']],
  ['type T = Readonly<{ /** A. */ a: 1 }>', ['a: A.']],
  ['type T = [/** X. */ x: 1, y: 2]', ['~x: X.']],
  ['type T = { on: (/** E. */ e: { /** A. */ a: 1 }) => void }', ['on', 'on ~e: E.', 'on ~e a: A.']],
  ['type T = { /** Go.\n@param n - N. */ go(n: 1): void }', ['go: Go.', 'go n: N.']],
  ['type T = { /** Get. */ get a(): 1; /** Set. */ set a(to: 1) }', ['a: Get.\n\nSet.']],
  ['type T<X> = X extends 1 ? { /** A. */ a: 1; b: 1 } : { /** A. */ a: 1 }', ['a: A.', 'b']],
  ['type T<X> = X extends 1 ? { /** A. */ a: 1 } : X', ['~', '~ a: A.']],
  ['type T<X> = X extends 1 ? { a: 1 } : X', []],
  ['function T(p: { /** A. */ a: 1 }): { /** B. */ b: 1 } {}', ['p', 'p a: A.', '=>', '=> b: B.']],
  ['class T { constructor(p: { /** A. */ a: 1 }) {} }', ['p', 'p a: A.']],
  ['declare class T { constructor(p: { /** A. */ a: 1 }); }', ['p', 'p a: A.']],
  ['type T = {\n\t/**\n\tA.\n\n\tMore.\n\t*/\n\ta: 1 }', ['a: A.\n\nMore.']],
  ['function T<O extends { /** A. */ a: 1 }>(): void {}', ['~O', '~O a: A.', '=>']],
  ['interface T extends Base<{ /** A. */ a: 1 }> {}', ['~extends', '~extends ~', '~extends ~ a: A.']],
  ['const T: { /** A. */ a: 1 } = make()', ['a: A.']],
])('%s', (source, expected) => expect(pieces(read(source))).toEqual(expected));

test('a member keeps its tags and modifiers', () => {
  const source = 'type T = { /** A.\n@deprecated Use b.\n@example a()\n@default 1 */ readonly a?: 1 }';
  expect(read(source).properties).toMatchObject([
    { deprecated: 'Use b.', examples: ['a()'], defaultvalue: '1', readonly: true, optional: true },
  ]);
});

test('a member that only some branches of a condition have is optional', () => {
  const { properties } = read('type T<X> = X extends 1 ? { a: 1; b: 1 } : { a: 1 }');
  expect(properties.map(({ optional }) => optional)).toEqual([undefined, true]);
});

test('a call signature keeps its type parameters', () => {
  expect(read('type T = { <M extends string = "a">(mark: M): M }').properties).toEqual([
    { name: '[call]', type: { names: ['<M extends string = "a">(mark: M) => M'] } },
  ]);
});

test('comments are no part of a type, and what only looks like one is', () => {
  const { type } = read("const T: (/** 1) one */ a: '/* //') => void = f");
  expect(type.names).toEqual(["(a: '/* //') => void"]);
});

test('a deprecated constructor does not deprecate its class, except as in JSDoc', () => {
  const source = 'class T { /** @deprecated Use make. */ constructor() {} }';
  expect(read(source)).toMatchObject({ constructorDeprecated: 'Use make.' });
  expect(read(source).deprecated).toBeUndefined();
  expect(find(source, 'T').deprecated).toBe('Use make.');
});
