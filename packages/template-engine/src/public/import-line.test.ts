import { indexDoclets } from '@docweave/doclets';
import { importLine } from './import-line.js';

test.each([
  [['function'], 'fire', 'fire', "import { fire } from 'big-kiln';"],
  [['interface'], 'Pot', 'Pot', "import type { Pot } from 'big-kiln';"],
  [['typedef', 'constant'], 'Pot', 'Pot', "import { Pot } from 'big-kiln';"],
  [['class'], 'default', 'Kiln', "import Kiln from 'big-kiln';"],
  [['function'], 'default', 'default', "import bigKiln from 'big-kiln';"],
  [['function'], 'null', 'null', "import { null as _null } from 'big-kiln';"],
  [['constant'], 'cone-6', 'cone-6', "import { 'cone-6' as cone6 } from 'big-kiln';"],
  [['constant'], 'größe', 'größe', "import { größe } from 'big-kiln';"],
])('%j exported as %s and named %s', (kinds, exported, name, line) => {
  const importHint = { from: 'big-kiln', name: exported };
  const doclets = kinds.map((kind) => ({ kind, name, longname: `module:big-kiln.${exported}`, importHint }));
  expect(importLine(indexDoclets(doclets), doclets[0])).toBe(line);
});

test.each([
  ['typedef', 'import type'],
  ['function', 'import'],
])('a namespace that holds a %s takes %s', (kind, keyword) => {
  const space = { kind: 'namespace', name: 'n', longname: 'module:k.n', importHint: { from: 'k', name: 'n' } };
  const index = indexDoclets([space, { kind, name: 'a', longname: 'module:k.n.a', memberof: 'module:k.n' }]);
  expect(importLine(index, space)).toBe(`${keyword} { n } from 'k';`);
});
