import { spawnSync } from 'node:child_process';
import Ajv from 'ajv';
import { SCHEMA, type Section, validate } from '../packages/config/src/validate.js';
import { read } from './support/manual.js';
import { ROOT, docweave } from './support/project.js';

const fits = new Ajv().compile(JSON.parse(read('docs/config.schema.json')));

const keysOf = (section: Section): string[][] =>
  Object.entries(section.keys).flatMap(([key, rule]) => [
    [key],
    ...('keys' in rule ? keysOf(rule).map((inner) => [key, ...inner]) : []),
  ]);

const SAMPLES: unknown[] = [
  ...[null, true, false, -1, 0, 1, 2.5, 100, 101],
  ...['', 'src', '(', 'warn', 'script', 'public', 'public,private', 'public,secret'],
  ...[[], ['src'], [1], ['jsdoc'], ['source-order'], ['all', 'public,package'], [{}]],
  ...[[{ src: 'a.md', title: null }], [{ src: 'a.md', title: 1 }], [{ title: 'A' }]],
  ...[{}, { kiln: 'a.js' }, { kiln: 1 }, { kiln: { url: 'u' } }, { kiln: { url: 'u', api: 1 } }],
  ...[{ kiln: { entryPoints: ['a.js'], readme: false } }, { kiln: { entryPoints: 'a.js' } }],
];

test('the schema is that of today’s options', () => {
  const result = spawnSync(process.execPath, ['scripts/write-schema.js', '--check'], { cwd: ROOT, encoding: 'utf8' });
  expect(result).toMatchObject({ status: 0, stderr: '' });
});

test.each(keysOf(SCHEMA).map((keys) => keys.join('.')))('the schema and the validator agree on %s', (name) => {
  const configs = SAMPLES.map((sample) => name.split('.').reduceRight((value, key) => ({ [key]: value }), sample));
  const valid = configs.filter((config) => validate(config).length === 0);
  expect(configs.filter((config) => fits(config))).toEqual(valid);
  // More than null must pass, and something must fail, or the samples say nothing of this key.
  expect(valid.length).toBeGreaterThan(1);
  expect(valid.length).toBeLessThan(configs.length);
});

test.each([
  [{ $schema: './node_modules/docweave/docs/config.schema.json' }, true],
  [{ docdash: { sort: true }, opts: { theme_opts: {} } }, true],
  [{ templates: { default: { title: 'Bell', hiddenTags: 'todo', ofAPlugin: 1 } } }, true],
  [{ templates: { default: { linenums: 'yes' } } }, false],
  [{ opts: { template: 'markdown' }, templates: { markdown: { singleFile: 1 } } }, false],
  [{ checks: { 'dead-links': 'off' } }, false],
])('the schema and the command agree on %j', (config, isValid) => {
  const files = { 'docweave.config.json': config, 'a.js': '/** Rings. */ function ring() {}' };
  const { status } = docweave(files, ['a.js', '--pedantic']);
  expect([fits(config), status === 0]).toEqual([isValid, isValid]);
});
