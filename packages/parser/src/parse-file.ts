import path from 'node:path';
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
    snippet: lines.textOf(line),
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

/** The deepest folder that holds all of some files. */
export function commonFolder(files: readonly string[]): string {
  let folder = path.dirname(files[0] ?? process.cwd());
  for (const file of files) {
    while (!file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep) && folder !== path.dirname(folder))
      folder = path.dirname(folder);
  }
  return folder;
}

/** What a file is called: its path below `root`, and under `modules` the name of its module. */
export function namesOf(
  file: string,
  root: string,
  modules: boolean,
  entryPoint?: string,
): Pick<FileOptions, 'relativePath' | 'moduleName'> {
  const below = file.startsWith(root + path.sep) ? file.slice(root.length + 1) : path.relative(root, file);
  const relativePath = below.replaceAll(path.sep, '/');
  return { relativePath, moduleName: modules ? (entryPoint ?? relativePath.replace(/(\.d)?\.\w+$/, '')) : undefined };
}
