export type { EntryPoint } from './entries/entry-points.js';
export { expandGlob, pathMatcher } from './globs.js';
export { type Manifest, manifestIn, readManifest, readmeOf } from './manifest.js';
export { type NamedEntry, type Package, findPackages } from './packages.js';
export { type ResolveSpecifier, createResolver } from './resolver.js';
export { sourcesOf } from './entries/source-folder.js';
export { type Tsconfig, createTsconfigLookup, usualAliasesIn } from './tsconfig.js';
export { type Contract, contractOf } from './contract.js';
