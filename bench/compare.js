// Cold builds of real libraries beside JSDoc, TypeDoc and the parser alone; then docweave's stages and one save.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, watch } from '../packages/core/dist/index.js';
import { DOCWEAVE, WORK, install, measure, show } from './peers.js';

const libraries = install(
  'jsdoc@4.0.5',
  'docdash@2.0.2',
  'typedoc@0.28',
  'typescript@5.9',
  'express@4.21.2',
  'three@0.175.0',
  'phaser@3.87.0',
  'rxjs@7.8.1',
);
const tool = (file) => path.join(WORK, 'node_modules', file);
const floor = fileURLToPath(new URL('floor.js', import.meta.url));

function compare(label, args, peerRuns) {
  const [theirs, ours] = [
    measure([tool('jsdoc/jsdoc.js'), ...args], peerRuns),
    measure([DOCWEAVE, ...args], Math.max(3, peerRuns)),
  ];
  console.log(
    `${label}: JSDoc ${show(theirs)}; docweave ${show(ours)}; ${(theirs.seconds / ours.seconds).toFixed(1)}x`,
  );
}

for (const [name, peerRuns] of [
  ['express/lib', 5],
  ['three/src', 1],
  ['phaser/src', 1],
]) {
  const folder = path.join(libraries, name);
  compare(name, ['-r', folder, '-d', 'out'], peerRuns);
  const stages = new Map();
  await build({
    cwd: WORK,
    config: { source: { include: folder }, opts: { recurse: true } },
    onProgress: ({ stage }) => stages.has(stage) || stages.set(stage, performance.now()),
  });
  const times = [...stages.values(), performance.now()];
  console.log(
    `  floor ${show(measure([floor, folder], 1))}; ${[...stages.keys()].map((stage, i) => `${stage} ${((times[i + 1] - times[i]) / 1000).toFixed(2)} s`).join(', ')}`,
  );
}

const geometry = path.join(libraries, 'phaser/src/geom');
compare('phaser/src/geom -X', ['-X', '-r', geometry], 3);
compare('phaser/src/geom with docdash', ['-r', geometry, '-t', tool('docdash'), '-d', 'out'], 3);

const rxjs = path.join(libraries, 'rxjs');
fs.writeFileSync(
  path.join(WORK, 'tsconfig.json'),
  JSON.stringify({ compilerOptions: { target: 'es2020', moduleResolution: 'node' }, include: [`${rxjs}/src/**/*.ts`] }),
);
const typedoc = measure(
  [
    tool('typedoc/bin/typedoc'),
    '--skipErrorChecking',
    '--tsconfig',
    'tsconfig.json',
    '--out',
    'out',
    `${rxjs}/src/index.ts`,
  ],
  1,
);
console.log(
  `rxjs: TypeDoc ${show(typedoc)}; docweave ${show(measure([DOCWEAVE, '--modules', '-r', `${rxjs}/src`, '-d', 'out'], 3))}`,
);

const mesh = path.join(libraries, 'three/src/objects/Mesh.js');
const original = fs.readFileSync(mesh, 'utf8');
let saved;
let built;
const watcher = await watch({
  cwd: WORK,
  config: { source: { include: path.join(libraries, 'three/src') }, opts: { recurse: true } },
  onProgress: ({ file }) =>
    saved &&
    file?.endsWith(`${path.sep}Mesh.html`) &&
    console.log(`three, save to page: ${((performance.now() - saved) / 1000).toFixed(2)} s`),
  onBuild: () => built?.(),
});
for (const text of [
  original.replace('triangular', 'three-cornered'),
  original.replace('triangular', 'three-sided'),
  original,
]) {
  saved = performance.now();
  fs.writeFileSync(mesh, text);
  await new Promise((resolve) => (built = resolve));
  console.log(`  whole rebuild: ${((performance.now() - saved) / 1000).toFixed(2)} s`);
}
await watcher.close();
