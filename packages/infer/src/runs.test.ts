import fs from 'node:fs';
import path from 'node:path';
import { TagRegistry, TypeReader } from '@docweave/doclets';
import { parseFile } from '@docweave/parser';
import { folderWith } from '../../../test/support/project.js';
import { Inference } from './inference.js';
import { Memory } from './memory.js';
import { createRunner } from './runs.js';

test.each([
  ['is missing', { binary: path.join(folderWith({}), 'tsc') }, /ENOENT/],
  ['fails', { binary: process.execPath }, /--project/],
  ['runs out of time', { timeout: 0 }, /took more than 0 s/],
])('a compiler that %s gives the cause', async (_, options, cause) => {
  const file = path.join(folderWith({ 'a.ts': 'export const a = [1].length;' }), 'a.ts');
  const output = await createRunner(options)({ options: {}, root: path.parse(file).root }, [file]);
  expect([output.failure, output.declarations.size]).toEqual([expect.stringMatching(cause), 0]);
});

test('a rebuild goes on with the last types, and another is asked for when the new ones come', async () => {
  let askedFor, finish;
  const asked = new Promise((resolve) => (askedFor = resolve));
  const memory = new Memory(askedFor);
  const never = () => Promise.reject(new Error('compiled again'));
  expect(await memory.outputs(['a'], async () => ['first'])).toEqual(['first']);
  expect(await memory.outputs(['a'], never)).toEqual(['first']);
  expect(await memory.outputs(['b'], () => new Promise((resolve) => (finish = resolve)))).toEqual(['first']);
  expect(await memory.outputs(['c'], never)).toEqual(['first']);
  finish(['second']);
  await asked;
  expect(await memory.outputs(['b'], never)).toEqual(['second']);
});

test.each([
  ['nothing is kept', undefined, false, 1],
  ['what is kept may hold', { digest: '', outputs: [] }, false, 0],
  ['a source has changed since', { digest: '', outputs: [] }, true, 1],
])('where %s, the compiler starts during the parse or waits', async (_, kept, isOutdated, runs) => {
  const file = path.join(folderWith({ 'a.ts': 'export const a = [1].length;' }), 'a.ts');
  const tags = new TagRegistry();
  const store = { load: () => kept, save() {}, isOutdated: () => isOutdated };
  const entries = [{ specifier: 'a', file, folder: path.dirname(file) }];
  const inference = new Inference({ entries, sources: [file], showsAll: false, resolve() {}, tags, store });
  const parsed = parseFile(file, { tags, types: new TypeReader(), moduleName: 'a' });
  const folders = import.meta.jest.spyOn(fs, 'mkdtempSync');
  inference.onParsed(parsed);
  expect(folders).toHaveBeenCalledTimes(runs);
  expect(await inference.fill([parsed])).toEqual([]);
  expect(folders).toHaveBeenCalledTimes(1);
  folders.mockRestore();
  expect(parsed.doclets.find(({ kind }) => kind === 'constant').type.names).toEqual(['number']);
});
