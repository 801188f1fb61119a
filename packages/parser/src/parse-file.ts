import type { Diagnostic } from '@docweave/doclets';
import { type ParsedFile, emptyFile } from '@docweave/doclets/internal';
import { Lines } from './source/lines.js';
import { TooDeep } from './source/nesting.js';
import { readText } from './source/read-text.js';
import { type SourceType, type SyntaxFailure, parseSyntax } from './source/syntax-tree.js';
import type { ReadOptions } from './walk/file-reader.js';
import { walkFile } from './walk/walk.js';

/** How to parse one file. */
export interface FileOptions extends ReadOptions {
  sourceType?: SourceType;
  encoding?: string;
}

function syntaxError(file: string, text: string, { message, offset }: SyntaxFailure): Diagnostic {
  const lines = new Lines(text);
  const line = lines.lineAt(offset);
  const hint = 'Nothing in this file is documented until it parses. Fix it, or list it in source.exclude.';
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

/** Parses a file's text. The result depends on nothing else. */
export function parseText(filePath: string, text: string, options: FileOptions): ParsedFile {
  const file = emptyFile(filePath);
  try {
    const tree = parseSyntax(text, filePath, options.sourceType ?? 'module');
    if ('program' in tree) walkFile(file, text, tree, options);
    else file.diagnostics.push(syntaxError(filePath, text, tree));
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
  const text = readText(filePath, options.encoding, diagnostics);
  const file =
    text === undefined
      ? emptyFile(filePath)
      : parseText(filePath, options.hooks?.source(text, filePath) ?? text, options);
  file.diagnostics.unshift(...diagnostics);
  file.text = text;
  return file;
}
