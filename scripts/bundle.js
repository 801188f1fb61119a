import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

const MODULES = ['src/index.ts', 'src/example-runtime.ts', 'src/parse/threads/parse-worker.ts'];
const SCRIPTS = ['src/index.ts', 'src/compile-cache.ts'];

/** The compile cache knows our own files by this first line, wherever they are installed. */
export const MARK = "'use strict'; // docweave";

/** Joins a package's sources twice: as ES modules, and as the CommonJS that the command can keep compiled on Node 20. */
export async function bundle(folder) {
  const present = (files) => files.filter((file) => fs.existsSync(path.join(folder, file)));
  const shared = {
    absWorkingDir: folder,
    entryNames: '[name]',
    outdir: 'dist',
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'node20.19',
    // The code that runs examples passes on the options of an `import()`, which is to stay as it is.
    logOverride: { 'unsupported-dynamic-import': 'silent' },
  };
  await build({ ...shared, entryPoints: present(MODULES), format: 'esm', splitting: true });
  await build({
    ...shared,
    entryPoints: present(SCRIPTS),
    format: 'cjs',
    outExtension: { '.js': '.cjs' },
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'importMetaUrl' },
    banner: { js: `${MARK}\nconst importMetaUrl = require('node:url').pathToFileURL(__filename).href;` },
  });
}
