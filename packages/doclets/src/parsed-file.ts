import type { Diagnostic } from '@docweave/files';
import type { CheckedFile } from './checked/checked.js';
import type { TypeQuery } from './component.js';
import type { Doclet, Property } from './doclet.js';

/** Something another file exports. `name` is an export's name, `default`, or `*` for the whole module. */
export interface ImportTarget {
  specifier: string;
  name: string;
}

/** An export that a file passes on from another. */
export interface Reexport extends ImportTarget {
  /** Absent for `export * from`. */
  as?: string;
  /** For `export type * from`. */
  isType?: boolean;
}

/** A name that stands for another in part of a file, such as a wrapper's parameter or `self` for `this`. */
export interface Alias {
  from: string;
  to: string;
  /** The offsets between which it holds. */
  range: [number, number];
  /** It holds even if nothing documents `to`. */
  certain?: boolean;
  /** `from` is a function's variable, so a comment on it does not make it a parent in its own right. */
  local?: boolean;
  /** The symbol `from` itself is handed out as `to`, and not just its members. */
  publishes?: boolean;
}

/** All that one file says. Plain data that depends on no other file, so it can be cached or sent between threads. */
export interface ParsedFile {
  /** An absolute path. */
  path: string;
  /** The file's text, where keeping it costs nothing: the doclets' strings are slices of it. */
  text?: string;
  doclets: Doclet[];
  diagnostics: Diagnostic[];
  /** The longname of the file's last module. */
  module?: string;
  /** Local name to what it imports. */
  imports: Map<string, ImportTarget>;
  /** Exported name to longname. */
  exports: Map<string, string>;
  reexports: Reexport[];
  /** The names that `export type` lists. */
  typeExports?: string[];
  /** The names in `imports` that a `@typedef` gives, which TypeScript takes for exports too. */
  importedTypedefs?: string[];
  /** Top-level local name to longname, where a look-up by name alone would miss it. */
  locals: Map<string, string>;
  aliases: Alias[];
  /** What the comments say that neither name a symbol nor describe one in the code. */
  nameless: Doclet[];
  /** Every specifier that the file names outside of function bodies: in imports, re-exports, types and comments. */
  specifiers?: string[];
  /** The project's own file that each specifier leads to. Not the parser's: whoever can look at the disk adds it. */
  resolved?: ReadonlyMap<string, string>;
  /**
   * Its `declare module 'name' {}` blocks, each with its own `module`, `range`, imports, exports and locals. Their
   * `path` is this file's, and their doclets are in this file's list.
   */
  ambientModules?: ParsedFile[];
  /** For one of those blocks: where it stands in its file. */
  range?: [number, number];
  /** The members of object types, which are no symbols, with their offsets. The checker names them by place. */
  typeMembers?: { start: number; end: number; property: Property }[];
  /** What the reader of components wants to know of the checker. */
  typeQueries?: TypeQuery[];
  /** What TypeScript's checker says of its doclets. Not the parser's either. */
  checked?: CheckedFile;
  /** How many syntax nodes were numbered, so that ids can be made unique across files. */
  nodeCount: number;
}
