export type { Diagnostic } from './diagnostic.js';
export { type DocletIndex, indexDoclets } from './doclet-index.js';
export type {
  Access,
  CodeMeta,
  ConstructorOverload,
  DefaultValue,
  Doclet,
  DocletType,
  ImportHint,
  Kind,
  Meta,
  Param,
  Scope,
  TypeParam,
  UnknownTag,
} from './doclet.js';
export { type NameParts, splitNamepath } from './namepath.js';
export type { DictionaryName } from './tags/dictionaries.js';
export type { TagOptions } from './tags/registry.js';
