import { hasTag } from './cut-comment.js';

const isRenamed = hasTag('alias', 'memberof');

test.each([
  ['/** @alias Pot */', true],
  ['/**\n * A pot.\n * @memberOf! kiln\n */', true],
  ['/** Write `@alias` to rename it. */', false],
  ['/**\n * ```\n * @alias Pot\n * ```\n */', false],
  ['/** @aliases none */', false],
  [undefined, false],
])('%j has one of the tags: %s', (comment, expected) => {
  expect(isRenamed(comment)).toBe(expected);
});

test('a modifier shares its line only in TypeScript', () => {
  const comment = '/** Fires the pots. @internal */';
  expect(['kiln.ts', 'kiln.js'].map((file) => hasTag('internal')(comment, file))).toEqual([true, false]);
});
