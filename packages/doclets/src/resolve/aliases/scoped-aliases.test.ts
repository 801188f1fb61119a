import { ScopedAliases } from './scoped-aliases.js';

const RANGES = { file: [0, 100], again: [0, 100], first: [10, 40], inner: [20, 30], second: [50, 60] } as const;
const aliases = new ScopedAliases(
  Object.entries(RANGES).map(([to, [start, end]]) => ({ from: 'n', to, range: [start, end] })),
);

test.each([
  [25, 'inner first file again'],
  [30, 'first file again'],
  [45, 'file again'],
  [50, 'second file again'],
  [100, ''],
  [undefined, 'second inner first file again'],
])('at %s, these hold: %s', (offset, expected) => {
  expect(
    aliases
      .at(offset)
      .map(({ to }) => to)
      .join(' '),
  ).toBe(expected);
});
