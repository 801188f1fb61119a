import { createRequire } from 'node:module';
import type * as Jsonc from 'jsonc-parser';
import type { Diagnostic } from './diagnostic.js';
import { readText } from './read-text.js';

/** What a file holds, or why it cannot be read. */
type Reading = { value: unknown } | { problem: Diagnostic };

function parseJson(file: string, text: string): Reading {
  try {
    return { value: JSON.parse(text) };
  } catch {
    // Comments and trailing commas need a slower parser, which recurses.
  }
  try {
    return readLenientJson(file, text);
  } catch {
    const message = 'The JSON is nested too deeply to read.';
    return {
      problem: { code: 'invalid-json', severity: 'error', message, hint: 'Check that this is the right file.', file },
    };
  }
}

function readLenientJson(file: string, text: string): Reading {
  const jsonc = createRequire(import.meta.url)('jsonc-parser') as typeof Jsonc;
  const errors: Jsonc.ParseError[] = [];
  const value: unknown = jsonc.parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [first] = errors;
  if (!first) return { value: value ?? {} };
  if (!/\.jsonc?$/i.test(file)) return readObjectLiteral(file, text);

  const before = text.slice(0, first.offset).split('\n');
  const cause = jsonc
    .printParseErrorCode(first.error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  const hint = cause.includes('escape')
    ? 'Write each backslash twice, or use forward slashes in paths.'
    : 'Comments and trailing commas are fine; keys and strings need double quotes.';
  const place = {
    file,
    line: before.length,
    column: (before.at(-1)?.length ?? 0) + 1,
    snippet: text.split('\n')[before.length - 1],
  };
  return {
    problem: { code: 'invalid-json', severity: 'error', message: `This is not valid JSON: ${cause}.`, hint, ...place },
  };
}

/** Reads JsDoc Toolkit's format, with bare keys and single quotes. It is parsed, never run. */
function readObjectLiteral(file: string, text: string): Reading {
  try {
    return {
      value: (createRequire(import.meta.url)('json5') as { parse(text: string): unknown }).parse(
        text.replace(/;\s*$/, ''),
      ),
    };
  } catch (error) {
    const {
      message,
      lineNumber: line = 1,
      columnNumber: column,
    } = error as Error & { lineNumber?: number; columnNumber?: number };
    const hint = 'It must be one object of plain values. For computed values, use docweave.config.js.';
    return {
      problem: {
        code: 'invalid-json',
        severity: 'error',
        message: `Cannot read the configuration: ${message.replace(/^JSON5: /, '')}.`,
        hint,
        file,
        line,
        column,
        snippet: text.split('\n')[line - 1],
      },
    };
  }
}

/** Reads a JSON file, which may have comments and trailing commas. Where it cannot, it says why and gives nothing. */
export function readJson(file: string, encoding: string | undefined, diagnostics: Diagnostic[]): unknown {
  const text = readText(file, encoding, diagnostics, 'settings');
  const reading = text === undefined ? { value: undefined } : parseJson(file, text);
  return 'value' in reading ? reading.value : void diagnostics.push(reading.problem);
}
