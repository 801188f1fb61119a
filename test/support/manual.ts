import fs from 'node:fs';
import path from 'node:path';
import { PACKAGES } from '../../scripts/packages.js';
import { ROOT, folderWith } from './project.js';

export const read = (name: string): string => fs.readFileSync(path.join(ROOT, name), 'utf8');

export const PAGES: string[] = [
  'README.md',
  'CONTRIBUTING.md',
  ...fs
    .readdirSync(path.join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...PACKAGES.map((folder: string) => path.relative(ROOT, path.join(folder, 'README.md'))),
];

/** The page and text of each code block in a language. */
export const blocksIn = (language: string): string[][] =>
  PAGES.flatMap((page) =>
    Array.from(read(page).matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm')), ([, code]) => [page, code]),
  );

/** A project that has every file which the manual's commands and programs name, and the packages of `installed`. */
export function sampleProject(installed: string): string {
  const source = '/** Rings. */ export function ring() {}';
  const dir = folderWith({
    'package.json': { name: 'bell', version: '1.0.0', type: 'module' },
    'README.md': '# Bell\n\n<!-- docweave:start -->\n<!-- docweave:end -->\n',
    'jsdoc.json': {},
    ...Object.fromEntries(
      ['index.js', 'lib/a.ts', 'src/a.js', 'src/b.js'].map((name) => [
        name,
        source.replace('ring', path.parse(name).name),
      ]),
    ),
    'node_modules/docdash/publish.js': 'exports.publish = () => {};',
  });
  fs.cpSync(path.join(ROOT, 'examples/toolkit-template'), path.join(dir, 'templates/mine'), { recursive: true });
  for (const name of fs.readdirSync(path.join(installed, 'node_modules')))
    fs.symlinkSync(path.join(installed, 'node_modules', name), path.join(dir, 'node_modules', name));
  return dir;
}
