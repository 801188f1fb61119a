import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { watch } from '../../core/src/index.js';
import { docweave, folderWith } from '../../../test/support/project.js';

const manifest = (entry = 'index.ts', name = 'kiln') => ({ name, type: 'module', exports: `./src/${entry}` });
const spelled = (typed) => (typed?.type?.expression ?? typed?.type?.names.join('|'))?.replace(/\s+/g, ' ');

/** The type or result of each symbol, by the end of its longname. */
function typesOf(files, args = []) {
  const run = docweave({ 'package.json': manifest(), ...files }, ['-X', ...args]);
  expect(run.stderr).toBe('');
  const doclets = run.doclets().filter(({ reexports }) => !reexports);
  return Object.fromEntries(
    doclets.map((each) => [
      each.longname.replace(/^module:[^.~#]*\.?/, ''),
      spelled(each.returns?.[0]) ?? spelled(each),
    ]),
  );
}

const POTS = `
  /** Holds things. */
  export interface Pot { size: number }
  export const pot = <T>(size: T): T extends number ? Pot : never => ({ size }) as never;`;

test('fills what TypeScript source leaves out', () => {
  const source = `
    import { pot } from './pots.js';
    export const labels = (shelves: number[]) => shelves.map((shelf) => shelf.toFixed());
    export const shelf = { first: pot(1), count() { return [1].length; }, top: { last: pot(2) } };
    export class Kiln {
      load = [pot(1)];
      static spare = pot(1);
      get heat() { return 1 + this.load.length; }
      async fire() { return this.load[0]; }
    }
    export namespace Glaze { export const sample = pot(1); }
    export const { first } = shelf;
    const own = pot(3);
    export { own as renamed };
    export default [own];`;
  expect(typesOf({ 'src/index.ts': source, 'src/pots.ts': POTS })).toMatchObject({
    labels: 'Array.<string>',
    'shelf.first': 'Pot',
    'shelf.count': 'number',
    'shelf.top.last': 'Pot',
    'Kiln#load': 'Array.<Pot>',
    'Kiln.spare': 'Pot',
    'Kiln#heat': 'number',
    'Kiln#fire': 'Promise.<Pot>',
    'Glaze.sample': 'Pot',
    first: 'Pot',
    renamed: 'Pot',
  });
});

test('keeps what is written, types a default, and marks only what it changed', () => {
  const source = `
    /** @returns How hot. */
    export function heat(cone: 1 | 2, steps = [cone]) { return steps.length; }
    export function cool(): unknown { return 1; }`;
  const doclets = docweave({ 'package.json': manifest(), 'src/index.ts': source }, ['-X']).doclets();
  const [heat, cool] = ['heat', 'cool'].map((name) => doclets.find((each) => each.name === name));
  expect(heat).toMatchObject({ inferred: true, returns: [{ description: 'How hot.', type: { names: ['number'] } }] });
  expect(heat.params.map(spelled)).toEqual(['1|2', expect.stringMatching(/1 ?\| ?2/)]);
  expect([cool.inferred, spelled(cool.returns[0])]).toEqual([undefined, 'unknown']);
});

test('a constant that holds a function is shown as one, with its own comment or that of the original', () => {
  const source = `
    const make = <T>(unit: T) => <U>(size: U, spare = 1) => ({ unit, size, spare });
    /** @param size - How big. */
    export const throwPot = make('cm');
    class Kiln {
      /** @param cone - How hot. */
      fire(cone: number) { return [cone]; }
    }
    const kiln = new Kiln();
    export const fire = kiln.fire.bind(kiln);
    export const biggest = Math.max;`;
  const doclets = docweave({ 'package.json': manifest(), 'src/index.ts': source }, ['-X']).doclets();
  const find = (name) => doclets.find(({ longname }) => longname === `module:kiln.${name}`);
  expect(find('throwPot')).toMatchObject({
    kind: 'function',
    typeParams: [{ name: 'U' }],
    params: [
      { name: 'size', description: 'How big.', type: { names: ['U'] } },
      { name: 'spare', optional: true },
    ],
  });
  expect(find('fire')).toMatchObject({
    params: [{ description: 'How hot.' }],
    returns: [{ type: { names: ['Array.<number>'] } }],
  });
  expect(find('biggest')).toMatchObject({ kind: 'function', inferred: true, params: [{ variable: true }] });
  expect(doclets.filter((each) => 'inferredValue' in each)).toEqual([]);
});

test('under watch, a type follows an edit in another file', async () => {
  const cwd = folderWith({
    'package.json': manifest(),
    'src/index.ts': `import { size } from './size.js';\nexport function sizes() { return [size]; }`,
    'src/size.ts': 'export let size = 1;',
  });
  const seen = [];
  const onBuild = ({ doclets }) => seen.push(spelled(doclets.find(({ name }) => name === 'sizes').returns?.[0]));
  const watcher = await watch({ cwd, onBuild });
  try {
    fs.writeFileSync(path.join(cwd, 'src/size.ts'), `export let size = 'large';`);
    while (seen.at(-1) === 'Array.<number>') await sleep(10);
  } finally {
    await watcher.close();
  }
  expect([...new Set(seen)]).toEqual(['Array.<number>', 'Array.<string>']);
});

test('documents and links a type that only an inferred signature mentions', () => {
  const site = docweave({
    'package.json': manifest(),
    'src/index.ts': `import { pot } from './pots.js'; export function first() { return pot(1); }`,
    'src/pots.ts': POTS,
  });
  const [, page] = /href="([^"#]+)[^"]*">Pot</.exec(site.read('module-kiln.first.html'));
  expect(site.text(decodeURIComponent(page))).toContain('Holds things.');
});

test('a name that the file uses for something else keeps its path', () => {
  const source = `import { pot } from './pots.js'; export type Pot = string; export const first = pot(1);`;
  expect(typesOf({ 'src/index.ts': source, 'src/pots.ts': POTS }).first).toMatch(/^import\("\.\/pots(\.js)?"\)\.Pot$/);
});

test('fills a base class that is not exported, before its members are inherited', () => {
  const source = `class Oven { heat() { return [1].length; } }\nexport class Kiln extends Oven {}`;
  expect(typesOf({ 'src/index.ts': source })['Kiln#heat']).toBe('number');
});

test('in JavaScript, `any` alone is no fact', () => {
  const source = `
    export const same = (value) => value;
    export const label = (value) => String(value);
    export class Kiln { constructor(load) { this.load = load; this.heat = Math.max(load); this.log = []; } }`;
  expect(typesOf({ 'package.json': manifest('index.js'), 'src/index.js': source })).toMatchObject({
    same: undefined,
    label: 'string',
    'Kiln#load': undefined,
    'Kiln#heat': 'number',
    'Kiln#log': undefined,
  });
});

test('reads CommonJS', () => {
  const source = `function label(value) { return String(value); }\nmodule.exports = { label, sizes: [1].map(Number) };`;
  const types = typesOf({ 'package.json': { name: 'kiln', main: 'index.js' }, 'index.js': source });
  expect(types).toMatchObject({ label: 'string', sizes: 'Array.<number>' });
});

describe('a dependency', () => {
  const files = {
    'src/clay.ts': `import { dig } from 'clay'; export const lump = dig();`,
    'src/plain.ts': `export function same(value: any) { return value; }`,
    'src/index.ts': `
      import { lump } from './clay.js';
      export * from './plain.js';
      export function take() { return lump; }
      export function pair() { return { lump, count: 1 }; }`,
  };

  test('gives its types where it is installed', () => {
    const installed = { 'node_modules/clay/index.d.ts': 'export function dig(): string;' };
    expect(typesOf({ ...files, ...installed })).toMatchObject({ take: 'string', same: 'any' });
  });

  test('leaves no `any` where it is missing', () => {
    expect(typesOf(files)).toMatchObject({ take: undefined, pair: '{ lump: unknown; count: number; }', same: 'any' });
  });
});

test('a type that cannot be imported goes by its name', () => {
  const types = typesOf({
    'node_modules/clay/index.d.ts': 'export function dig(): string;',
    'src/secret.ts': `interface Secret { a: 1 }\nexport const make = <T>(_: T) => ({ a: 1 }) as Secret;\n${POTS}`,
    'src/index.ts': `
      import { dig } from 'clay';
      import { make, pot } from './secret.js';
      export const odd = [make(1)];
      export function odder() { return make(1); }
      export const fine = [pot(1), dig()] as const;`,
  });
  expect(types).toMatchObject({ odd: 'Array.<Secret>', odder: 'Secret', fine: 'readonly [Pot, string]' });
});

test('each package of a workspace has its own options, and finds its siblings', () => {
  const pick = (name: string) => `export function ${name}(list: string[]) { return list[0]; }`;
  const types = typesOf({
    'package.json': { private: true, workspaces: ['packages/*'] },
    'packages/a/package.json': manifest('index.ts', 'a'),
    'packages/a/tsconfig.json': {
      extends: 'not-installed',
      compilerOptions: { target: 'es3', outDir: 'dist', baseUrl: '.', paths: { '~/*': ['src/*'] } },
    },
    'packages/a/src/pots.ts': POTS,
    'packages/a/src/index.ts': `import { pot } from '~/pots'; import { sizes } from 'b';
      ${pick('loose')} export const both = [pot(1), sizes] as const;`,
    'packages/b/package.json': manifest('index.ts', 'b'),
    'packages/b/tsconfig.json': { compilerOptions: { noUncheckedIndexedAccess: true } },
    'packages/b/src/index.ts': `${pick('careful')} export const sizes = [1].length;`,
  });
  expect(types).toMatchObject({ loose: 'string', careful: 'string|undefined', both: 'readonly [Pot, number]' });
});

describe('when it runs', () => {
  const files = { 'src/index.ts': '/** Counts. */\nexport function count() { return [1].length; }' };

  test.each([
    [[], 'number'],
    [['--no-infer'], undefined],
    [['src'], undefined],
    [['src', '--infer'], 'number'],
    [['src', '--modules', '--infer'], 'number'],
  ])('with %j', (args, type) => expect(typesOf(files, args)).toHaveProperty('count', type));

  test('it writes nothing in the project, and leaves nothing in the temporary folder', () => {
    const temporary = folderWith({});
    const tsconfig = { compilerOptions: { incremental: true, declarationDir: 'types' } };
    const run = docweave({ ...files, 'package.json': manifest(), 'tsconfig.json': tsconfig }, ['-X'], {
      TMPDIR: temporary,
    });
    expect(run.stdout).toContain('"inferred": true');
    expect(fs.readdirSync(run.dir, { recursive: true }).sort()).toEqual([
      'package.json',
      'src',
      path.join('src', 'index.ts'),
      'tsconfig.json',
    ]);
    expect(fs.readdirSync(temporary).filter((name) => name.includes('infer'))).toEqual([]);
  });
});

test('one of Closure’s types costs its file no other type', () => {
  const source = `/** @typedef {Object} Plan\n@property {function(number):boolean} [isDone] Ends it. */
    export const labels = () => [1].map((shelf) => shelf.toFixed());`;
  expect(typesOf({ 'package.json': manifest('index.js'), 'src/index.js': source }).labels).toBe('Array.<string>');
});

test('the usual aliases for src need no tsconfig', () => {
  const source = "import { pot } from 'src/pots'; export const first = [pot(1)];";
  expect(typesOf({ 'src/index.ts': source, 'src/pots.ts': POTS }).first).toBe('Array.<Pot>');
});
