// After any series of edits, a watched build and a cached one equal a cold one.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { build, watch } from '../packages/core/dist/index.js';
import { folderWith } from './support/project.js';
import { runs } from './support/property.js';

const paths = (file) => JSON.stringify({ compilerOptions: { paths: { '@part': [file] } } });
const index = (text) => `
  import { heat } from 'clay';
  import data from './data.json';
  import { size } from './size.js';
  export * from '@part';
  /** ${text} */
  export const fire = () => [heat(), data.cone, size] as const;
  export type Plan = {
    /** {@inheritDoc Part} */
    part: string;
  };`;

/** What each file may hold. `null` removes it. */
const STATES = {
  'src/index.ts': [index('Fires.'), index('Fires it all.')],
  'src/data.json': ['{ "cone": 6 }', '{ "cone": "six" }', null],
  'src/size.js': ['export const size = 1;', 'export const size = true;'],
  'src/size.d.ts': [null, 'export declare const size: bigint;'],
  'src/a.ts': ['/** First. */ export class Part {}', '/** The first. */ export class Part { lid = [1] }'],
  'generated/b.ts': [null, '/** Second. */ export class Part {}'],
  'tsconfig.base.json': [paths('./src/a.ts'), paths('./generated/b.ts'), null],
  'node_modules/clay/index.d.ts': [null, 'export function heat(): number;', "export * from '.clay/made';"],
  'node_modules/.clay/made.d.ts': [null, 'export function heat(): string;'],
  'README.md': [null, 'Of kilns.'],
};

function put(dir, name, content) {
  const file = path.join(dir, name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  if (content === null) fs.rmSync(file, { force: true });
  else fs.writeFileSync(file, content);
}

function siteIn(folder) {
  const names = fs.readdirSync(folder).filter((name) => /\.(html|json)$/.test(name) && !name.startsWith('.'));
  return Object.fromEntries(names.map((name) => [name, fs.readFileSync(path.join(folder, name), 'utf8')]));
}

const edit = fc.constantFrom(
  ...Object.entries(STATES).flatMap(([name, states]) => states.map((state) => [name, state])),
);

test('a watched or cached build equals a cold one', async () => {
  const series = fc.array(fc.array(edit, { minLength: 1, maxLength: 3 }), { minLength: 4, maxLength: 4 });
  const property = fc.asyncProperty(series, async (steps) => {
    const cwd = folderWith({
      'package.json': { name: 'kiln', type: 'module', exports: './src/index.ts' },
      'tsconfig.json': { extends: './tsconfig.base.json' },
    });
    for (const [name, [first]] of Object.entries(STATES)) put(cwd, name, first);
    const [watched, cached, cache] = [0, 1, 2].map(() => folderWith({}));
    const into = (destination, opts = {}) => ({ cwd, config: { opts: { destination, ...opts } } });
    const watcher = await watch({ ...into(watched), onBuild() {} });
    try {
      for (const edits of steps) {
        for (const [name, content] of edits) put(cwd, name, content);
        const cold = folderWith({});
        await build(into(cold, { cache: false }));
        await build(into(cached, { cache }));
        const expected = siteIn(cold);
        expect(siteIn(cached)).toEqual(expected);
        for (let tries = 0; tries < 500 && JSON.stringify(siteIn(watched)) !== JSON.stringify(expected); tries++)
          await sleep(20);
        expect(siteIn(watched)).toEqual(expected);
      }
    } finally {
      await watcher.close();
    }
  });
  await fc.assert(property, { ...runs(2), endOnFailure: true });
}, 300_000);
