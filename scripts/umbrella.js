// Gathers the built packages in dist/, which is all of the umbrella package `docweave`.
// Under dist/node_modules they find each other by name, so the umbrella needs none of them from a registry.
import fs from 'node:fs';
import path from 'node:path';
import { PACKAGES, ROOT, manifestOf } from './packages.js';

const dist = path.join(ROOT, 'dist');
fs.rmSync(dist, { recursive: true, force: true });
for (const folder of PACKAGES) {
  const { name, version, license, type, exports, files } = manifestOf(folder);
  const target = path.join(dist, 'node_modules', name);
  for (const entry of files) fs.cpSync(path.join(folder, entry), path.join(target, entry), { recursive: true });
  fs.writeFileSync(path.join(target, 'package.json'), JSON.stringify({ name, version, license, type, exports }));
}
for (const entry of ['index.js', 'index.d.ts'])
  fs.writeFileSync(path.join(dist, entry), "export * from '@docweave/core';\n");
fs.writeFileSync(
  path.join(dist, 'docweave.js'),
  "#!/usr/bin/env node\nimport './node_modules/@docweave/cli/bin/docweave.js';\n",
  { mode: 0o755 },
);
