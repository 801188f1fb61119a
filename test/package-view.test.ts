import fs from 'node:fs';
import path from 'node:path';
import { docweave } from './support/project.js';

const KILN = {
  'package.json': { name: 'kiln', exports: './dist/index.js' },
  'src/index.ts': "export { Pot, Cone } from './guts/pot.js';",
  'src/guts/pot.ts': `/** Holds things. */ abstract class Vessel { /** Pours. */ pour(): void {} }
    /** Holds soup. */ export class Pot extends Vessel {}
    /** A heat. */ export type Cone = number;
    /** Makes a heat. */ export function Cone(): Cone { return 6; }
    export function scrape(): void {}`,
  'src/guts/unused.ts': '/** Sweeps, like {@link nothing}. */ export function sweep(): void {}',
};

function everything({ dir }) {
  const out = path.join(dir, 'out');
  const names = fs.readdirSync(out, { recursive: true }).filter((name) => /\.(html|js|json|txt)$/.test(name));
  return names.map((name) => fs.readFileSync(path.join(out, name), 'utf8')).join('\n');
}

describe('the package view', () => {
  let run;
  beforeAll(() => (run = docweave(KILN)));

  test('shows a type and a value of one name', () =>
    expect(run.text('module-kiln.Cone.html')).toMatch(/A heat\..*Makes a heat\.|Makes a heat\..*A heat\./));

  test('documents a base class that is not exported, under a public name', () => {
    expect(run.text('module-kiln-Vessel.html')).toContain('Holds things.');
    expect(run.text('module-kiln.Pot.html')).toContain('pour');
    expect(run.text('module-kiln.Pot.html')).not.toContain('module:');
  });

  test('leaves internals out of pages, search and sources', () => expect(everything(run)).not.toMatch(/sweep/i));

  test('leaves internals out of the checks', () =>
    expect(docweave(KILN, ['--check', '--coverage', '100']).status).toBe(0));

  test.each(['-p', '--modules'])('%s brings internals back', (flag) => {
    expect(everything(docweave(KILN, [flag]))).toContain('Sweeps');
    expect(docweave(KILN, [flag, '--check']).stderr).toContain('dead-link');
  });

  test('-X has every source, under the names that files give', () =>
    expect(
      docweave(KILN, ['-X'])
        .doclets()
        .map(({ longname }) => longname),
    ).toEqual(expect.arrayContaining(['module:guts/pot.Pot', 'module:guts/unused.sweep'])));
});

test('declarations take the comments that they lack from the JavaScript', () => {
  const run = docweave({
    'package.json': { name: 'kiln' },
    'index.js': '/** Heats it up. */ export function fire(cone) {}',
    'index.d.ts': 'export function fire(cone: 6 | 10): void;',
  });
  expect(run.text('module-kiln.fire.html')).toMatch(/cone: 6 \| 10.*Heats it up/);
});

test('a package with no traceable entry point keeps the file view, until the configuration names one', () => {
  const files = {
    'package.json': { name: 'kiln', main: 'build/all.js' },
    'src/Fire.js': '/** Hot. */ export class Fire {}',
  };
  const before = docweave(files);
  expect(before.stderr).toContain('untraced-entry-point');
  expect(before.text('module-Fire.Fire.html')).toContain('Hot.');
  const after = docweave({ ...files, 'docweave.config.json': { entryPoints: { kiln: 'src/Fire.js' } } });
  expect(after.stderr).not.toContain('warning');
  expect(after.text('module-kiln.Fire.html')).toContain("import { Fire } from 'kiln'");
});

test('an entry point that does not exist is an error', () => {
  const run = docweave({ ...KILN, 'docweave.config.json': { entryPoints: ['src/gone.ts'] } });
  expect([run.status, run.stderr]).toEqual([1, expect.stringContaining('src/gone.ts does not exist')]);
});

test('typedoc.json gives the entry points, title, README, destination and exclusions', () => {
  const run = docweave({
    ...KILN,
    'src/tools.ts': "export * from './guts/unused.js'; export * from './guts/pot.js';",
    'INTRO.md': 'Welcome, potter.',
    'typedoc.json': {
      entryPoints: ['src/tools.ts'],
      name: 'The Kiln Book',
      readme: 'INTRO.md',
      out: 'out/api',
      exclude: ['**/pot.ts'],
      theme: 'hierarchy',
      sort: ['kind'],
    },
  });
  expect(run.text('api/index.html')).toMatch(/The Kiln Book.*Welcome, potter/);
  expect([run.has('api/module-kiln.sweep.html'), run.has('api/module-kiln.Pot.html')]).toEqual([true, false]);
  expect(run.stderr).toContain('not carried over: theme.');
});

test('links and inheritance cross the packages of a workspace', () => {
  const run = docweave({
    'package.json': { private: true, workspaces: ['packages/*'] },
    'packages/clay/package.json': { name: 'clay', main: 'dist/index.js' },
    'packages/clay/dist/index.js': '/** Stale. */ export class Lump {}',
    'packages/clay/src/index.ts': '/** Soft. */ export class Lump { /** Kneads. */ wedge(): void {} }',
    'packages/pots/package.json': { name: 'pots', main: 'dist/index.js' },
    'packages/pots/src/index.ts':
      "import { Lump } from 'clay';\n/** Was a {@link Lump}. */ export class Pot extends Lump {}",
  });
  expect(run.read('module-pots.Pot.html')).toContain('href="module-clay.Lump.html"');
  expect(run.text('module-pots.Pot.html')).toContain('wedge');
  expect(everything(run)).not.toContain('Stale');
});

test('a class of which only the type is exported is imported as a type', () => {
  const run = docweave({
    'package.json': { name: 'kiln', exports: './src/index.ts' },
    'src/index.ts': "export * from './mid.js'; export type * from './jug.js';",
    'src/mid.ts': "export { type Pot, Cup } from './pot.js';",
    'src/pot.ts': 'export class Pot {} export class Cup {}',
    'src/jug.ts': 'export class Jug {}',
  });
  expect(['Pot', 'Jug', 'Cup'].map((name) => /import [^;]*;/.exec(run.text(`module-kiln.${name}.html`))[0])).toEqual([
    "import type { Pot } from 'kiln';",
    "import type { Jug } from 'kiln';",
    "import { Cup } from 'kiln';",
  ]);
});

test.each(['./pot.js', 'kiln'])('what declare module %s adds is shown where it belongs', (specifier) => {
  const run = docweave({
    'package.json': { name: 'kiln', exports: './src/index.ts' },
    'src/index.ts': "export * from './pot.js'; import './lid.js';",
    'src/pot.ts': '/** Holds soup. */ export class Pot {}',
    'src/lid.ts': `export {};
      declare module '${specifier}' { interface Pot { /** Shuts it. */ cover(): void } /** Fits on top. */ interface Lid {} }`,
  });
  expect(run.text('module-kiln.Pot.html')).toMatch(/Holds soup.*Shuts it/);
  expect(run.text('module-kiln.Lid.html')).toContain('Fits on top.');
});

test('a page lists what it inherits, with type arguments put in and deprecated names last', () => {
  const run = docweave({
    'package.json': { name: 'kiln', exports: './index.ts' },
    'index.ts': `export interface Shelf<Ware> { top: Ware }
      export interface Rack extends Shelf<Date> { /** @deprecated */ a: 1; b: 1; c: 1; d: 1 }`,
  });
  expect(run.text('module-kiln.Rack.html')).toMatch(/Properties b c d From Shelf top Deprecated a .* top: Date/);
});

test('the text of all overloads comes before those that have their own', () => {
  const run = docweave({
    'package.json': { name: 'kiln', exports: './index.ts' },
    'index.ts': `/** By cone. */ export function fire(cone: number): void;
      /** By name. */ export function fire(name: string): void;
      /** Heats the kiln. */ export function fire(how: unknown): void {}`,
  });
  expect(run.text('module-kiln.fire.html')).toMatch(/Heats the kiln\. fire\(cone: number\): void By cone\./);
});

describe('a namespace behind export =', () => {
  let run;
  beforeAll(() => {
    run = docweave({
      'package.json': { name: 'kiln', types: 'index.d.ts' },
      'index.d.ts': `import { Pot, Jug } from './ware'; import { Clay } from 'clay'; import './lid';
        declare function kiln(): void;
        declare namespace kiln { export { kiln, Pot, Oven, Clay }; export type { Jug }; }
        /** Gets hot. */ interface Oven { /** Heats. */ fire(): void }
        declare namespace Oven { /** Degrees. */ type Heat = number; }
        export = kiln;`,
      'ware.d.ts': '/** Holds soup. */ export class Pot { /** Pours. */ pour(): void } export class Jug {}',
      'lid.d.ts': "export {}; declare module './index' { /** Fits on top. */ interface Lid {} }",
    });
  });

  test.each([
    ['an import', 'Pot', /import \{ Pot \} from 'kiln'.*Holds soup.*Pours/],
    ['the type of an import', 'Jug', /import type \{ Jug \} from 'kiln'/],
    ['a dependency’s name', 'Clay', /Re-exported from clay/],
    ['a declaration beside it', 'Oven', /\{ Oven \} from 'kiln'.*Gets hot.*Heats/],
    ['the members of that', 'Oven.Heat', /Degrees/],
    ['what another file adds', 'Lid', /import type \{ Lid \} from 'kiln'.*Fits on top/],
  ])('exports %s', (_, name, text) => expect(run.text(`module-kiln.${name}.html`)).toMatch(text));
});

test('the default import of CommonJS with named exports is a namespace, and a required name is no symbol', () => {
  const run = docweave({
    'package.json': { name: 'kiln', exports: './index.mjs' },
    'index.mjs': "import glazes from './glazes.js'; import Pot from './pot.js'; export { glazes, Pot };",
    'glazes.js': '/** Stirs. */ function mix() {} module.exports = { mix };',
    'pot.js':
      "const Emitter = require('events'); /** Holds soup. */ class Pot extends Emitter {} module.exports = Pot;",
  });
  expect(run.text('module-kiln.glazes.mix.html')).toMatch(/import \{ glazes \} from 'kiln'.*Stirs/);
  expect(run.text('module-kiln.Pot.html')).toContain('class Pot extends Emitter');
  expect(run.text('module-kiln.html')).not.toContain('Emitter');
});

test.each([
  [
    'declare module blocks in several files',
    {
      'index.d.ts': `/// <reference path="pot.d.ts" />\n/// <reference path="jug.d.ts" />\n/// <reference path="cup.d.ts" />
        declare module 'kiln' { function fire(): void; }`,
      'pot.d.ts': "declare module 'kiln' { /** Of clay. */ interface Pot {} }",
      'jug.d.ts': "import 'clay'; declare module 'kiln' { /** Of clay. */ interface Jug {} }",
      'cup.d.ts': "declare module 'kiln' { /** Of clay. */ interface Cup {} }",
    },
  ],
  [
    'a global namespace that a declare module block exports',
    {
      'index.d.ts': `declare namespace Kiln { /** Of clay. */ interface Pot {} /** Of clay. */ class Jug {} /** Of clay. */ type Cup = 1; }
        declare module 'kiln' { export = Kiln; }`,
    },
  ],
  [
    'export import',
    {
      'index.d.ts': `declare class Ware {}
        declare namespace Ware { /** Of clay. */ interface Pot {} /** Of clay. */ class Jug {} /** Of clay. */ type Cup = 1; }
        export import Pot = Ware.Pot; export import Jug = Ware.Jug; export import Cup = Ware.Cup; export default Ware;`,
    },
  ],
])('users can import what comes from %s', (_, files) => {
  const run = docweave({ 'package.json': { name: 'kiln', types: 'index.d.ts' }, ...files });
  for (const name of ['Pot', 'Jug', 'Cup'])
    expect(run.text(`module-kiln.${name}.html`)).toMatch(new RegExp(`\\{ ${name} \\} from 'kiln'.*Of clay`));
});

test('-X does not list the JavaScript behind declarations as symbols of its own', () => {
  const run = docweave(
    {
      'package.json': { name: 'kiln', main: 'index.mjs', types: 'index.d.ts' },
      'index.mjs': 'export function fire(cone) {}',
      'index.cjs': 'exports.fire = function (cone) {};',
      'index.d.ts': 'export function fire(cone: 6): void;',
    },
    ['-X'],
  );
  const own = run.doclets().filter(({ name }) => name === 'fire');
  expect(own.map(({ meta }) => meta.filename)).toEqual(['index.d.ts']);
});

test.each(['new', 'abstract new'])('a class inherits from a constant of type %s () => T', (keyword) => {
  const run = docweave({
    'package.json': { name: 'kiln', types: 'index.d.ts' },
    'index.d.ts': `interface Vessel<T> { pour(): T } declare const Pot_base: ${keyword} (size?: 1) => Vessel<Date>;
      export declare class Pot extends Pot_base {} export {};`,
  });
  expect(run.text('module-kiln.Pot.html')).toContain('pour(): Date');
});

test('a class that takes its methods from `typeof` a module shows them in full, with the types that they mention', () => {
  const run = docweave({
    'package.json': { name: 'kiln', exports: './src/index.ts' },
    'src/index.ts': `import type * as Tools from './tools.js';
      type Methods = typeof Tools;
      export class Pot {}
      export interface Pot extends Methods {}`,
    'src/tools.ts': `/** A width. */ interface Rim { wide: boolean }
      /** Trims the rim.\n * @param rim - What to leave. */ export function trim(rim: Rim): void {}
      /** Polishes.\n * @internal */ export function polish(): void {}`,
  });
  expect(run.text('module-kiln.Pot.html')).toMatch(/trim\(rim: Rim\): void.*Trims the rim\..*What to leave\./);
  expect(run.text('module-kiln.Pot.html')).not.toMatch(/Inherited|polish/);
  expect(run.text('module-kiln-Rim.html')).toContain('A width.');
});

test.each(['@private', '@hidden'])('%s on a file hides nothing that an entry point exports from it', (tag) => {
  const run = docweave({
    'package.json': { name: 'kiln', exports: './src/index.ts' },
    'src/index.ts': "export * from './guts.js';",
    'src/guts.ts': `/** Guts.\n${tag}\n@packageDocumentation */\n\n/** Fires. */ export function fire(): void {}`,
  });
  expect(run.text('module-kiln.fire.html')).toContain('Fires.');
  expect(everything(run).match(/Guts\./g)).toHaveLength(1);
});

test('a file comment in the middle of bundled declarations does not describe the entry point', () => {
  const run = docweave({
    'package.json': { name: 'kiln', types: 'index.d.ts' },
    'index.d.ts': `export type Cone = number;
      declare namespace matrix { /** Guts.\n@module matrix */ }
      /** Guts.\n@module\n@private */
      /** Fires. */ export function fire(): void;`,
  });
  expect(run.text('module-kiln.html')).toMatch(/^(?!.*Guts).*fire.*Fires\..*Cone/);
});

test('-p does not bring back the internals of an ignored file', () => {
  const files = {
    'package.json': { name: 'kiln', exports: './src/index.ts' },
    'src/index.ts': "export { fire } from './guts.js';",
    'src/guts.ts':
      '/** @ignore\n@packageDocumentation */\n\nexport function fire(): void {} export function sweep(): void {}',
  };
  const names = JSON.parse(docweave(files, ['-p']).read('api.json')).symbols.map(({ name }) => name);
  expect(names).toEqual(['kiln', 'fire']);
});

test('what a package adds to a dependency is shown, with the types that it mentions', () => {
  const run = docweave({
    'package.json': { name: 'kiln', exports: './src/index.ts' },
    'src/index.ts': `import './more.js';
      /** A heat. */ interface Heat {}
      export function plugin(): void {}
      declare module 'fastify' { interface FastifyInstance { /** Fires. */ fire(heat: Heat): void } }`,
    'src/more.ts': "export {}; declare module 'fastify' { interface FastifyInstance { cool(): void } }",
  });
  expect(run.text('index.html')).toMatch(/Additions to dependencies.*fastify/);
  expect(run.text('module-fastify.FastifyInstance.html')).toMatch(/cool\(\): void.*fire\(heat: Heat\): void.*Fires\./);
  expect(run.text('module-fastify.FastifyInstance.html')).not.toContain('import');
  expect(run.text('module-kiln-Heat.html')).toContain('A heat.');
});

test('a declaration file with an import at its top declares its package in a `declare module` block', () => {
  const run = docweave({
    'package.json': { name: 'kiln', types: 'kiln.d.ts' },
    'kiln.d.ts':
      "import { Clay } from 'clay'; declare module 'kiln' { /** Fires. */ export function fire(a: Clay): void }",
  });
  expect(run.text('module-kiln.fire.html')).toMatch(/import \{ fire \} from 'kiln';.*Fires\./);
});
