// Installs what the benchmarks compare, into the system's temporary folder, and times commands.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const DOCWEAVE = fileURLToPath(new URL('../packages/cli/bin/docweave.js', import.meta.url));
export const WORK = path.join(os.tmpdir(), 'docweave-bench');

/** Installs packages, once, and gives the folder that holds them. */
export function install(...specs) {
  const modules = path.join(WORK, 'packages');
  if (!fs.existsSync(modules)) {
    fs.mkdirSync(WORK, { recursive: true });
    execFileSync('npm', ['install', '--silent', '--ignore-scripts', '--legacy-peer-deps', '--prefix', WORK, ...specs]);
    // Tools pass over node_modules, so the libraries are read from a copy.
    fs.cpSync(path.join(WORK, 'node_modules'), modules, { recursive: true });
  }
  return modules;
}

/** The median seconds and peak megabytes of a Node script, each run into an empty folder. Needs GNU time. */
export function measure(args, runs, cwd = WORK) {
  const results = Array.from({ length: runs }, () => {
    fs.rmSync(path.join(cwd, 'out'), { recursive: true, force: true });
    const started = performance.now();
    spawnSync('/usr/bin/time', ['-f', '%M', '-o', 'peak', process.execPath, ...args], { cwd, stdio: 'ignore' });
    const seconds = (performance.now() - started) / 1000;
    return {
      seconds,
      megabytes: Number(fs.readFileSync(path.join(cwd, 'peak'), 'utf8').trim().split('\n').at(-1)) / 1024,
    };
  });
  return results.sort((a, b) => a.seconds - b.seconds)[runs >> 1];
}

export const show = ({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;
