export {
  type AccessFilter,
  type Config,
  type Opts,
  type Problem,
  type ResolvedConfig,
  defineConfig,
} from './config.js';
export { type Inputs, findInputs } from './find-inputs.js';
export { type LoadOptions, type LoadedConfig, SOURCE_ENDINGS, configFileOf, loadConfig } from './load-config.js';
export { fromToolkit, isToolkitTemplate } from './toolkit.js';
export { filesMatching } from './files-matching.js';
