import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { FLAGS } from '../packages/cli/src/flags.js';
import { SCHEMA } from '../packages/config/src/validate.js';
import { PACKAGES, manifestOf } from '../scripts/packages.js';
import { BIN, ROOT, docweave, folderWith } from './support/project.js';

const read = (name) => fs.readFileSync(path.join(ROOT, name), 'utf8');
const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...fs
    .readdirSync(path.join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...PACKAGES.map((folder) => path.relative(ROOT, path.join(folder, 'README.md'))),
];
const blocksIn = (language) =>
  PAGES.flatMap((page) =>
    Array.from(read(page).matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm')), ([, code]) => [page, code]),
  );
const help = docweave({}, ['--help']).stdout;

/** A project that has every file which the manual's commands and programs name, and every package. */
function project() {
  const source = '/** Rings. */ export function ring() {}';
  const dir = folderWith({
    'package.json': { name: 'bell', type: 'module' },
    'README.md': '# Bell',
    'jsdoc.json': {},
    ...Object.fromEntries(
      ['index.js', 'lib/a.ts', 'src/a.js', 'src/b.js'].map((name) => [
        name,
        source.replace('ring', path.parse(name).name),
      ]),
    ),
    'node_modules/docdash/publish.js': 'exports.publish = () => {};',
    'node_modules/@docweave/.keep': '',
  });
  fs.cpSync(path.join(ROOT, 'examples/toolkit-template'), path.join(dir, 'templates/mine'), { recursive: true });
  for (const folder of PACKAGES) fs.symlinkSync(folder, path.join(dir, 'node_modules', manifestOf(folder).name));
  fs.symlinkSync(path.join(ROOT, 'packages/core'), path.join(dir, 'node_modules/docweave'));
  return dir;
}

test('every flag is in the help and the manual', () => {
  expect(FLAGS.filter(({ name }) => !help.includes(`--${name}`) || !read('docs/cli.md').includes(`--${name}`))).toEqual(
    [],
  );
});

test('every key of the configuration is in the manual', () => {
  const keys = Object.entries(SCHEMA.keys).flatMap(([key, rule]) =>
    rule.keys ? Object.keys(rule.keys).map((inner) => `${key}.${inner}`) : [key],
  );
  const manual = ['configuration', 'checks', 'migrating-from-toolkit'].map((page) => read(`docs/${page}.md`)).join('');
  expect(
    keys.filter((key) => !manual.includes(`\`${key}\``) && !FLAGS.some(({ name }) => key === `opts.${name}`)),
  ).toEqual([]);
});

test.each([
  ['default', 'default-template'],
  ['markdown', 'templates'],
  ['haruki', 'templates'],
  ['jsplate', 'jsplate'],
])('every option of the %s template is in the manual', async (name, page) => {
  const { options } = (await import(`../templates/${name}/dist/index.js`)).default;
  expect(Object.keys(options).filter((key) => !read(`docs/${page}.md`).includes(`\`${key}\``))).toEqual([]);
});

const commands = [
  ...blocksIn('sh').flatMap(([, code]) => code.split('\n')),
  ...help
    .split('Examples')[1]
    .split('\n')
    .map((line) => line.trim().split('  ')[0]),
].map((line) => line.replace(/^npx | +#.*/g, ''));

test.each([...new Set(commands.filter((line) => /^docweave\b(?! \[)/.test(line)))])('%s', (command) => {
  const { status, stderr } = spawnSync(command.replace('docweave', `"${process.execPath}" "${BIN}"`), {
    cwd: project(),
    shell: true,
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([0, expect.not.stringContaining('warning')]);
});

test('every npm script in the manual exists', () => {
  const named = PAGES.flatMap((page) => Array.from(read(page).matchAll(/npm run ([\w-]+)/g), ([, name]) => name));
  expect(named.filter((name) => !manifestOf(ROOT).scripts[name])).toEqual([]);
});

test.each(blocksIn('js').filter(([, code]) => code.startsWith('import')))('a program in %s runs (%#)', (_, code) => {
  const dir = project();
  fs.writeFileSync(path.join(dir, 'program.js'), code);
  fs.writeFileSync(path.join(dir, 'plugin.json'), '{ "plugins": ["./program.js"] }');
  const uses = code.includes('defineConfig(')
    ? ['-c', 'program.js']
    : code.includes('definePlugin(')
      ? ['-c', 'plugin.json']
      : ['-t', './program.js'];
  const args = code.includes('export default') ? [BIN, ...uses] : ['program.js'];
  expect(spawnSync(process.execPath, args, { cwd: dir, encoding: 'utf8' })).toMatchObject({ status: 0, stderr: '' });
});

test('every link in the manual leads somewhere', () => {
  const slugOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/^#+ |[^\w -]/g, '')
      .replaceAll(' ', '-');
  const dead = PAGES.flatMap((page) =>
    Array.from(read(page).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]*))?\)/g))
      .filter(([, file, anchor]) => {
        const target = file ? path.join(path.dirname(page), file) : page;
        return (
          !fs.existsSync(path.join(ROOT, target)) ||
          (anchor &&
            !read(target)
              .match(/^#+ .*/gm)
              .map(slugOf)
              .includes(anchor))
        );
      })
      .map(([link]) => `${page} ${link}`),
  );
  expect(dead).toEqual([]);
});
