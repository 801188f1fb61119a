// Joins the built packages into one CommonJS file for the `docweave` command, with libraries left outside.
// Unlike ES modules, such a file loads without waiting and can be kept compiled, which is a sixth of a small build.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { PACKAGES, ROOT, manifestOf } from './packages.js';

const core = path.join(ROOT, 'packages/core');
const loadedByName = [
  ...Object.keys(manifestOf(core).dependencies).filter((name) => /template-(?!engine)|jsdoc-compat/.test(name)),
  '@docweave/template-jsplate/internal',
];

// Each package still finds its own files and libraries from where it is installed.
const RUNTIME = `
  import { createRequire } from 'node:module';
  import { pathToFileURL } from 'node:url';
  const own = createRequire(__filename);
  const urls = { '@docweave/cli': pathToFileURL(__filename).href };
  export const urlOf = (name) =>
    (urls[name] ??= pathToFileURL((name === '@docweave/core' ? own : createRequire(urlOf('@docweave/core'))).resolve(name)).href);
  const joined = { ${loadedByName.map((name) => `'${name}': () => import('${name}')`).join()} };
  export const load = (specifier) => joined[specifier]?.() ?? own('./import.cjs')(specifier);
`;

const joinPackages = {
  name: 'join-packages',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^runtime$/ }, () => ({ path: 'runtime', namespace: 'joined' }));
    onLoad({ filter: /^runtime$/, namespace: 'joined' }, () => ({ contents: RUNTIME, resolveDir: core }));
    onLoad({ filter: /\.js$/ }, ({ path: file }) => {
      const { name } = manifestOf(PACKAGES.find((folder) => file.startsWith(folder + path.sep)));
      const code = fs
        .readFileSync(file, 'utf8')
        .replaceAll('import.meta.url', `runtime.urlOf('${name}')`)
        .replace(/(?<=[ (])import\((?=[`A-Z])/g, 'runtime.load(');
      return { contents: `import * as runtime from 'runtime';\n${code}` };
    });
  },
};

// An import() that the rewrite above missed would fail only at run time.
const options = {
  logOverride: { 'unsupported-dynamic-import': 'error' },
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'node20.19',
};
await build({ ...options, entryPoints: ['dist/index.js'], outfile: 'dist/command.cjs', plugins: [joinPackages] });
await build({ ...options, entryPoints: ['src/compile-cache.ts'], outfile: 'dist/compile-cache.cjs' });
// Code from the compile cache cannot call import() itself.
fs.writeFileSync('dist/import.cjs', 'module.exports = (url) => import(url);\n');
