// Checks the comments of each package, and documents it into out/.
import path from 'node:path';
import { spawnSync } from 'node:child_process';
import { PACKAGES, ROOT } from './packages.js';

for (const cwd of PACKAGES) {
  for (const args of [['--check'], ['-d', path.join(ROOT, 'out', path.basename(cwd))]]) {
    const { status } = spawnSync(
      process.execPath,
      [path.join(ROOT, 'packages/cli/bin/docweave.js'), '--pedantic', ...args],
      { cwd, stdio: 'inherit' },
    );
    if (status !== 0) process.exitCode = 1;
  }
}
