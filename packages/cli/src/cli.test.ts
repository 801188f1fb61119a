import { execSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { BIN, docweave, folderWith } from '../../../test/support/project.js';

const RING = { 'a.js': '/** Rings. */ function ring() {}' };

test('a run ends with one line', () => {
  expect(docweave(RING, ['a.js'])).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringMatching(/^1 file, 1 symbol, 3 pages in [\d.]+ s → out\/index.html\n$/),
  });
});

test('a syntax error is shown, and the other files are still documented', () => {
  const run = docweave({ ...RING, 'b.js': 'let b = ;' }, ['.']);
  expect(run.stderr).toMatch(
    /^b\.js:1:9: error: Unexpected token ; \[syntax-error\]\n {2}1 \| let b = ;\n {4}\| {9}\^\n {2}hint: /,
  );
  expect([run.status, run.text('global.html')]).toEqual([1, expect.stringContaining('Rings.')]);
});

test('repeated warnings are counted, and fail only under --pedantic', () => {
  const files = { 'a.js': '/** @since */ var a;\n'.repeat(8) };
  expect(docweave(files, ['a.js'])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('and 3 more malformed-tag messages'),
  });
  const strict = docweave(files, ['a.js', '--pedantic', '--verbose']);
  expect([strict.status, strict.stderr.match(/warning:/g).length]).toEqual([1, 8]);
});

test('NO_COLOR wins', () => {
  expect(docweave({}, [], { FORCE_COLOR: '1' }).stderr).toContain('\x1b[31m');
  expect(docweave({}, [], { FORCE_COLOR: '1', NO_COLOR: '1' }).stderr).toMatch(
    /^docweave: error: There are no input files/m,
  );
});

test.each([
  [['--recrse'], 'Did you mean --recurse?'],
  [['-d'], '-d needs a value'],
  [['a.js', '-a', 'secret'], 'opts.access'],
  [['a.js', '-t', 'nope'], 'Cannot find the template'],
  [['b.js'], 'b.js does not exist'],
])('%j fails', (args, message) => {
  expect(docweave(RING, args)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});

test.each([
  [[], 'none prot'],
  [['-p'], 'none priv prot'],
  [['-a', 'private', '-a', 'undefined'], 'none priv'],
  [['--access', 'all'], 'none priv prot'],
])('%j shows %s', (args, names) => {
  const { read } = docweave({ 'a.js': '/** A. */ var none; /** @private */ var priv; /** @protected */ var prot;' }, [
    'a.js',
    ...args,
  ]);
  expect([...read('global.html').matchAll(/class="entry" id="(\w+)"/g)].map(([, id]) => id).join(' ')).toBe(names);
});

test('a README and package.json may be among the paths', () => {
  const files = { ...RING, 'README.md': 'Hello.', 'package.json': { name: 'bell', version: '1.2.0' } };
  expect(docweave(files, ['a.js', 'README.md', 'package.json']).text('bell/1.2.0/index.html')).toContain('Hello.');
  expect(JSON.parse(docweave(files, ['-X', 'a.js', '-P', 'package.json']).stdout).at(-1)).toMatchObject({
    kind: 'package',
    longname: 'package:bell',
    version: '1.2.0',
    formatVersion: 1,
  });
});

test.each([
  ['docweave.config.mjs', 'export default'],
  ['docweave.config.cjs', 'module.exports ='],
  ['docweave.config.js', 'module.exports ='],
])('%s is found', (name, prefix) => {
  expect(
    docweave({ ...RING, [name]: `${prefix} { source: { include: ['a.js'] }, opts: { explain: true } };` }).doclets()[0]
      .longname,
  ).toBe('ring');
});

test('-X arrives whole through a pipe, and ends quietly when the reader leaves', () => {
  const cwd = folderWith({ 'a.js': Array.from({ length: 2000 }, (_, i) => `/** D. */ var a${i};`).join('\n') });
  const run = (reader) =>
    execSync(`("${process.execPath}" "${BIN}" -X a.js 2>errors) | ${reader}`, {
      cwd,
      encoding: 'utf8',
      maxBuffer: 2 ** 26,
    });
  expect(JSON.parse(run('cat'))).toHaveLength(2001);
  expect([run('head -n 1'), fs.readFileSync(path.join(cwd, 'errors'), 'utf8')]).toEqual(['[\n', '']);
});

test('a build runs where V8 allows no tuning', () => {
  const run = spawnSync(process.execPath, ['--freeze-flags-after-init', BIN, 'a.js'], { cwd: folderWith(RING) });
  expect(run.status).toBe(0);
});

test('the compile cache changes nothing, may be damaged, and is not needed', () => {
  const TMPDIR = folderWith({});
  const page = (env) => docweave(RING, ['a.js'], env).read('global.html');
  const pages = [page({ TMPDIR }), page({ TMPDIR }), page({ TMPDIR: '/dev/null' })];
  const entries = fs.readdirSync(TMPDIR, { recursive: true }).map((name) => path.join(TMPDIR, name));
  for (const entry of entries.filter((file) => fs.statSync(file).isFile()))
    fs.writeFileSync(entry, fs.readFileSync(entry).fill(7, 200));
  expect([new Set([...pages, page({ TMPDIR })]).size, entries.length > 1]).toEqual([1, true]);
});

// Later versions of Node keep compiled code themselves.
(process.version.startsWith('v20.') ? test : test.skip)("the compile cache drops an earlier install's entries", () => {
  const TMPDIR = folderWith({});
  docweave(RING, ['a.js'], { TMPDIR });
  const folder = path.join(TMPDIR, fs.readdirSync(TMPDIR)[0]);
  const names = fs.readdirSync(folder);
  for (const name of names) fs.renameSync(path.join(folder, name), path.join(folder, name.replace('-', '-0')));
  docweave(RING, ['a.js'], { TMPDIR });
  expect(fs.readdirSync(folder)).toEqual(names);
});
