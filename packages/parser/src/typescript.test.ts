import { find, outline } from '../../../test/support/doclets.js';
import { parseSource } from './index.js';

const TS = { filename: 'a.ts' };
const type = (...names) => ({ names });

test('signatures come from annotations', () => {
  const doclet = find(
    '/** Lifts é.\n@param load - What. */ export function lift<T extends Load = Box>(this: X, load: T, floors?: number, fast = true, ...rest: string[]): Promise<void> {}',
    'lift',
    TS,
  );
  expect(doclet).toMatchObject({
    typeParams: [{ name: 'T', constraint: 'Load', default: 'Box' }],
    params: [
      { name: 'load', description: 'What.', type: type('T') },
      { optional: true, type: type('number') },
      { defaultvalue: true, type: type('boolean') },
      { variable: true, type: type('string') },
    ],
    returns: [{ type: type('Promise.<void>') }],
  });
});

test('interfaces, enums and namespaces have members', () => {
  const source =
    '/** I. */ interface I extends J<1> { readonly a?: string; b(): void } /** E. */ enum E { A = 3, B } /** N. */ namespace N.M { /** f */ export function f() {} }';
  expect(outline(source, TS)).toEqual([
    'I interface global',
    'I#a member instance',
    'I#b function instance',
    'E member global',
    'E.A member static',
    'E.B member static',
    'N.M namespace static',
    'N.M.f function static',
  ]);
  expect(find(source, 'I#a', TS)).toMatchObject({ readonly: true, optional: true });
  expect(find(source, 'E.B', TS).defaultvalue).toBe(4);
});

test('type aliases keep their shape', () => {
  expect(find('/** O. */ type O = { /** Size. */ size?: number; go(n: 1): void };', 'O', TS).properties).toEqual([
    { name: 'size', type: type('number'), optional: true, description: 'Size.' },
    { name: 'go', type: type('(n: 1) => void') },
  ]);
  expect(find('/** F. */ type F = (n: number) => string;', 'F', TS)).toMatchObject({
    type: type('function'),
    params: [{ name: 'n' }],
  });
});

test('modifiers, decorators and parameter properties', () => {
  const source =
    '/** A. */ @sealed export abstract class A implements I { /** @param size - Size. */ constructor(protected readonly size: number) {} /** R. */ @log private static r() {} /** G. */ abstract go(): void; }';
  expect(find(source, 'A', TS)).toMatchObject({ classdesc: 'A.', virtual: true, implements: ['I'] });
  expect(find(source, 'A#size', TS)).toMatchObject({ access: 'protected', readonly: true, description: 'Size.' });
  expect(find(source, 'A.r', TS).access).toBe('private');
  expect(find(source, 'A#go', TS)).toMatchObject({ kind: 'function', virtual: true });
});

test('a comment on the implementation documents its overloads', () => {
  const { doclets } = parseSource(
    'function f(a: 1): 1; function f(a: 2): 2; /** F.\n@param a - A. */ function f(a: any) {}',
    TS,
  );
  expect(doclets.map(({ overload, params }) => `${overload} ${params[0].description}`)).toEqual([
    'signature A.',
    'signature A.',
    'implementation A.',
  ]);
});

test.each(['a.tsx', 'a.mts', 'a.cts', 'a.d.ts'])('%s is TypeScript', (filename) => {
  expect(outline('/** F. */ export declare function f(a: string): void;', { filename })).toEqual(['f function global']);
});

test('an overload of a constructor describes a parameter property', () => {
  const source =
    '/** A. */ class A { /** @param size - Size. */ constructor(size: 1); constructor(); constructor(public size?: 1) {} }';
  expect(find(source, 'A#size', TS).description).toBe('Size.');
  expect(find(source, 'A', TS)).toMatchObject({
    params: [{ description: 'Size.', optional: true }],
    constructorOverloads: [{ params: [{ name: 'size' }] }, { params: [] }],
  });
});

test.each([
  ['a.ts', 'A pot.\n\nIt holds soup.'],
  ['a.js', 'It holds soup.'],
])('in %s, the text above @description is kept or, as in JSDoc, replaced', (filename, description) =>
  expect(parseSource('/** A pot.\n@description It holds soup. */ const pot = 1;', { filename }).doclets).toMatchObject([
    { description },
  ]),
);

test.each([
  ['remove', { longname: 'Shelf#drop', see: ['remove'] }],
  ['for {@link Shelf#remove}', { longname: 'Shelf#drop', see: ['{@link Shelf#remove}'] }],
  ['Rack#remove', { longname: 'Rack#remove' }],
])('@alias %s on a member', (alias, expected) =>
  expect(parseSource(`interface Shelf { /** @alias ${alias} */ drop(): void }`, TS).doclets.at(-1)).toMatchObject(
    expected,
  ),
);
