// Builds of real libraries beside JSDoc and TypeDoc: cold, again, and again after one edit.
// Usage: node bench/compare.js [pattern of libraries]. RUNS sets the number of rounds.
import fs from 'node:fs';
import path from 'node:path';
import { DOCWEAVE, clean, install, show, time, unpack } from './peers.js';

const RUNS = Number(process.env.RUNS ?? 3);
const modules = install('jsdoc@4.0.5', 'docdash@2.0.2', 'typedoc@0.28.20', 'typescript@5.9.3');

function besideJsdoc(folder, ...more) {
  const args = ['-r', folder, ...more, '-d', 'out'];
  return { peer: 'JSDoc', theirs: [path.join(modules, 'jsdoc/jsdoc.js'), ...args], ours: args };
}

/** TypeDoc is told the entry points, which docweave finds by itself. */
function besideTypedoc(...folders) {
  const files = folders.map((name) => (name.endsWith('.ts') ? `src/${name}` : path.join('src', name, 'index.ts')));
  const compilerOptions = { strict: true, target: 'esnext', module: 'preserve', skipLibCheck: true, types: [] };
  const flags = ['--tsconfig', 'bench.json', '--skipErrorChecking', '--disableGit', '--sourceLinkTemplate', '{path}'];
  const theirs = [path.join(modules, 'typedoc/bin/typedoc'), ...flags, '--out', 'out', ...files];
  return { peer: 'TypeDoc', theirs, ours: ['-d', 'out'], tsconfig: { compilerOptions, files } };
}

/** Each has its package, the file to edit, and its builds. */
const LIBRARIES = {
  express: ['express@4.21.2', 'lib/view.js', besideJsdoc('lib')],
  three: ['three@0.175.0', 'src/objects/Mesh.js', besideJsdoc('src')],
  phaser: ['phaser@3.87.0', 'src/geom/line/Line.js', besideJsdoc('src')],
  rxjs: [
    'rxjs@7.8.2',
    'src/internal/Subject.ts',
    besideTypedoc('.', 'ajax', 'fetch', 'operators', 'testing', 'webSocket'),
  ],
  'redux toolkit': [
    '@reduxjs/toolkit@2.16.0',
    'src/createSlice.ts',
    besideTypedoc('.', 'react', 'query', 'query/react'),
  ],
  zod: [
    'zod@4.6.7',
    'src/v3/types.ts',
    besideTypedoc('.', 'mini', 'compile.ts', 'locales', 'v3', 'v4', 'v4-mini', 'v4/mini', 'v4/core', 'v4/locales'),
  ],
  'docdash on a part of phaser': [
    'phaser@3.87.0',
    'src/geom/line/Line.js',
    besideJsdoc('src/geom', '-t', path.join(modules, 'docdash')),
  ],
};

/** The peer and the three builds take turns, so that a machine whose speed drifts treats them alike. */
function rounds(theirs, args, cwd, edited) {
  return Array.from({ length: RUNS }, () => {
    clean(cwd);
    const other = time(theirs, cwd);
    clean(cwd);
    const [cold, again] = [time(args, cwd), time(args, cwd)];
    fs.appendFileSync(edited, '// An edit.\n');
    return { other, cold, again, edit: time(args, cwd) };
  });
}

for (const [name, [spec, edited, { peer, theirs, ours, tsconfig }]] of Object.entries(LIBRARIES)) {
  if (!new RegExp(process.argv[2] ?? '').test(name)) continue;
  const cwd = unpack(spec);
  if (tsconfig) fs.writeFileSync(path.join(cwd, 'bench.json'), JSON.stringify(tsconfig));
  const all = rounds(theirs, [DOCWEAVE, ...ours], cwd, path.join(cwd, edited));
  const bestOf = (build) => all.map((round) => round[build]).toSorted((a, b) => a.seconds - b.seconds)[0];
  const [other, cold, again, edit] = ['other', 'cold', 'again', 'edit'].map(bestOf);
  console.log(`${name}: ${peer} ${show(other)}; docweave ${show(cold)}; ${(other.seconds / cold.seconds).toFixed(1)}x`);
  console.log(`  again ${show(again)}; after one edit ${show(edit)}`);
}
