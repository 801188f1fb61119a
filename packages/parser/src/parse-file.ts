import type { Diagnostic, ParsedFile } from '@docweave/doclets';
import { Lines, isComponentFile, readText } from '@docweave/files';
import { readComponent } from './source/component.js';
import { TooDeep } from './source/nesting.js';
import { heapProblem } from './source/size.js';
import { type SourceType, type SyntaxFailure, parseSyntax } from './source/syntax-tree.js';
import type { ReadOptions } from './walk/file-reader.js';
import { walkFile } from './walk/walk.js';

/** How to parse one file. */
export interface FileOptions extends ReadOptions {
  sourceType?: SourceType;
  encoding?: string;
  /**
   * Read JavaScript with oxc, which repays its loading where there is much to read. The doclets are the same, and
   * plugins get espree's nodes in any case. Default: for a large file.
   */
  native?: boolean;
  /** The text, for a file that is not on disk. */
  text?: string;
}

/** espree takes longer over this many characters than oxc takes to load. */
const LARGE_FILE = 150_000;

const FLAW = {
  code: 'invalid-declaration',
  severity: 'warning',
  hint: 'The file is documented all the same. If a tool wrote it, report this to the tool.',
} as const;

/** A file that says nothing. */
function emptyFile(path: string): ParsedFile {
  return {
    path,
    doclets: [],
    diagnostics: [],
    imports: new Map(),
    exports: new Map(),
    reexports: [],
    locals: new Map(),
    aliases: [],
    nameless: [],
    nodeCount: 0,
  };
}

function syntaxError(file: string, text: string, { message, offset }: SyntaxFailure): Diagnostic {
  const lines = new Lines(text);
  const line = lines.lineAt(offset);
  const hint = /^[\s/*]*@flow\b/m.test(text)
    ? "Flow's types cannot be read. Run docweave on what flow-remove-types makes of the sources."
    : 'Nothing in this file is documented until it parses. Fix it, or list it in source.exclude.';
  return {
    code: 'syntax-error',
    severity: 'error',
    message,
    hint,
    file,
    line,
    column: offset - lines.startOf(line) + 1,
    snippet: lines.textOf(line, Infinity),
  };
}

/** A JSDoc plugin may have made plain JavaScript of a component already. */
const holdsComponent = (file: string, text: string, { moduleName, hooks }: FileOptions): boolean =>
  moduleName !== undefined && isComponentFile(file) && (!hooks || /^<\w/m.test(text));

/** Parses a file's text. The result depends on nothing else. */
export function parseText(filePath: string, text: string, options: FileOptions): ParsedFile {
  const file = emptyFile(filePath);
  const problem = heapProblem(filePath, text);
  if (problem) return { ...file, diagnostics: [problem] };
  try {
    const { sourceType = 'module', native = text.length > LARGE_FILE, hooks } = options;
    const component = holdsComponent(filePath, text, options) ? readComponent(text, filePath) : undefined;
    const code = component?.code ?? text;
    const tree = parseSyntax(code, filePath + (component?.ending ?? ''), sourceType, native && !hooks);
    if (!('program' in tree)) return { ...file, diagnostics: [syntaxError(filePath, text, tree)] };
    if (tree.flaw) file.diagnostics.push({ ...syntaxError(filePath, text, tree.flaw), ...FLAW });
    walkFile(file, code, tree, options, component);
  } catch (error) {
    if (!(error instanceof TooDeep) && !String(error).includes('call stack')) throw error;
    const hint = 'If it is generated, list it in source.exclude.';
    return {
      ...emptyFile(filePath),
      diagnostics: [
        {
          code: 'too-deep',
          severity: 'error',
          message: 'The code is nested too deeply to read.',
          hint,
          file: filePath,
        },
      ],
    };
  }
  return file;
}

/** Reads and parses a file. */
export function parseFile(filePath: string, options: FileOptions): ParsedFile {
  const diagnostics: Diagnostic[] = [];
  const text = options.text ?? readText(filePath, options.encoding, diagnostics);
  const file =
    text === undefined ? emptyFile(filePath) : parseText(filePath, options.hooks?.source?.(text) ?? text, options);
  file.diagnostics.unshift(...diagnostics);
  file.text = text;
  options.hooks?.done?.();
  return file;
}
