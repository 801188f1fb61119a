import type { Diagnostic } from './diagnostic.js';
import type { Doclet } from './doclet.js';

/** Something another file exports. `name` is an export's name, `default`, or `*` for the whole module. */
export interface ImportTarget {
  specifier: string;
  name: string;
}

/** An export that a file passes on from another. */
export interface Reexport extends ImportTarget {
  /** Absent for `export * from`. */
  as?: string;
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
  /** Top-level local name to longname, where a look-up by name alone would miss it. */
  locals: Map<string, string>;
  /** How many syntax nodes were numbered, so that ids can be made unique across files. */
  nodeCount: number;
}

/** A file that says nothing. */
export function emptyFile(path: string): ParsedFile {
  return {
    path,
    doclets: [],
    diagnostics: [],
    imports: new Map(),
    exports: new Map(),
    reexports: [],
    locals: new Map(),
    nodeCount: 0,
  };
}
