import path from 'node:path';
import {
  type Diagnostic,
  type Doclet,
  type ParsedFile,
  type TagOptions,
  TagRegistry,
  TypeReader,
  resolveFiles,
} from '@docweave/doclets';
import { commonFolder, normalized } from '@docweave/files';
import { namesOf } from './file-names.js';
import { type FileOptions, parseFile, parseText } from './parse-file.js';

export type { Diagnostic, Doclet };
export { namesOf } from './file-names.js';
export { type FileOptions, parseFile } from './parse-file.js';
export { readComponent as splitComponentFile } from './source/component.js';
export { type SyntaxTree, forEachChild, parseSyntax } from './source/syntax-tree.js';

/** How to read source code. */
export interface ParseOptions {
  /** How a file is tried first. Default: `module`. */
  sourceType?: 'module' | 'script';
  tags?: TagOptions;
  /** Make each file a module and include what it exports, commented or not. */
  modules?: boolean;
  /** Include symbols that have no comment, marked `undocumented`. */
  undocumented?: boolean;
}

/** The doclets of some source code, and the problems found in it. */
export interface ParseResult {
  doclets: Doclet[];
  diagnostics: Diagnostic[];
}

function parseAll(
  paths: readonly string[],
  options: ParseOptions,
  parse: (file: string, options: FileOptions) => ParsedFile,
): ParseResult {
  const { sourceType, modules = false, undocumented = false } = options;
  const files = [...new Set(paths.map((file) => path.resolve(file)))];
  const root = commonFolder(files);
  const shared = { sourceType, locals: undocumented, tags: new TagRegistry(options.tags), types: new TypeReader() };
  const { doclets, diagnostics } = resolveFiles(
    files.map((file) => parse(file, { ...shared, ...namesOf(file, root, modules) })),
    { modules },
  );
  return { doclets: undocumented ? doclets : doclets.filter((doclet) => !doclet.undocumented), diagnostics };
}

/**
 * Turns source text into doclets. Problems come back as diagnostics; nothing is thrown or printed.
 * @param options - `filename` selects TypeScript by its ending. Default: `source.js`.
 * @example
 * parseSource('/** Rings. *' + '/ function ring() {}').doclets[0].longname; // => 'ring'
 */
export function parseSource(source: string, options: ParseOptions & { filename?: string } = {}): ParseResult {
  const text = normalized(source);
  return parseAll([options.filename ?? 'source.js'], options, (file, fileOptions) =>
    parseText(file, text, fileOptions),
  );
}

/**
 * Turns files into doclets, with imports and inheritance followed from one to another.
 * @param options - `encoding` applies to files without a byte-order mark. Default: `utf8`.
 */
export function parseFiles(paths: readonly string[], options: ParseOptions & { encoding?: string } = {}): ParseResult {
  return parseAll(paths, options, (file, fileOptions) =>
    parseFile(file, { ...fileOptions, encoding: options.encoding }),
  );
}
