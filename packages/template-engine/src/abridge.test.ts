import { docweave } from '../../../test/support/project.js';

const keys = Array.from({ length: 40 }, (_, i) => `shelf${i}`);
const files = {
  'package.json': { name: 'kiln', type: 'module', exports: './index.ts' },
  'index.ts': `
    export function load() { return { heat: 1, shelves: { ${keys.map((key) => `${key}: 1`)} } }; }
    export function pick(i: number) { return (${JSON.stringify(keys)} as const)[i]; }`,
};

test('a very long inferred type is folded where it is deepest, and nothing of it is lost', () => {
  const site = docweave(files);
  expect(site.text('module-kiln.load.html')).toContain('load(): { heat: number; shelves: { …shelf0: number;');
  expect(site.read('module-kiln.load.html')).toMatch(/<details class="fold"><summary[^>]*>…<\/summary>.*shelf39/);
});

test('Markdown shows what is not folded, and a long union loses its end', () => {
  const page = docweave(files, ['-t', 'markdown']);
  expect(page.read('module-kiln.load.md')).toContain('load(): { heat: number; shelves: { … } }');
  expect(page.read('module-kiln.pick.md')).toMatch(/pick\([^]*\):\s+\| "shelf0" \| [^`]*…\n/);
});
