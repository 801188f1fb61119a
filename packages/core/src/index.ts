export { type Config, defineConfig } from '@docweave/config';
export { type BuildResult, build } from './build.js';
export { type Plugin, type PluginContext, type PluginTag, definePlugin } from './plugin.js';
export type { BuildOptions, Progress } from './options.js';
export { type WatchOptions, watch } from './watch.js';
