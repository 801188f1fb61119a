// Shared between docweave's own packages, which are released together. Not a public interface.
export { type InlineTag, replaceInlineTags } from './comment/inline-tags.js';
export { type Problem, readComment } from './comment/read-comment.js';
export { takeName, takeType } from './comment/tag-value.js';
export { GrowingIndex, shareFile, sourcePathOf } from './doclet-index.js';
export { CONTAINER_KINDS } from './doclet.js';
export {
  ANONYMOUS,
  GLOBAL,
  LETTERS,
  foldPrototype,
  namepathSteps,
  separatorOf,
  withNamespace,
  withoutTypeArguments,
} from './namepath.js';
export { completeName } from './naming.js';
export { type ImportTarget, type ParsedFile, emptyFile } from './parsed-file.js';
export { placeOf } from './resolve/pass.js';
export { resolveFiles } from './resolve/resolve-files.js';
export type { Draft } from './tags/definition.js';
export { TagRegistry } from './tags/registry.js';
export { TypeReader } from './types/type-reader.js';
