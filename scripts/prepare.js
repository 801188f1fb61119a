// Runs for `npm pack`, and when a package manager installs from the git repository.
import { execFileSync } from 'node:child_process';

// The workspace's own install runs this too, before there is anything to build with.
if (!process.env.DOCWEAVE_INSTALLING) {
  // Standard output is left to `npm pack`, whose callers read the tarball's name from it.
  execFileSync(process.execPath, ['scripts/workspace.js', 'turbo', 'run', 'build'], { stdio: ['ignore', 2, 2] });
  await import('./umbrella.js');
}
