export type { Diagnostic } from '@docweave/files';
export { type DocletIndex, type FileIndex, indexDoclets } from './doclet-index.js';
export { shareFile, sourcePathOf } from './source-path.js';
export type {
  Access,
  CodeMeta,
  ConstructorOverload,
  DefaultValue,
  Doclet,
  DocletType,
  ExternalMembers,
  FormerName,
  ImportHint,
  Incompleteness,
  Kind,
  Meta,
  Param,
  Property,
  Scope,
  TypeParam,
  UnknownTag,
} from './doclet.js';
export { CONTAINER_KINDS } from './doclet.js';
export { isOuterParam, piecesOf, propertyAt } from './pieces.js';
export { type LinkTarget, resolveLink } from './link-target.js';
export {
  ANONYMOUS,
  GLOBAL,
  type NameParts,
  foldPrototype,
  isPlainName,
  namepathSteps,
  separatorOf,
  splitNamepath,
  withoutTypeArguments,
} from './namepath.js';
export type {
  FileHooks,
  FoundSymbol,
  Plugin,
  PluginContext,
  PluginTag,
  ReadHooks,
  SourceComment,
  SyntaxNode,
} from './plugin.js';
export type { DictionaryName } from './tags/dictionaries.js';

// For a reader of source code.
export { type TagTest, cutComment, hasTag } from './comment/cut-comment.js';
export { type InlineTag, replaceInlineTags } from './comment/inline-tags.js';
export { type Problem, parseTag, readComment } from './comment/read-comment.js';
export { withoutPrivateRemarks } from './comment/private-remarks.js';
export { takeType } from './comment/tag-value.js';
export { addFormerName } from './former-names.js';
export { joinAmbientModules } from './resolve/aliases/augmentations.js';
export { completeName } from './naming.js';
export type { Alias, ImportTarget, ParsedFile } from './parsed-file.js';
export type { Draft, Tag, TagContext, TagDefinition } from './tags/definition.js';
export { type TagOptions, TagRegistry } from './tags/registry.js';
export { TypeReader } from './types/type-reader.js';

// For what asks TypeScript's checker.
export {
  type Checked,
  type CheckedCall,
  type CheckedMember,
  type CheckedMembers,
  OPTIONS_NAME,
} from './checked/checked.js';

// From parsed files to what is shown.
export { placeOf } from './resolve/pass.js';
export { resolveFiles, resolveRelation } from './resolve/resolve-files.js';
export { type ViewOptions, accessFilter } from './view/choose.js';
export { fileView } from './view/file-view.js';
export { type PackageView, packageView } from './view/package-view.js';
export type { PublicEntry } from './public-exports.js';

// The public API as data.
export type { Api, ApiMember, ApiPackage, ApiParam, ApiSignature, ApiSymbol, ApiTypeParam } from './api/api.js';
export { type DescribeOptions, describeApi } from './api/describe-api.js';
export {
  COMPONENT_LISTS,
  type Component,
  type ComponentList,
  type ComponentMember,
  type Framework,
  type TypeQuery,
} from './component.js';
export { isWithheld } from './withheld.js';
