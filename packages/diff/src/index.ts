export type { ApiChange, ApiDiff, Bump } from './change.js';
export { type CompareOptions, compareApis } from './compare/compare-apis.js';
export { type Comparison, type DiffSettings, type DiffResult, type ReadApi, diffProject } from './diff.js';
export type { PackageBump } from './versions/versions.js';
