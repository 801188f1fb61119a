// Installs what the benchmarks compare, into the system's temporary folder, and times commands.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const DOCWEAVE = fileURLToPath(new URL('../packages/cli/bin/docweave.js', import.meta.url));
export const WORK = path.join(os.tmpdir(), 'docweave-bench');
const CACHE = path.join(WORK, 'cache');

/** Installs packages, once, and gives the folder that holds them. */
export function install(...specs) {
  const modules = path.join(WORK, 'node_modules');
  if (!fs.existsSync(modules)) {
    fs.mkdirSync(WORK, { recursive: true });
    execFileSync('npm', ['install', '--silent', '--ignore-scripts', '--legacy-peer-deps', '--prefix', WORK, ...specs]);
  }
  return modules;
}

/** A new copy of a package as it was published, in a place where no dependencies are installed. */
export function unpack(spec) {
  const folder = path.join(`${WORK}-libraries`, spec.replace(/\W/g, '-'));
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  const archive = execFileSync('npm', ['pack', '--silent', spec], { cwd: folder, encoding: 'utf8' }).trim();
  execFileSync('tar', ['xzf', archive, '--strip-components=1'], { cwd: folder });
  return folder;
}

/** Leaves neither a site nor a cache for the next run. */
export function clean(cwd) {
  for (const folder of [path.join(cwd, 'out'), CACHE]) fs.rmSync(folder, { recursive: true, force: true });
}

/** The seconds and peak megabytes of a Node script. Needs GNU time. */
export function time(args, cwd) {
  const options = { cwd, stdio: 'ignore', env: { ...process.env, XDG_CACHE_HOME: CACHE } };
  const started = performance.now();
  spawnSync('/usr/bin/time', ['-f', '%M', '-o', 'peak', process.execPath, ...args], options);
  const seconds = (performance.now() - started) / 1000;
  return {
    seconds,
    megabytes: Number(fs.readFileSync(path.join(cwd, 'peak'), 'utf8').trim().split('\n').at(-1)) / 1024,
  };
}

export const median = (results) => results.toSorted((a, b) => a.seconds - b.seconds)[results.length >> 1];

/** The median of some cold runs. */
export function measure(args, runs, cwd) {
  const cold = () => {
    clean(cwd);
    return time(args, cwd);
  };
  return median(Array.from({ length: runs }, cold));
}

export const show = ({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;
