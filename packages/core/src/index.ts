export { type Config, defineConfig } from '@docweave/config';
export { build } from './build.js';
export type { BuildResult } from './result.js';
export { type Plugin, type PluginContext, type PluginTag, definePlugin } from './plugin.js';
export type { BuildOptions, Progress } from './options.js';
export { type WatchOptions, watch } from './watch.js';
export { type DiffOptions, diff } from './diff/diff.js';
export type { Comparison, DiffResult, PackageBump } from '@docweave/diff';
