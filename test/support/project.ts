import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const BIN = path.join(ROOT, 'packages/cli/bin/docweave.js');
const made = [];

afterAll(() => made.forEach((dir) => fs.rmSync(dir, { recursive: true, force: true })));

/** A temporary folder with some files. An object is written as JSON. */
export function folderWith(files) {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'docweave-')));
  made.push(dir);
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
    fs.writeFileSync(
      path.join(dir, name),
      typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    );
  }
  return dir;
}

/** Runs the built command in a folder with some files, and gives ways to look at the result. */
export function docweave(files, args = [], env = {}) {
  const dir = typeof files === 'string' ? files : folderWith(files);
  const options = {
    cwd: dir,
    encoding: 'utf8',
    env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, ...env },
  };
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], options);
  const read = (name) => fs.readFileSync(path.join(dir, 'out', name), 'utf8');
  const entities = { lt: '<', gt: '>', quot: '"', amp: '&' };
  return {
    dir,
    status,
    stdout,
    stderr,
    read,
    has: (name) => fs.existsSync(path.join(dir, 'out', name)),
    text: (name) =>
      read(name)
        .replace(/<[^>]*>/g, '')
        .replace(/&(lt|gt|quot|amp);/g, (_, entity) => entities[entity])
        .replace(/\s+/g, ' '),
    doclets: () => JSON.parse(stdout).filter((doclet) => !doclet.undocumented && doclet.kind !== 'package'),
  };
}
