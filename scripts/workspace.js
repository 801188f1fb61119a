// Runs a workspace tool, installing the dependencies first where they are missing or stale.
// This lets `npm run …` work on a machine that has only Node and npm.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './packages.js';

const read = (file) => (fs.existsSync(path.join(ROOT, file)) ? fs.readFileSync(path.join(ROOT, file), 'utf8') : '');

function run(command, args) {
  const { status, error } = spawnSync(command, args, {
    cwd: ROOT,
    stdio: 'inherit',
    shell: process.platform === 'win32',
    env: {
      ...process.env,
      PATH: [path.join(ROOT, 'node_modules', '.bin'), process.env.PATH].join(path.delimiter),
      TURBO_TELEMETRY_DISABLED: '1',
      DOCWEAVE_INSTALLING: '1',
      // `npm pack --dry-run` and `npm install -g` pass their flags down, which are not meant for these tools.
      npm_config_dry_run: 'false',
      npm_config_global: 'false',
    },
  });
  if (error) console.error(`Cannot run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

// pnpm keeps a copy of the lockfile that it last installed.
if (read('node_modules/.pnpm/lock.yaml') !== read('pnpm-lock.yaml')) {
  const { packageManager } = JSON.parse(read('package.json'));
  run('npx', [
    '--yes',
    packageManager,
    'install',
    '--frozen-lockfile',
    '--prod=false',
    '--config.confirmModulesPurge=false',
  ]);
}

const [tool, ...args] = process.argv.slice(2);
run(tool, args);
