import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../../test/support/project.js';
import { COMPILER_PACKAGE, findCompiler } from './binary.js';

const manifestIn = (...folder) => JSON.parse(fs.readFileSync(path.join(...folder, 'package.json'), 'utf8'));

test('the compiler comes with this package and the umbrella, and adds no command to a project', () => {
  const { optionalDependencies } = manifestIn(ROOT, 'packages/infer');
  expect(Object.keys(optionalDependencies)).toContain(COMPILER_PACKAGE);
  expect(manifestIn(ROOT).optionalDependencies).toEqual(optionalDependencies);
  const { devDependencies } = manifestIn(ROOT, 'packages/infer');
  expect(devDependencies['typescript-7']).toBe(`npm:typescript@${optionalDependencies[COMPILER_PACKAGE]}`);
  expect(manifestIn(findCompiler(), '../..').bin).toBeUndefined();
});
