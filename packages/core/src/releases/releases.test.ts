import fs from 'node:fs';
import path from 'node:path';
import { docweave, folderWith } from '../../../../test/support/project.js';

const POT = '/** A pot. */ export class Pot {}';

function publish(dir, version, source = POT, args = []) {
  fs.writeFileSync(path.join(dir, 'package.json'), JSON.stringify({ name: 'kiln', version, exports: './index.ts' }));
  fs.writeFileSync(path.join(dir, 'index.ts'), source);
  return docweave(dir, ['--keep-versions', '--no-infer', ...args]);
}
const listOf = (site) => JSON.parse(/\{.*\}/.exec(site.read('versions.js'))[0]);

test.each(['1.0.0', '../mine'])("nothing is written where a release's folder links to %s", (target) => {
  const dir = folderWith({ 'mine/note': '' });
  const before = publish(dir, '1.0.0').read('1.0.0/api.json');
  fs.symlinkSync(target, path.join(dir, 'out/1.0.1'));
  const { status, stderr, read } = publish(dir, '1.0.1', '/** A lid. */ export class Lid {}');
  expect([status, read('1.0.0/api.json'), fs.readdirSync(path.join(dir, 'mine'))]).toEqual([1, before, ['note']]);
  expect(stderr).toMatch(/1\.0\.1: error: .* through a link/);
});

test.each(['1.0.0', '2.0.0'])('a build of %s with a broken source changes no release', (version) => {
  const dir = folderWith({});
  const before = publish(dir, '1.0.0').read('1.0.0/api.json');
  const run = publish(dir, version, 'export class {{');
  expect([run.status, run.read('1.0.0/api.json'), listOf(run).versions]).toEqual([1, before, ['1.0.0']]);
  expect(run.stderr).toContain(`The release ${version} is not written`);
});

test('a release that fails while it is written is listed only once it has succeeded', () => {
  const dir = folderWith({});
  publish(dir, '1.0.0');
  const failed = publish(dir, '2.0.0', POT, ['-q', 'includeDate=perhaps']);
  expect([failed.status, failed.has('2.0.0/index.html'), listOf(failed).latest]).toEqual([1, true, '1.0.0']);
  expect(listOf(publish(dir, '1.0.1')).versions).toEqual(['1.0.1', '1.0.0']);
  expect(listOf(publish(dir, '2.0.0')).latest).toBe('2.0.0');
});
