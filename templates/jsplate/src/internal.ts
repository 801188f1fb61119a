// For @docweave/core, which is released together with this package. Not a public interface.
export { hostToolkit } from './toolkit/host.js';
