import path from 'node:path';
import { folderWith } from '../../../test/support/project.js';
import { findInputs, loadConfig } from './index.js';

const files = { 'assets/site.js': 'digest', '../boat.js': 'digest' };

test.each([
  ['format 1', { templates: { default: files } }, []],
  ['format 2', { builds: { one: { files: {} }, two: { files } } }, []],
  ['a damaged ledger', '{ "builds', ['site/assets/site.js']],
  ['a ledger of another shape', { builds: { one: null }, templates: 3 }, ['site/assets/site.js']],
])('a scan passes over what a ledger lists below its own folder: %s', async (_, ledger, alsoRead) => {
  const sources = { 'src/boat.js': '', 'src/site/assets/site.js': '', 'src/site/own.js': '' };
  const cwd = folderWith({ ...sources, 'src/site/.docweave-files.json': ledger });
  const { config } = await loadConfig({ cwd, overrides: { source: { include: 'src' }, opts: { recurse: true } } });
  expect(findInputs(config, cwd).files).toEqual(
    ['boat.js', ...alsoRead, 'site/own.js'].map((name) => path.join(cwd, 'src', name)),
  );
});
