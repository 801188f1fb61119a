// A bundler's configuration is code, and none of a project's code is run. Its entry files are mostly plain strings.
import path from 'node:path';
import { namesIn, readText } from '@docweave/files';
import { sourceAt } from '../endings.js';

const CONFIGURATION = /^(rollup|rolldown|tsup|tsdown|vite|build|webpack)\.config\.[cm]?[jt]s$/;
/** `key: 'file'`, also with the file in a list of one, or in a call such as `resolve(__dirname, 'file')`. */
const KEYED_FILE = /['"]?([\w/.-]+)['"]?\s*:\s*(?:[\w.]+\((?:[\w.]+,\s*)?)?(\[\s*)?['"]([^'"\n]+)['"](,?\s*\])?/g;

/** A source file that a bundler is given, and the key that it stands under. */
export interface Bundled {
  key: string;
  file: string;
}

/** What the bundlers of a package are given. */
export function bundledIn(folder: string): Bundled[] {
  const texts = namesIn(folder, CONFIGURATION).map((name) => readText(path.join(folder, name), undefined, []) ?? '');
  return Array.from(texts.join('\n').matchAll(KEYED_FILE)).flatMap(([, key = '', open, written = '', close]) => {
    const file = /\.[cm]?[jt]sx?$/.test(written) && !open === !close && sourceAt(path.resolve(folder, written));
    return file ? { key, file } : [];
  });
}

/** The source that a bundler is given under a name. For the main entry point, also the bundler's only entry. */
export function bundledAs(name: string, given: readonly Bundled[], isMain: boolean): string | undefined {
  const [only, second] = new Set(given.filter(({ key }) => /^(entry|input)$/.test(key)).map(({ file }) => file));
  return given.find(({ key }) => key === name)?.file ?? (isMain && !second ? only : undefined);
}
