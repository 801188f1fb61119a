import { execSync } from 'node:child_process';
import path from 'node:path';
import { docweave, folderWith } from '../../../test/support/project.js';

test('the starter packs, installs elsewhere and builds a site', () => {
  const author = docweave({}, ['--init-template', 'plain']).dir;
  const archive = execSync('npm pack --silent', { cwd: path.join(author, 'plain'), encoding: 'utf8' }).trim();
  const user = folderWith({ 'package.json': {}, 'a.js': '/** A boat. */ class Boat { /** Tows. */ tow() {} }' });
  execSync(`npm install --silent --offline "${path.join(author, 'plain', archive)}"`, { cwd: user });
  expect(docweave(user, ['a.js', '-t', 'plain']).text('Boat.html')).toMatch(/A boat.*tow\(\).*Tows/);
});

test('a folder with files in it is left alone', () => {
  const run = docweave({ 'mine/index.js': 'kept' }, ['--init-template', 'mine']);
  expect([run.status, run.read('../mine/index.js')]).toEqual([1, 'kept']);
});
