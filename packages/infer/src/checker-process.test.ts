import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { TagRegistry, TypeReader } from '@docweave/doclets';
import { parseFile } from '@docweave/parser';
import { folderWith } from '../../../test/support/project.js';
import { Inference, Memory } from '../dist/index.js';
import { findCompiler } from './binary.js';

/** A script in the checker's place. It notes its process id in `ids`. */
function standIn(body) {
  const folder = folderWith({});
  const [binary, ids] = ['tsc', 'ids'].map((name) => path.join(folder, name));
  const script = `#!${process.execPath}\nrequire('fs').appendFileSync(${JSON.stringify(ids)}, process.pid + ' ');\n${body}`;
  fs.writeFileSync(binary, script, { mode: 0o755 });
  return { binary, ids: () => (fs.existsSync(ids) ? fs.readFileSync(ids, 'utf8').trim().split(' ').map(Number) : []) };
}

async function infer(sources, options) {
  const folder = folderWith(sources);
  const tags = new TagRegistry();
  const paths = Object.keys(sources).map((name) => path.join(folder, name));
  const inference = new Inference({ entries: [], sources: paths, showsAll: true, resolve() {}, tags, ...options });
  const files = paths.map((file) =>
    parseFile(file, { tags, types: new TypeReader(), moduleName: path.basename(file) }),
  );
  const diagnostics = await inference.fill(files);
  const types = files.map(({ doclets }) => doclets.find(({ kind }) => kind === 'constant').type?.names[0]);
  return { diagnostics, types };
}

async function expectEnded(ids) {
  const isRunning = (id) => fs.existsSync(`/proc/${id}`);
  for (let tries = 0; tries < 500 && ids.some(isRunning); tries++) await sleep(10);
  expect(ids.filter(isRunning)).toEqual([]);
}

const UNTYPED = 'export const a = [1].length;';

test.each([
  ['crashes', 'process.exit(2);', 30_000],
  ['hangs', 'setInterval(() => {}, 1000);', 1500],
])('a checker that %s is one warning, and leaves no process', async (_, body, timeout) => {
  const { binary, ids } = standIn(body);
  const { diagnostics, types } = await infer({ 'a.ts': UNTYPED, 'b.ts': UNTYPED }, { binary, timeout });
  expect([diagnostics.map(({ code }) => code), types]).toEqual([['infer-failed'], [undefined, undefined]]);
  await expectEnded(ids());
});

test('a checker that is missing is a warning only where there is something to ask', async () => {
  const binary = path.join(folderWith({}), 'tsc');
  expect((await infer({ 'a.ts': UNTYPED }, { binary })).diagnostics).toMatchObject([{ code: 'infer-failed' }]);
  expect((await infer({ 'a.ts': 'export const a: number = 1;' }, { binary })).diagnostics).toEqual([]);
});

test('a crash on one file costs only that file its types', async () => {
  const { binary, ids } = standIn(`
    const real = require('child_process').spawn(${JSON.stringify(findCompiler())}, process.argv.slice(2));
    real.stdout.pipe(process.stdout);
    process.stdin.on('data', (data) => (/"file":"[^"]*fatal/.test(data) ? process.exit(2) : real.stdin.write(data)));`);
  const { diagnostics, types } = await infer({ 'a.ts': UNTYPED, 'fatal.ts': UNTYPED, 'c.ts': UNTYPED }, { binary });
  expect(types).toEqual(['number', undefined, 'number']);
  expect(diagnostics).toMatchObject([{ code: 'infer-failed', file: expect.stringMatching(/fatal\.ts$/) }]);
  await expectEnded(ids());
});

test('what is kept from one build to the next gives a late result to the next', async () => {
  let askedFor, finish;
  const asked = new Promise((resolve) => (askedFor = resolve));
  const memory = new Memory(askedFor);
  const never = () => Promise.reject(new Error('compiled again'));
  expect(await memory.outputs(['a'], async () => ['first'])).toEqual(['first']);
  expect(await memory.outputs(['a'], never)).toEqual(['first']);
  expect(await memory.outputs(['b'], () => new Promise((resolve) => (finish = resolve)))).toEqual(['first']);
  finish(['second']);
  await asked;
  expect(await memory.outputs(['b'], never)).toEqual(['second']);
});
