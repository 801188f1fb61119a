// A bundler's configuration is code, and none of a project's code is run. Its entry files are mostly plain strings.
import fs from 'node:fs';
import path from 'node:path';
import { readText } from '@docweave/files';
import { sourceAt } from './endings.js';

const CONFIGURATION = /^(rollup|rolldown|tsup|tsdown|vite|build|webpack)\.config\.[cm]?[jt]s$/;
/** `key: 'file'`, also with the file in a list of one, or in a call such as `resolve(__dirname, 'file')`. */
const KEYED_FILE = /['"]?([\w/.-]+)['"]?\s*:\s*(?:[\w.]+\((?:[\w.]+,\s*)?)?(\[\s*)?['"]([^'"\n]+)['"](,?\s*\])?/g;

/** The source files that a package's bundlers are given, each with the key that it stands under. */
function bundledIn(folder: string): { key: string; file: string }[] {
  const texts = fs
    .readdirSync(folder)
    .filter((name) => CONFIGURATION.test(name))
    .map((name) => readText(path.join(folder, name), undefined, []) ?? '');
  return Array.from(texts.join('\n').matchAll(KEYED_FILE)).flatMap(([, key = '', open, written = '', close]) => {
    const file = /\.[cm]?[jt]sx?$/.test(written) && !open === !close && sourceAt(path.resolve(folder, written));
    return file ? { key, file } : [];
  });
}

/** The source that a bundler is given under a name. For the main entry point, also the bundler's only entry. */
export function bundledAs(name: string, folder: string, isMain: boolean): string | undefined {
  const given = bundledIn(folder);
  const [only, second] = new Set(given.filter(({ key }) => /^(entry|input)$/.test(key)).map(({ file }) => file));
  return given.find(({ key }) => key === name)?.file ?? (isMain && !second ? only : undefined);
}
