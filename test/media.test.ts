import fs from 'node:fs';
import path from 'node:path';
import { docweave, folderWith } from './support/project.js';

const SVG = '<svg xmlns="http://www.w3.org/2000/svg"><circle r="4"/><script>ran()</script></svg>';
const mediaIn = (dir) => fs.readdirSync(path.join(dir, 'out/media')).sort();

describe.each(['default', 'haruki', 'jsplate', 'markdown'])('%s', (template) => {
  function build(...args) {
    const top = folderWith({
      'private.png': 'private',
      'repo/.git/HEAD': '',
      'repo/notes.txt': 'notes',
      'repo/art/shared.png': 'shared',
      'repo/lib/package.json': { name: 'lib' },
      'repo/lib/plan.svg': SVG,
      'repo/lib/broken.svg': '<svg><script>',
      'repo/lib/param.png': '',
      'repo/lib/1.png': '',
      'repo/lib/2.png': '',
      'repo/lib/README.md':
        '<img src="1.png" srcset="1.png 1x, 2.png 2x">\n\n![a](../../private.png) ![b][c]\n\n[c]: alias.png',
      'repo/lib/a.js': `/** ![a](plan.svg) ![b](broken.svg) ![c](logo.png) ![d](up/private.png)
        @param a - ![e](param.png) */ function f(a) {}`,
    });
    const dir = path.join(top, 'repo/lib');
    for (const [name, target] of [
      ['logo.png', '../notes.txt'],
      ['alias.png', '../art/shared.png'],
      ['up', '../..'],
    ])
      fs.symlinkSync(target, path.join(dir, name));
    return docweave(dir, ['a.js', 'README.md', '-t', template, ...args]);
  }

  test('copies the media of the repository, without scripts, and says what it leaves out', () => {
    const { dir, read, stderr, status } = build();
    expect([status, mediaIn(dir)]).toEqual([0, ['1.png', '2.png', 'alias.png', 'param.png', 'plan.svg']]);
    expect(read('media/plan.svg')).toBe('<svg xmlns="http://www.w3.org/2000/svg"><circle r="4"/></svg>');
    expect(read(template === 'markdown' ? 'index.md' : 'index.html')).toContain('media/1.png 1x, media/2.png 2x');
    expect(stderr).toMatch(/logo\.png is not copied: it is a link to .*notes\.txt/);
    expect(stderr).toMatch(/broken\.svg is not copied/);
    expect(stderr).toMatch(/plan\.svg is copied without .*<script>/);
    expect(stderr).toMatch(/private\.png lies outside[^]*copyOutsideMedia/);
  });

  test('copies outside media and whole SVGs on request, but never a link to something else', () => {
    const { has, read } = build('-q', 'copyOutsideMedia=true&trustHtml=true');
    expect([read('media/private.png'), read('media/plan.svg'), has('media/logo.png')]).toEqual(['private', SVG, false]);
  });
});

test.each([
  [{ 'pnpm-workspace.yaml': '' }, true],
  [{ 'package.json': { workspaces: ['lib'] } }, true],
  [{}, false],
])('without a repository, a package may use the media of its workspace (%j)', (files, isCopied) => {
  const top = folderWith({ ...files, 'a.png': '', 'lib/package.json': {}, 'lib/a.js': '/** ![](../a.png) */ var a;' });
  expect(docweave(path.join(top, 'lib'), ['a.js']).has('media/a.png')).toBe(isCopied);
});

test('a guide is trusted with its SVG', () => {
  const files = { 'a.js': '/** A. */ var a;', 'guides/g.md': '![](../plan.svg)', 'plan.svg': SVG };
  expect(docweave(files, ['a.js', '-u', 'guides']).read('media/plan.svg')).toBe(SVG);
});

test("haruki's XML leaves out what XML cannot hold", () => {
  const { stdout } = docweave({ 'a.js': '/** a\uFFFE\uFFFF\u0001b😀 */ var a;' }, [
    'a.js',
    ...['-t', 'haruki', '-d', 'console', '-q', 'format=xml'],
  ]);
  expect(stdout).toContain('<description>ab😀</description>');
});
