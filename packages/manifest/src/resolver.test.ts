// Where all files are sources, a specifier leads where TypeScript's own resolver takes it.
import { createRequire } from 'node:module';
import path from 'node:path';
import fc from 'fast-check';
import { folderWith } from '../../../test/support/project.js';
import { runs } from '../../../test/support/property.js';
import { createResolver } from './resolver.js';

const ts = createRequire(import.meta.url)('typescript');

const FILES = [
  'code/a.ts',
  'code/a.tsx',
  'code/a.mts',
  'code/a/index.ts',
  'code/b.ts',
  'code/b.ios.ts',
  'code/b.js',
  'made/c.ts',
  'events.ts',
];
const SPECIFIERS = [
  './a',
  './a.js',
  './a.mjs',
  './a/',
  './b',
  './b.js',
  './c',
  '../made/c',
  'events',
  'at/a',
  'at/c',
  '#part/a',
  '#part/b',
  '#one',
  'kiln/b',
];

const target = fc.constantFrom('./code/a.ts', './code/b.ts', './made/c.ts');
const conditions = (leaf) =>
  fc.oneof(
    leaf,
    fc.record({ studio: leaf, node: fc.record({ browser: leaf }), default: leaf }, { requiredKeys: ['default'] }),
  );
const layout = fc.record({
  files: fc.subarray(FILES, { minLength: 4 }),
  one: conditions(target),
  options: fc.record(
    {
      baseUrl: fc.constant('.'),
      paths: fc.constantFrom({ 'at/*': ['./code/*'] }, { 'at/*': ['./made/*', './code/*'], 'at/a': ['./code/b.ts'] }),
      rootDirs: fc.constant(['code', 'made']),
      moduleSuffixes: fc.constant(['.ios', '']),
      customConditions: fc.constant(['studio']),
    },
    { requiredKeys: [] },
  ),
});

test('what TypeScript finds, docweave finds too', () => {
  const property = fc.property(layout, ({ files, one, options }) => {
    const compilerOptions = { ...options, module: 'preserve', allowJs: true, allowImportingTsExtensions: true };
    const folder = folderWith({
      'package.json': {
        name: 'kiln',
        exports: { './*': './code/*.ts' },
        imports: { '#part/*': './code/*.ts', '#one': one },
      },
      'tsconfig.json': { compilerOptions },
      ...Object.fromEntries(files.map((name) => [name, 'export {};'])),
    });
    const from = path.join(folder, 'code/main.ts');
    const parsed = ts.convertCompilerOptionsFromJson(compilerOptions, folder).options;
    const resolve = createResolver();
    for (const specifier of SPECIFIERS) {
      const found = ts.resolveModuleName(specifier, from, { ...parsed, pathsBasePath: folder }, ts.sys).resolvedModule;
      // With `moduleSuffixes`, TypeScript may name a target of `imports` that is not there.
      if (found && ts.sys.fileExists(found.resolvedFileName))
        expect([specifier, resolve(specifier, from)]).toEqual([specifier, found.resolvedFileName]);
    }
  });
  fc.assert(property, runs(60));
});
