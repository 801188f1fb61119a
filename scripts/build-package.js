// Builds the package in the working directory: tsc checks it and writes the types, and esbuild joins the modules.
// Loading a few files in place of hundreds is a large part of a small build's time.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { bundle } from './bundle.js';

fs.rmSync('dist', { recursive: true, force: true });
execFileSync(
  process.execPath,
  [createRequire(import.meta.url).resolve('typescript/bin/tsc'), '--emitDeclarationOnly'],
  { stdio: 'inherit' },
);
// The CommonJS build has the same types.
const hasDefault = /^export default /m.test(fs.readFileSync('dist/index.d.ts', 'utf8'));
const exported = hasDefault ? ['*', '{ default }'] : ['*'];
fs.writeFileSync('dist/index.d.cts', exported.map((each) => `export ${each} from './index.js';\n`).join(''));
await bundle(process.cwd());
