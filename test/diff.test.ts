import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { docweave, folderWith } from './support/project.js';

const kiln = (version, params, folder = '') => ({
  [`${folder}package.json`]: { name: 'kiln', version, exports: './index.d.ts' },
  [`${folder}index.d.ts`]: `export function fire(${params}): void;`,
});
const old = folderWith({ ...kiln('0.3.1', ''), 'docweave.config.js': 'process.exit(7)' });

test.each([
  ['0.3.2', {}, 1],
  ['0.4.0', {}, 0],
  ['0.3.1', { '.changeset/a.md': "---\n'kiln': minor\n---\n" }, 0],
  ['0.3.1', { '.changeset/a.md': "---\n'kiln': patch\n'other': major\n---\n" }, 1],
  ['0.3.1', { 'docweave.config.json': { diff: { accept: ['fire'] } } }, 0],
])('a break after 0.3.1, as %s with %j, exits with %i', (version, files, status) => {
  const run = docweave({ ...kiln(version, 'heat: number'), ...files }, ['--diff', old]);
  expect(run.stdout).toContain('Parameter `heat` is new and required.');
  expect(run.status).toBe(status);
});

test.each([
  ['markdown', '  - fire(): void\n  + fire(heat: 1): void\n'],
  ['github', '::error file=index.d.ts,line=1,title=api-major::fire: '],
])('--format %s', (format, text) => {
  expect(docweave(kiln('0.3.1', 'heat: 1'), ['--diff', old, '--format', format]).stdout).toContain(text);
});

test('a bare --diff takes the latest tag, in a subfolder too', () => {
  const root = folderWith(kiln('1.10.0', '', 'lib/'));
  const git = (line) =>
    execFileSync('git', ['-c', 'user.name=a', '-c', 'user.email=a@b.c', ...line.split(' ')], { cwd: root });
  ['init -q', 'add .', 'commit -qm a', 'tag v1.9.0', 'tag v1.10.0', 'tag v1.10.0-rc.1'].forEach(git);
  fs.appendFileSync(path.join(root, 'lib/index.d.ts'), 'export const cone: 6;');
  expect(JSON.parse(docweave(path.join(root, 'lib'), ['--diff', '--format', 'json']).stdout)).toMatchObject({
    old: 'v1.10.0',
    bump: 'minor',
    changes: [{ name: 'cone', change: 'added' }],
  });
});

test('a tarball is read', () => {
  const root = folderWith(kiln('1.0.0', 'heat: 1', 'package/'));
  execFileSync('tar', ['czf', 'kiln.tgz', 'package'], { cwd: root });
  expect(docweave(kiln('2.0.0', ''), ['--diff', path.join(root, 'kiln.tgz')]).stdout).toContain('`heat` was removed');
});

test.each([
  ['nowhere', 'is no file, folder or git ref'],
  ['package.json', 'This is no api.json'],
  ['bad.tgz', 'Cannot unpack'],
])('--diff %s is refused', (name, message) => {
  const { status, stderr } = docweave({ ...kiln('1.0.0', ''), 'bad.tgz': 'text' }, ['--diff', name]);
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
});

test.each([
  ['1.1.0', '2.0.0', 1],
  ['2.0.0', '1.0.0', 0],
])('in a workspace, each package needs its own bump: %s beside %s exits with %i', (own, other, status) => {
  const workspace = (version, params, glazeVersion) => ({
    'package.json': { name: 'all', private: true, workspaces: ['kiln', 'glaze'] },
    ...kiln(version, params, 'kiln/'),
    'glaze/package.json': { name: 'glaze', version: glazeVersion, exports: './index.d.ts' },
    'glaze/index.d.ts': 'export function mix(): void;',
  });
  const run = docweave(workspace(own, 'heat: 1', other), ['--diff', folderWith(workspace('1.0.0', '', '1.0.0'))]);
  expect([run.status, run.stdout.includes('Parameter `heat` is new')]).toEqual([status, true]);
});

test('a tarball cannot write outside its temporary folder', () => {
  const header = Buffer.alloc(512);
  header.write('package/../../out.js');
  header.write('0', 124);
  const temporary = folderWith({});
  const files = { ...kiln('1.0.0', ''), 'old.tar': Buffer.concat([header, Buffer.alloc(512)]) };
  const run = docweave(files, ['--diff', 'old.tar'], { TMPDIR: temporary });
  expect(run).toMatchObject({ status: 1, stderr: expect.stringContaining('leads out of it') });
  expect(fs.readdirSync(temporary, { recursive: true }).filter((name) => name.endsWith('out.js'))).toEqual([]);
});

const gitIn = (cwd, ...lines) =>
  lines.forEach((line) =>
    execFileSync(
      'git',
      ['-c', 'user.name=a', '-c', 'user.email=a@b.c', '-c', 'protocol.file.allow=always', ...line.split(' ')],
      { cwd, stdio: 'pipe' },
    ),
  );
const reasonsOf = (run) => JSON.parse(run.stdout).changes.map(({ bump, name, reason }) => `${bump} ${name}: ${reason}`);
const reasonsBetween = (before, after) =>
  reasonsOf(docweave(after, ['--diff', folderWith(before), '--format', 'json']));
const withManifest = (fields) => ({
  'package.json': { name: 'kiln', version: '1.0.0', exports: './index.js', ...fields },
  'index.js': 'export function fire() {}',
  'index.cjs': 'exports.fire = function () {};',
});

test.each([
  [
    { engines: { node: '>=18' } },
    { engines: { node: '>=20' } },
    ['major engines.node: It drops Node 18, 19. Use a version in `>=20`.'],
  ],
  [{ engines: { node: '>=20' } }, { engines: { node: '>=20.5' } }, []],
  [
    {},
    { peerDependencies: { clay: '1' } },
    ['major peerDependencies.clay: It is a new required peer dependency. Install it.'],
  ],
  [{}, { peerDependencies: { clay: '1' }, peerDependenciesMeta: { clay: { optional: true } } }, []],
  [
    { exports: { import: './index.js', require: './index.cjs' } },
    { exports: { import: './index.js' } },
    [expect.stringMatching(/^major kiln: .* CommonJS/)],
  ],
])('package.json from %j to %j', (before, after, reasons) => {
  expect(reasonsBetween(withManifest(before), withManifest(after))).toEqual(reasons);
});

test.each([
  [
    'export class Pot { size: 1 }',
    'export class Pot { /** @internal */ size: 1 }',
    ['major Pot#size: It is now marked `@internal`. Stop using it.'],
  ],
  [
    'declare function a_(): void; export { a_ as a, a_ };',
    'declare function a_(): void; export { a_ as a };',
    ['major a_: It was removed. Stop using it.'],
  ],
  [
    'export const f: ({ a }: { a: 1 }) => 1;',
    'export const f: ({ a }: { a: 1 }) => 1 | 2;',
    [expect.stringContaining('may now be `2`')],
  ],
  [
    'export interface P { set(a: 1): void }',
    'export interface P { set(a: 1 | 2): void }',
    [expect.stringMatching(/^minor P#set/)],
  ],
])('from %s to %s', (before, after, reasons) => {
  const packageOf = (code) => ({ ...kiln('1.0.0', ''), 'index.d.ts': code });
  expect(reasonsBetween(packageOf(before), packageOf(after))).toEqual(reasons);
});

test('each package of a workspace is compared with its own latest release', () => {
  const root = folderWith({
    'package.json': { name: 'all', private: true, workspaces: ['kiln', 'glaze'] },
    ...kiln('1.0.0', '', 'kiln/'),
    'glaze/package.json': { name: 'glaze', version: '3.0.0', exports: './index.d.ts' },
    'glaze/index.d.ts': 'export function mix(): void;',
  });
  gitIn(root, 'init -q', 'add .', 'commit -qm a', 'tag kiln@1.0.0');
  fs.writeFileSync(path.join(root, 'kiln/index.d.ts'), 'export function fire(heat: 1): void;');
  gitIn(root, 'commit -qam b', 'tag glaze@3.0.0');
  expect(reasonsOf(docweave(root, ['--diff', '--format', 'json']))).toEqual([expect.stringMatching(/^major fire/)]);
});

test('the old version has its links and submodules', () => {
  const vendor = folderWith({ 'cone.d.ts': 'export const cone: 6;' });
  gitIn(vendor, 'init -q', 'add .', 'commit -qm a');
  const root = folderWith({ ...kiln('1.0.0', ''), 'index.d.ts': "export * from './linked/cone';" });
  fs.symlinkSync('vendor', path.join(root, 'linked'));
  gitIn(root, 'init -q', `submodule add -q ${vendor} vendor`, 'add .', 'commit -qm a', 'tag v1.0.0');
  fs.writeFileSync(path.join(root, 'index.d.ts'), 'export const shelf: 1;');
  expect(reasonsOf(docweave(root, ['--diff', '--format', 'json']))).toEqual([
    'major cone: It was removed. Stop using it.',
    'minor shelf: It was added.',
  ]);
});
