import fs from 'node:fs';
import path from 'node:path';
import { FLAGS } from '../packages/cli/src/arguments/flags.js';
import { SCHEMA } from '../packages/config/src/validate.js';
import { manifestOf } from '../scripts/packages.js';
import { PAGES, read } from './support/manual.js';
import { ROOT, docweave } from './support/project.js';

const help = docweave({}, ['--help']).stdout;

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
  ['markdown', 'markdown'],
  ['haruki', 'templates'],
  ['jsplate', 'jsplate'],
])('every option of the %s template is in the manual', async (name, page) => {
  const { options } = (await import(`../templates/${name}/dist/index.js`)).default;
  expect(Object.keys(options).filter((key) => !read(`docs/${page}.md`).includes(`\`${key}\``))).toEqual([]);
});

test('every npm script in the manual exists', () => {
  const named = PAGES.flatMap((page) => Array.from(read(page).matchAll(/npm run ([\w-]+)/g), ([, name]) => name));
  expect(named.filter((name) => !manifestOf(ROOT).scripts[name])).toEqual([]);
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
