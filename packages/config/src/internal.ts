// Shared between docweave's own packages, which are released together. Not a public interface.
export { readJson } from './read-config.js';
export { scanFolder } from './scan.js';
export { suggest } from './suggest.js';
export { fromToolkit, isToolkitTemplate } from './toolkit.js';
