// Comments that are written in one place and shown in another.
import { docweave } from './support/project.js';

const site = (files) =>
  docweave({ 'package.json': { name: 'kiln', exports: `./${Object.keys(files)[0]}` }, ...files }, ['--no-infer']);

describe('the comment on a re-export', () => {
  let run;
  beforeAll(() => {
    run = docweave({
      'package.json': { name: 'kiln', exports: { '.': './index.ts', './old': './old.ts' } },
      'index.ts': `/** Named. */ export { fire } from './guts.js';
        /** A namespace. */ export * as tools from './tools.js';
        import { cool } from './guts.js';
        /** Imported. */ export { cool };
        /** Foreign. */ export { join } from 'node:path';
        /** @internal */ export { sweep } from './guts.js';
        export { glaze } from './barrel.js';`,
      'barrel.ts': "/** On the way. */ export { glaze } from './guts.js';",
      'old.ts': "/** @deprecated Moved. */ export { fire } from './guts.js';",
      'guts.ts': `/** Fires. */ export function fire() {}
        export function cool() {} export function glaze() {} export function sweep() {}`,
      'tools.ts': 'export const wire = 1;',
    });
  });

  test.each([
    ['fire', /Named\. Fires\./],
    ['tools', /A namespace\./],
    ['cool', /Imported\./],
    ['join', /Foreign\./],
    ['glaze', /On the way\./],
  ])('is shown for %s', (name, text) => expect(run.text(`module-kiln.${name}.html`)).toMatch(text));

  test('says nothing of another entry point’s export', () =>
    expect(run.text('module-kiln.fire.html')).not.toMatch(/deprecated|Moved/i));

  test('may withhold the export', () => expect(run.text('module-kiln.html')).not.toContain('sweep'));
});

const TRIM = '/** Trims. */ export function trim() {}';
const BASE = 'function Base() {} /** Trims. */ Base.prototype.trim = function () {};';

test.each([
  ['a default export’s property', "import { trim } from './b.js'; export default { trim };", TRIM, 'default'],
  ['a spread object', 'const b = { /** Trims. */ trim() {} }; export const pot = { ...b };', '', 'pot'],
  ['a spread module', "import * as b from './b.js'; export const pot = { ...b };", TRIM, 'pot'],
  [
    'a module that is assigned to a prototype',
    "import * as b from './b.js'; export class Pot {} Object.assign(Pot.prototype, b);",
    TRIM,
    'Pot',
  ],
  [
    'a required object that is assigned to a prototype',
    "function Pot() {} Object.assign(Pot.prototype, require('./b.js')); module.exports = { Pot };",
    'module.exports = { /** Trims. */ trim() {} };',
    'Pot',
  ],
  [
    'an imported method',
    "import { trim } from './b.js'; export function Pot() {} Pot.prototype = { constructor: Pot, trim };",
    TRIM,
    'Pot',
  ],
  [
    'a required member',
    "const lib = {}; lib.trim = require('./b.js'); module.exports = lib;",
    '/** Trims. */ module.exports = function () {};',
    'default',
  ],
  ['util.inherits', `util.inherits(Pot, Base); ${BASE} export function Pot() {}`, '', 'Pot'],
  ['Object.create', `${BASE} export function Pot() {} Pot.prototype = Object.create(Base.prototype);`, '', 'Pot'],
  [
    'Object.setPrototypeOf',
    `${BASE} export function Pot() {} Object.setPrototypeOf(Pot.prototype, Base.prototype);`,
    '',
    'Pot',
  ],
])('a member keeps its comment through %s', (_, main, other, name) => {
  const text = site({ 'index.js': main, 'b.js': other }).text(`module-kiln.${name}.html`);
  expect(text).toMatch(/trim\(\).*Trims\./);
  expect(text).not.toMatch(/Mixed in from|Also exported/);
});

test('an object’s own member wins over a spread one, and what is not the project’s is no mixin', () => {
  const text = site({
    'index.js': `const b = { /** Theirs. */ trim() {} };
      export const pot = { ...process.env, ...b, /** Ours. */ trim() {} };`,
  }).text('module-kiln.pot.html');
  expect(text).toContain('Ours.');
  expect(text).not.toMatch(/Theirs|process/);
});

test('an entry point exports the project’s types that it names with `@typedef {import(…)}`', () => {
  const run = site({
    'index.js': `/**\n@typedef {import('./b.js').Plan} Plan\n@typedef {import('./b.js').Oven} Oven\n@typedef {import('mdast').Root} Root */
      export { fire } from './b.js';`,
    'b.js': '/** A plan.\n@typedef {Object} Plan */\nexport class Oven {} export function fire() {}',
  });
  expect(run.text('module-kiln.Plan.html')).toMatch(/import type \{ Plan \} from 'kiln';.*A plan\./);
  expect(run.text('module-kiln.Oven.html')).toContain("import type { Oven } from 'kiln';");
  expect(run.text('module-kiln.html')).not.toContain('Root');
});

test('a re-export from a file that is not there is a warning', () => {
  const { status, stderr } = site({
    'index.js': `export * from './made.js'; export * from './b.js'; export * from 'dependency';
      export { default as Card } from './Card.vue'; import './other.js';`,
    'b.js': TRIM,
  });
  expect(status).toBe(0);
  expect(stderr.match(/^.*warning.*$/gm)).toEqual([
    expect.stringMatching(/^index\.js: .*\.\/made\.js.*missing-export-source/),
    // It is neither listed nor installed, so it may be an alias that nothing defines.
    expect.stringContaining('Cannot find dependency'),
  ]);
});

test('a deprecated name does not deprecate the symbol, where it has another', () => {
  const run = site({
    'index.ts': `export { /** @deprecated Use burn. */ fire, fire as burn, /** @deprecated Gone. */ cool } from './b.js';`,
    'b.ts': 'export function fire() {} export function cool() {}',
  });
  expect(run.text('module-kiln.fire.html')).toContain('The name fire is deprecated: Use burn.');
  const { symbols } = JSON.parse(run.read('api.json'));
  expect(symbols.filter(({ deprecated }) => deprecated).map(({ name }) => name)).toEqual(['cool']);
});

test('a re-export may lead to a folder with a package.json', () => {
  const run = site({
    'index.js': "export * from './hooks';",
    'hooks/package.json': { name: 'hooks', main: 'src/main.js' },
    'hooks/src/main.js': TRIM,
  });
  expect(run.text('module-kiln.trim.html')).toContain('Trims.');
});
