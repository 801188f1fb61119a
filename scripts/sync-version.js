// Changesets does not see the workspace's root, which is the umbrella package. This gives it the command's version.
import fs from 'node:fs';
import path from 'node:path';
import { ROOT, manifestOf } from './packages.js';

const { version } = manifestOf(path.join(ROOT, 'packages/cli'));
fs.writeFileSync(path.join(ROOT, 'package.json'), `${JSON.stringify({ ...manifestOf(ROOT), version }, null, 2)}\n`);
