import { docweave } from './support/project.js';

const POTS = '/** Holds things. */ export class Pot {}';
const oven = (from) => `import { Pot } from '${from}'; import { Lid } from '~/lid.ts';
  export class Mug extends Pot { lid!: Lid }`;
const run = (files) => docweave(files, ['--no-infer']);

test.each(['deno.json', 'deno.jsonc', 'jsr.json'])('%s describes a package', (name) => {
  const manifest = { name: '@clay/pots', version: '1.2.0', exports: { '.': './mod.ts', './lid': './lid.ts' } };
  const { text, stderr } = run({ [name]: manifest, 'mod.ts': POTS, 'lid.ts': 'export class Lid {}' });
  expect(stderr).toBe('');
  expect(text('module-@clay_pots.Pot.html')).toMatch(/1\.2\.0.*import \{ Pot \} from '@clay\/pots'/);
  expect(text('module-@clay_pots_lid.Lid.html')).toContain("from '@clay/pots/lid'");
});

test('package.json comes before deno.json', () => {
  const files = { 'package.json': { name: 'npm', main: 'mod.ts' }, 'deno.json': { name: 'deno', exports: './mod.ts' } };
  expect(run({ ...files, 'mod.ts': POTS }).has('module-npm.Pot.html')).toBe(true);
});

test.each(['@clay/pots', 'jsr:@clay/pots@^1', 'pots'])("in Deno's workspace, %s leads to the sibling", (from) => {
  const { read, stderr } = run({
    'deno.json': { workspace: ['./pots', './oven'] },
    'pots/deno.json': { name: '@clay/pots', exports: './mod.ts' },
    'pots/mod.ts': POTS,
    'oven/deno.json': {
      name: '@clay/oven',
      exports: './mod.ts',
      imports: { pots: 'jsr:@clay/pots@1', '~/': './guts/' },
    },
    'oven/mod.ts': oven(from),
    'oven/guts/lid.ts': 'export class Lid {}',
  });
  expect(stderr).toBe('');
  expect(read('module-@clay_oven.Mug.html')).toMatch(
    /href="module-@clay_pots.Pot.html"[^]*href="module-@clay_oven-Lid/,
  );
});

test("Rush's list of projects is a workspace", () => {
  const { read, has } = run({
    'rush.json': `{ /* All of them. */ "projects": [{ "projectFolder": "libs/pots" }, { "projectFolder": "apps/oven" }] }`,
    'libs/pots/package.json': { name: 'pots', main: 'lib/index.js' },
    'libs/pots/src/index.ts': POTS,
    'apps/oven/package.json': { name: 'oven', main: 'lib/index.js' },
    'apps/oven/src/index.ts': oven('pots'),
    'apps/old/package.json': { name: 'old' },
    'apps/old/index.js': POTS,
  });
  expect([read('module-oven.Mug.html'), has('module-old.html')]).toEqual([
    expect.stringContaining('href="module-pots.Pot.html"'),
    false,
  ]);
});

test('a deno.json that cannot be read is named', () => {
  const { status, stderr } = run({ 'deno.json': '{ broken', 'mod.ts': POTS });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/deno\.json:1:\d+: error/)]);
});
