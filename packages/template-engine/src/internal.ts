// Shared between docweave's own packages, which are released together. Not a public interface.
export { UniqueNames, fileStemOf } from './links/file-names.js';
export { builtInUrl } from './links/built-ins.js';
