import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

const MODULES = ['src/index.ts', 'src/example-runtime.ts', 'src/parse/threads/parse-worker.ts'];
const SCRIPTS = ['src/index.ts', 'src/compile-cache.ts'];
const CHECKER_WORKER = 'src/worker/checker-worker.ts';

/** The compile cache knows our own files by this first line, wherever they are installed. */
export const MARK = "'use strict'; // docweave";

/** For each file that imports one of Node's modules, esbuild would copy all of its properties as the command starts. */
const sharedBuiltIns = {
  name: 'shared-built-ins',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:(fs|path)$/, namespace: 'file' }, ({ path }) => ({ path, namespace: 'shared' }));
    onLoad({ filter: /./, namespace: 'shared' }, ({ path }) => ({ contents: `export default require('${path}');` }));
  },
};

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
  const asScript = {
    ...shared,
    format: 'cjs',
    outExtension: { '.js': '.cjs' },
    plugins: [sharedBuiltIns],
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'importMetaUrl' },
    // esbuild exports through two getters, which every call from another package would pay for.
    footer: { js: 'module.exports = Object.defineProperty({ ...module.exports }, "__esModule", { value: true });' },
    banner: { js: `${MARK}\nconst importMetaUrl = require('node:url').pathToFileURL(__filename).href;` },
  };
  await build({ ...asScript, entryPoints: present(SCRIPTS) });
  if (present([CHECKER_WORKER]).length === 0) return;
  // TypeScript's client is built in, since its package would bring a `tsc` that competes with the project's own.
  await build({ ...asScript, entryPoints: [CHECKER_WORKER], packages: 'bundle', footer: {}, minifyWhitespace: true });
  const typescript = path.join(folder, 'node_modules/typescript-7');
  const notices = ['LICENSE', 'NOTICE.txt'].map((name) => fs.readFileSync(path.join(typescript, name), 'utf8'));
  fs.writeFileSync(path.join(folder, 'dist/checker-worker.LICENSE.txt'), notices.join('\n'));
}
