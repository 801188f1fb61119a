// Builds the package in the working directory: tsc checks it and writes the types, and esbuild joins the modules.
// Loading a few files in place of hundreds is a large part of a small build's time.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';

const ENTRIES = ['src/index.ts', 'src/internal.ts', 'src/checks/example-runtime.ts', 'src/threads/parse-worker.ts'];

fs.rmSync('dist', { recursive: true, force: true });
execFileSync(
  process.execPath,
  [createRequire(import.meta.url).resolve('typescript/bin/tsc'), '--emitDeclarationOnly'],
  { stdio: 'inherit' },
);
await build({
  entryPoints: ENTRIES.filter((file) => fs.existsSync(file)),
  entryNames: '[name]',
  outdir: 'dist',
  bundle: true,
  splitting: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
});
