// Frameworks and bundler plugins supply modules that no file is behind, such as `$app/paths` or `virtual:icons`.
import { isDeclarationFile, readText } from '@docweave/files';
import type { EntryPoint } from './entry-points.js';

/** A block whose name no package could have. Bundled declarations have blocks for their inner files too. */
const BLOCK = /^declare module ['"]([$~][^'"*\n]*|(?!node:)[\w-]+:[^'"*\n]+)['"]/gm;
/** In a file that is itself a module, a block only adds to what is declared elsewhere. */
const MODULE_SYNTAX = /^(import|export)\b/m;

/** The modules that the declaration files of some entry points declare beside themselves. */
export function virtualModulesIn(entryPoints: readonly EntryPoint[]): EntryPoint[] {
  const files = entryPoints.filter(({ file, isMatched }) => !isMatched && isDeclarationFile(file));
  const found = new Map<string, string>();
  for (const file of new Set(files.map((entry) => entry.file))) {
    const text = readText(file, undefined, []) ?? '';
    if (!MODULE_SYNTAX.test(text)) for (const [, specifier = ''] of text.matchAll(BLOCK)) found.set(specifier, file);
  }
  return Array.from(found, ([specifier, file]) => ({ specifier, file }));
}
