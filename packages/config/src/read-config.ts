import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type * as Jiti from 'jiti';
import type { Problem } from './config.js';
import { importAnew, normalized, readJson, readText } from '@docweave/files';

const FILE_NAMES = [
  'docweave.config.js',
  'docweave.config.mjs',
  'docweave.config.cjs',
  'docweave.config.ts',
  'docweave.config.mts',
  'docweave.config.cts',
  'docweave.config.json',
  'docweave.config.jsonc',
  'jsdoc.json',
  '.jsdoc.json',
];

/** The configuration file of a folder, if it has one. */
export function discoverConfig(folder: string): string | undefined {
  return FILE_NAMES.map((name) => path.join(folder, name)).find((file) => fs.existsSync(file));
}

/** Whether a file holds nothing but an object, as Toolkit's configuration does even when it is named `.js`. */
const isBareObject = (text: string): boolean =>
  text
    .replace(/\/\/.*|\/\*[^]*?\*\//g, '')
    .trimStart()
    .startsWith('{');

function load(script: string): Promise<object> {
  if (!script.endsWith('ts')) return importAnew(script);
  // Node 20 reads no TypeScript, and later ones only some.
  const { createJiti } = createRequire(import.meta.url)('jiti') as typeof Jiti;
  return createJiti(script, { fsCache: false, moduleCache: false, interopDefault: true }).import<object>(script);
}

async function runScript(file: string, text: string, problems: Problem[]): Promise<unknown> {
  const isUtf8 = normalized(fs.readFileSync(file, 'utf8')) === text;
  // Node loads only UTF-8 with a lower-case ending. A copy beside the file finds the same imports.
  const ending = path.extname(file).toLowerCase();
  const script =
    isUtf8 && file.endsWith(ending) ? file : path.join(path.dirname(file), `.docweave-${process.pid}${ending}`);
  try {
    if (script !== file) fs.writeFileSync(script, text);
    const loaded = await load(script);
    const exported = 'default' in loaded ? loaded.default : { ...loaded };
    return (await (typeof exported === 'function' ? exported() : exported)) ?? null;
  } catch (error) {
    const message = `Cannot load the configuration: ${(error as Error).message}`;
    const hint = 'It must export an object: `export default` in .mjs and .ts, `module.exports =` in .cjs.';
    return void problems.push({ code: 'config-failed', severity: 'error', message, hint, file });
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
  if (!/\.[cm]?[jt]s$/i.test(file)) return readJson(file, encoding, problems);
  const text = readText(file, encoding, problems, 'settings');
  if (text === undefined) return undefined;
  return isBareObject(text) ? readJson(file, encoding, problems) : runScript(file, text, problems);
}
