import path from 'node:path';
import { isDeclarationFile, isFile } from '@docweave/files';

const SOURCE_ENDINGS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs'];
const DECLARATION_ENDINGS = ['.d.ts', '.d.mts', '.d.cts'];
const ENDING = /(\.d)?\.[cm]?[jt]sx?$/i;

export const isCode = (file: string): boolean => ENDING.test(file);
export const isTypeScript = (file: string): boolean => /\.[cm]?tsx?$/i.test(file) && !isDeclarationFile(file);
export const stemOf = (file: string): string => file.replace(ENDING, '');

function withEnding(target: string, endings: readonly string[]): string | undefined {
  // `pot.mjs` means `pot.mts` before `pot.ts`, and `pot` means it only if there is nothing else.
  const formatOf = (name: string): string | undefined => /\.([cm])[jt]s$/.exec(name)?.[1];
  const likely = endings.filter((each) => formatOf(each) === formatOf(target));
  for (const candidates of [likely, endings.filter((each) => !likely.includes(each))])
    for (const stem of new Set([stemOf(target), target, path.join(target, 'index')])) {
      const ending = candidates.find((each) => isFile(stem + each));
      if (ending) return stem + ending;
    }
  return undefined;
}

/** The source file that a path stands for: with an ending put on or exchanged, or the index of a folder. */
export function sourceAt(target: string): string | undefined {
  const isExact = isCode(target) && !isDeclarationFile(target) && isFile(target);
  const found = withEnding(target, SOURCE_ENDINGS);
  // TypeScript names a file by the JavaScript that it compiles to, which may lie beside it.
  return isExact && !(found && isTypeScript(found)) ? target : found;
}

/** The declaration file for a path. */
export function declarationsAt(target: string): string | undefined {
  return isDeclarationFile(target) && isFile(target) ? target : withEnding(target, DECLARATION_ENDINGS);
}
