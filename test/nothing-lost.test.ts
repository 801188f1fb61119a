import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { BIN, ROOT, docweave, folderWith } from './support/project.js';

const classes = (...names) => names.map((name) => `/** D. */ class ${name} {}`).join('\n');
const theme = (body) => `export default { apiVersion: 1, name: 'theme', *render() { ${body} } };`;
const listing = (dir) => fs.readdirSync(dir, { recursive: true }).sort();

test('a build removes its own stale pages, and nothing that anyone else wrote or changed', () => {
  const { dir } = docweave(
    { 'a.js': classes('Kept', 'Stale', 'Edited'), 'out/CNAME': 'mine', 'out/Mine.html': 'mine' },
    ['a.js'],
  );
  docweave(dir, ['a.js', '-t', 'markdown']);
  fs.appendFileSync(path.join(dir, 'out/Edited.html'), 'mine');
  fs.writeFileSync(path.join(dir, 'a.js'), classes('Kept'));
  const { has } = docweave(dir, ['a.js']);
  expect(
    ['Kept.html', 'Edited.html', 'Mine.html', 'CNAME', 'Stale.md', 'Stale.html'].filter((name) => !has(name)),
  ).toEqual(['Stale.html']);
});

test('a source that no longer parses keeps its pages', () => {
  const { dir } = docweave({ 'a.js': classes('A'), 'b.js': classes('B') }, ['a.js', 'b.js']);
  fs.writeFileSync(path.join(dir, 'b.js'), 'class {');
  const { status, has } = docweave(dir, ['a.js', 'b.js']);
  expect([status, has('B.html')]).toEqual([1, true]);
});

test('a forged or damaged ledger deletes nothing outside the destination', () => {
  const { dir, read } = docweave({ 'a.js': classes('A'), 'mine/.keep': '' }, ['a.js']);
  fs.writeFileSync(path.join(dir, 'mine/x'), read('A.html'));
  fs.symlinkSync('../mine', path.join(dir, 'out/link'));
  const ledger = JSON.parse(read('.docweave-files.json'));
  for (const name of ['../mine/x', 'link/x', path.join(dir, 'mine/x'), '\0'])
    for (const { files } of Object.values(ledger.builds)) files[name] = files['A.html'];
  for (const text of [JSON.stringify(ledger), '{"formatVersion":1,"templates":', 'null']) {
    fs.writeFileSync(path.join(dir, 'out/.docweave-files.json'), text);
    expect([docweave(dir, ['a.js']).status, listing(path.join(dir, 'mine'))]).toEqual([0, ['.keep', 'x']]);
  }
});

test.each(['.', 'link'])('an input in %s is never overwritten', (destination) => {
  const dir = folderWith({ 'a.js': classes('A'), 'index.md': '# Mine' });
  fs.symlinkSync('.', path.join(dir, 'link'));
  const run = docweave(dir, ['a.js', 'index.md', '-t', 'markdown', '-d', destination]);
  expect([run.status, run.read('../index.md'), run.stderr]).toEqual([
    1,
    '# Mine',
    expect.stringContaining('overwrites-input'),
  ]);
});

test.each(['default', 'markdown', 'jsplate', 'toolkit'])('no name makes an illegal file in %s', (template) => {
  const names = [
    '../../x',
    '/etc/x',
    'con',
    'a:b*?',
    'x'.repeat(300),
    'ü'.repeat(300),
    ...Array.from({ length: 300 }, (_, i) => `Same(${i})`),
  ];
  const files = {
    'a/b/a.js': names
      .map((name) => `/** @module ${name} */\n/** @function f */\n/** @name ${name}\n@class\n@global */`)
      .join('\n'),
    'toolkit/publish.js':
      'function publish(set) { set.toArray().forEach((s) => IO.saveFile(JSDOC.opt.d, s.alias + ".html", "")); }',
  };
  const { dir, status } = docweave(files, ['a/b/a.js', '-t', template, '-d', 'a/b/out']);
  const written = listing(dir).filter((name) => /\.(html|md)$/.test(name));
  expect([status, written.length > names.length]).toEqual([0, true]);
  expect(written.filter((name) => !/^a\/b\/out\/(?!con\.)[^/:*?]+$/.test(name))).toEqual([]);
});

test('a failing template leaves whole files, and deletes none', () => {
  const files = {
    'a.js': classes('A'),
    'theme.mjs': theme("yield { path: 'a', content: '1' }; yield { path: 'b', content: '1' };"),
  };
  const { dir } = docweave(files, ['a.js', '-t', './theme.mjs']);
  fs.writeFileSync(path.join(dir, 'theme.mjs'), theme("yield { path: 'a', content: '2' }; throw new Error('boom');"));
  const { status, read } = docweave(dir, ['a.js', '-t', './theme.mjs']);
  expect([status, read('a'), read('b')]).toEqual([1, '2', '1']);
});

test('a full disk or a kill leaves no half of a file, and the next run repairs the site', () => {
  // The process dies when half of a page is on disk.
  const killer = `const fs = require('fs'); const { writeFileSync } = fs;
    fs.writeFileSync = (file, data) => { writeFileSync(file, data.slice(0, 99)); process.kill(process.pid, 'SIGKILL'); };`;
  const { dir, read } = docweave({ 'a.js': classes('A'), 'killer.cjs': killer }, ['a.js']);
  const site = () => ['index.html', 'A.html', 'assets/site.css'].map(read);
  const [before, names] = [site(), listing(dir)];
  fs.writeFileSync(path.join(dir, 'a.js'), classes('A', 'B'));
  const full = spawnSync('sh', ['-c', `ulimit -f 1; exec "${process.execPath}" "${BIN}" a.js`], {
    cwd: dir,
    encoding: 'utf8',
  });
  expect([full.status, full.stderr, site()]).toEqual([
    1,
    expect.stringMatching(/write-failed[^]*Free some disk space/),
    before,
  ]);
  const killed = spawnSync(process.execPath, ['-r', './killer.cjs', BIN, 'a.js'], { cwd: dir });
  expect([killed.signal, site()]).toEqual(['SIGKILL', before]);
  fs.writeFileSync(path.join(dir, 'a.js'), classes('A'));
  expect([docweave(dir, ['a.js']).status, listing(dir), site()]).toEqual([0, names, before]);
});

test.each(['default', 'markdown', 'haruki', 'jsplate', path.join(ROOT, 'examples/toolkit-template')])(
  'the names of Object.prototype are ordinary in %s',
  (template) => {
    const source = ['__proto__', 'constructor', 'toString']
      .map(
        (name) =>
          `/** Class ${name}.\n@__proto__ x\n@category ${name} */ class ${name} { /** Member ${name}, {@link ${name}}.\n@param {${name}} ${name} */ ['${name}'](${name}) {}\n/** Kind.\n@kind ${name} */ k() {} }`,
      )
      .join('\n');
    const { dir, status, stderr } = docweave({ 'a.js': source }, [
      'a.js',
      '-t',
      template,
      '-d',
      'out',
      '-q',
      'outputSourceFiles=false',
    ]);
    const pages = listing(path.join(dir, 'out')).filter((name) => /\.(html?|md)$/.test(name));
    const text = pages.map((name) => fs.readFileSync(path.join(dir, 'out', name), 'utf8')).join('');
    expect([status, stderr, /native code|\[object /.test(text)]).toEqual([0, '', false]);
    for (const words of [
      /Class constructor/,
      /Member (__|<strong>)proto/,
      /Member constructor/,
      /Member toString/,
      /Kind\./,
    ])
      expect(text).toMatch(words);
  },
);

test.each([
  ['@augments', { 'a.js': '/** @class A\n@augments B */ /** @class B\n@augments A */' }],
  ['@mixes', { 'a.js': '/** @mixin A\n@mixes B */ /** @mixin B\n@mixes A */' }],
  ['@borrows', { 'a.js': '/** @namespace A\n@borrows B.b as a */ /** @namespace B\n@borrows A.a as b */' }],
  ['@typedef', { 'a.js': '/** @typedef {B} A */ /** @typedef {A} B */' }],
  [
    'tutorials',
    { 'a.js': '', 't/a.md': 'A', 't/b.md': 'B', 't/t.json': { a: { children: ['b'] }, b: { children: ['a'] } } },
  ],
])('a cycle of %s is reported', (_, files) => {
  const { status, stderr } = docweave({ 't/z.md': 'Z', ...files }, ['a.js', '-u', 't']);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/warning: [^]*cycle/)]);
});

test('a type that holds itself is no cycle', () => {
  expect(docweave({ 'a.js': '/** @typedef {Tree[]} Tree */ /** @typedef {Error} Error */' }, ['a.js']).stderr).toBe('');
});
