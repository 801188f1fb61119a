import fs from 'node:fs';
import path from 'node:path';
import { statOf } from '@docweave/files';
import { unlessGone } from './disk.js';

const RELATIVE_IMPORT = /\b(?:from|import|require)\s*(?:\(\s*)?['"](\.\.?\/[^'"\n]*)['"]/g;

/** The files that a path in an import may stand for. */
export const spellingsOf = (target: string): string[] => [
  ...['', '.js', '.mjs', '.cjs', '.ts', '.json'].map((ending) => target + ending),
  ...['index.js', 'index.ts'].map((name) => path.join(target, name)),
  target.replace(/\.([cm]?)js$/, '.$1ts'),
];

/** Some scripts, and whatever they import by a relative path. An import that is missing gives all its spellings. */
export function withLocalImports(scripts: readonly string[]): string[] {
  const found = new Set(scripts);
  for (const file of found) {
    if (!/\.[cm]?[jt]s$/i.test(file) || !statOf(file)?.isFile()) continue;
    const text = unlessGone(() => fs.readFileSync(file, 'utf8')) ?? '';
    for (const [, specifier = ''] of text.matchAll(RELATIVE_IMPORT)) {
      const spellings = spellingsOf(path.resolve(path.dirname(file), specifier));
      const present = spellings.find((each) => statOf(each)?.isFile());
      for (const each of present ? [present] : spellings) found.add(each);
    }
  }
  return [...found];
}
