export { type Config, defineConfig } from '@docweave/config';
export { type BuildResult, build } from './build.js';
export type { BuildOptions, Progress } from './options.js';
