import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Problem } from './config.js';
import { type Reading, parseJson } from './parse-json.js';
import { type Text, readText } from './read-text.js';

const FILE_NAMES = [
  'docweave.config.js',
  'docweave.config.mjs',
  'docweave.config.cjs',
  'docweave.config.json',
  'docweave.config.jsonc',
  'jsdoc.json',
  '.jsdoc.json',
];

/** The configuration file of a folder, if it has one. */
export function discoverConfig(folder: string): string | undefined {
  return FILE_NAMES.map((name) => path.join(folder, name)).find((file) => fs.existsSync(file));
}

function readOrReport(file: string, encoding: string | undefined, problems: Problem[]): Text | undefined {
  try {
    const content = readText(file, encoding);
    if (content.warning) problems.push(content.warning);
    return content;
  } catch (error) {
    const message = `Cannot read the file (${(error as NodeJS.ErrnoException).code}).`;
    problems.push({
      code: 'unreadable-file',
      severity: 'error',
      message,
      hint: 'Check the path and its permissions.',
      file,
    });
    return undefined;
  }
}

const valueOf = (reading: Reading, problems: Problem[]): unknown =>
  'value' in reading ? reading.value : void problems.push(reading.problem);

/** Reads a JSON file, however it was saved. Where it cannot, it says why in `problems` and gives nothing. */
export function readJson(file: string, encoding: string | undefined, problems: Problem[]): unknown {
  const content = readOrReport(file, encoding, problems);
  return content && valueOf(parseJson(file, content.text), problems);
}

/** Whether a file holds nothing but an object, as Toolkit's configuration does even when it is named `.js`. */
const isBareObject = (text: string): boolean =>
  text
    .replace(/\/\/.*|\/\*[^]*?\*\//g, '')
    .trimStart()
    .startsWith('{');

async function runScript(file: string, { text, isUtf8 }: Text): Promise<Reading> {
  // Node loads only UTF-8 with a lower-case ending. A copy beside the file finds the same imports.
  const ending = path.extname(file).toLowerCase();
  const script =
    isUtf8 && file.endsWith(ending) ? file : path.join(path.dirname(file), `.docweave-${process.pid}${ending}`);
  try {
    if (script !== file) fs.writeFileSync(script, text);
    // A changed file must be loaded anew, by either module system.
    Reflect.deleteProperty(createRequire(import.meta.url).cache, fs.realpathSync(script));
    const loaded = (await import(`${pathToFileURL(script).href}?${fs.statSync(script).mtimeMs}`)) as {
      default?: unknown;
    };
    const exported = 'default' in loaded ? loaded.default : { ...loaded };
    return { value: (await (typeof exported === 'function' ? exported() : exported)) ?? null };
  } catch (error) {
    const message = `Cannot load the configuration: ${(error as Error).message}`;
    const hint = 'It must export an object: `export default` in .mjs, `module.exports =` in .cjs.';
    return { problem: { code: 'config-failed', severity: 'error', message, hint, file } };
  } finally {
    if (script !== file) fs.rmSync(script, { force: true });
  }
}

/** Reads a configuration file of any format, without checking what it holds. Gives nothing after an error. */
export async function readConfig(file: string, encoding: string | undefined, problems: Problem[]): Promise<unknown> {
  if (!fs.existsSync(file)) {
    const message = 'The configuration file does not exist.';
    return void problems.push({
      code: 'config-missing',
      severity: 'error',
      message,
      hint: 'Check the path after -c.',
      file,
    });
  }
  const content = readOrReport(file, encoding, problems);
  if (!content) return undefined;
  const isScript = /\.[cm]?js$/i.test(file) && !isBareObject(content.text);
  return valueOf(isScript ? await runScript(file, content) : parseJson(file, content.text), problems);
}
