import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Jsonc from 'jsonc-parser';
import type { Problem } from './config.js';

const FILE_NAMES = [
  'docweave.config.js',
  'docweave.config.mjs',
  'docweave.config.cjs',
  'docweave.config.json',
  'docweave.config.jsonc',
  'jsdoc.json',
  '.jsdoc.json',
];

type Reading = { value: unknown } | { problem: Problem };

/** The configuration file of a folder, if it has one. */
export function discoverConfig(folder: string): string | undefined {
  return FILE_NAMES.map((name) => path.join(folder, name)).find((file) => fs.existsSync(file));
}

function decode(bytes: Buffer): string {
  const encoding =
    bytes[0] === 0xfe || bytes[0] === 0 ? 'utf-16be' : bytes[0] === 0xff || bytes[1] === 0 ? 'utf-16le' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n');
}

/** Reads JSON that may have comments and trailing commas. */
export function readJson(file: string): Reading {
  let text: string;
  try {
    text = decode(fs.readFileSync(file));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return {
      problem: {
        code: 'unreadable-file',
        severity: 'error',
        message: `Cannot read the file (${code}).`,
        hint: 'Check the path and its permissions.',
        file,
      },
    };
  }
  try {
    return { value: JSON.parse(text) };
  } catch {
    return readLenientJson(file, text);
  }
}

function readLenientJson(file: string, text: string): Reading {
  const jsonc = createRequire(import.meta.url)('jsonc-parser') as typeof Jsonc;
  const errors: Jsonc.ParseError[] = [];
  const value: unknown = jsonc.parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [first] = errors;
  if (!first) return { value: value ?? {} };
  if (!/\.jsonc?$/.test(file)) return readObjectLiteral(file, text);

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

/** Whether a file holds nothing but an object, as Toolkit's configuration does even when it is named `.js`. */
const isBareObject = (file: string): boolean =>
  fs
    .readFileSync(file, 'utf8')
    .replace(/\/\/.*|\/\*[^]*?\*\//g, '')
    .trimStart()
    .startsWith('{');

async function readScript(file: string): Promise<Reading> {
  try {
    // A changed file must be loaded anew, by either module system.
    Reflect.deleteProperty(createRequire(import.meta.url).cache, file);
    const loaded = (await import(`${pathToFileURL(file).href}?${fs.statSync(file).mtimeMs}`)) as { default?: unknown };
    const exported = 'default' in loaded ? loaded.default : { ...loaded };
    return { value: await (typeof exported === 'function' ? exported() : exported) };
  } catch (error) {
    const hint =
      'It must be a UTF-8 module that exports an object: `export default` in .mjs, `module.exports =` in .cjs.';
    return {
      problem: {
        code: 'config-failed',
        severity: 'error',
        message: `Cannot load the configuration: ${(error as Error).message}`,
        hint,
        file,
      },
    };
  }
}

/** Reads a configuration file of any format, without checking what it holds. */
export async function readConfig(file: string): Promise<Reading> {
  if (!fs.existsSync(file))
    return {
      problem: {
        code: 'config-missing',
        severity: 'error',
        message: 'The configuration file does not exist.',
        hint: 'Check the path after -c.',
        file,
      },
    };
  return /\.[cm]?js$/.test(file) && !isBareObject(file) ? readScript(file) : readJson(file);
}
