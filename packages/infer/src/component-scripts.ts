// The checker reads no Vue or Svelte file. It is given their scripts, under names that an import of the file finds.
import type { ParsedFile } from '@docweave/doclets';
import { isComponentFile, isFile } from '@docweave/files';
import { splitComponentFile } from '@docweave/parser';

/** A file as the checker is to see it. Offsets are those of the original. */
export interface Script {
  path: string;
  text: string;
}

export function scriptOf({ path }: ParsedFile, text: string): Script {
  if (!isComponentFile(path)) return { path, text };
  const { code, ending } = splitComponentFile(text, path);
  // Svelte's modules are named so too.
  const free = isFile(path + ending) ? `${ending.replace(/x$/, '')}x` : ending;
  return { path: path + free, text: `${code}\nexport {};` };
}

/** The path of the file that a script may have been taken from. */
export const originOf = (script: string): string => script.replace(/(?<=\.(vue|svelte))\.[jt]sx?$/i, '');
