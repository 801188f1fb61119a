// Shared between docweave's own packages, which are released together. Not a public interface.
export { commonFolder, namesOf } from './file-names.js';
export { type FileOptions, parseFile } from './parse-file.js';
export type { ParseHooks, SyntaxNode } from './hooks.js';
export { withAssertions } from './assertions.js';
export { Lines } from './source/lines.js';
export { readText } from './source/read-text.js';
