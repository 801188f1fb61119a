// Gathers the built packages in dist/, which is all of the umbrella package `docweave`.
// There they find each other by relative paths, so the umbrella needs none of them from a registry. Names would not
// do: Yarn's Plug'n'Play resolves only those that a manifest declares.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { MARK } from './bundle.js';
import { PACKAGES, ROOT, manifestOf } from './packages.js';

const dist = path.join(ROOT, 'dist');
const homeOf = (name) => path.join(dist, 'node_modules', name);

/** The main entry of each package, by its name. */
const ENTRIES = new Map(PACKAGES.map(manifestOf).map(({ name, exports }) => [name, exports['.']]));

function pathTo(specifier, from) {
  const targets = ENTRIES.get(specifier);
  const entry = path.join(homeOf(specifier), (from.endsWith('.cjs') ? targets.require : targets).default);
  const relative = path.relative(path.dirname(from), entry).replaceAll(path.sep, '/');
  return relative.startsWith('../') ? relative : `./${relative}`;
}

/** Leaves every import outside the bundle, and points those of our own packages at their place in the umbrella. */
const relinking = (file) => ({
  name: 'relink',
  setup: ({ onResolve }) =>
    onResolve({ filter: /./ }, ({ path: specifier, kind }) =>
      kind === 'entry-point'
        ? undefined
        : { path: ENTRIES.has(specifier) ? pathTo(specifier, file) : specifier, external: true },
    ),
});

const relinkCode = (file) =>
  build({
    entryPoints: [file],
    outfile: file,
    allowOverwrite: true,
    bundle: true,
    platform: 'node',
    format: file.endsWith('.cjs') ? 'cjs' : 'esm',
    banner: { js: file.endsWith('.cjs') ? MARK : '' },
    plugins: [relinking(file)],
  });

/** No bundler reads declaration files. */
function relinkTypes(file) {
  const text = fs.readFileSync(file, 'utf8');
  fs.writeFileSync(
    file,
    text.replace(/(?<=(?:from |import\()["'])@docweave\/[\w-]+/g, (specifier) => pathTo(specifier, file)),
  );
}

fs.rmSync(dist, { recursive: true, force: true });
for (const folder of PACKAGES) {
  const { name, version, license, type, exports, files } = manifestOf(folder);
  const home = homeOf(name);
  for (const entry of files) fs.cpSync(path.join(folder, entry), path.join(home, entry), { recursive: true });
  fs.writeFileSync(path.join(home, 'package.json'), JSON.stringify({ name, version, license, type, exports }));
  const built = fs
    .readdirSync(path.join(home, 'dist'), { recursive: true })
    .map((file) => path.join(home, 'dist', file));
  built.filter((file) => file.endsWith('.d.ts')).forEach(relinkTypes);
  await Promise.all(built.filter((file) => /\.c?js$/.test(file)).map(relinkCode));
}

// `docweave/parser` is `@docweave/parser`, and `docweave` itself is the core.
for (const [subpath, targets] of Object.entries(manifestOf(ROOT).exports)) {
  if (subpath === './package.json') continue;
  const name = path.posix.join('@docweave', subpath === '.' ? 'core' : subpath);
  const exported = /template-(?!engine)/.test(name) ? ['*', '{ default }'] : ['*'];
  for (const file of Object.values(targets).map((target) => path.join(ROOT, target)))
    fs.writeFileSync(file, exported.map((each) => `export ${each} from '${pathTo(name, file)}';\n`).join(''));
}
fs.writeFileSync(
  path.join(dist, 'docweave.js'),
  "#!/usr/bin/env node\nimport './node_modules/@docweave/cli/bin/docweave.js';\n",
  { mode: 0o755 },
);
