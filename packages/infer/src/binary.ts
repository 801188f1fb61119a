import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

/** The package that holds the compiler for this machine. Unlike `typescript`, it adds no `tsc` to a project. */
export const COMPILER_PACKAGE = `@typescript/typescript-${process.platform}-${process.arch}`;

/** The path of TypeScript's native compiler, where it is installed. */
export function findCompiler(): string | undefined {
  try {
    const folder = path.dirname(createRequire(import.meta.url).resolve(`${COMPILER_PACKAGE}/package.json`));
    const binary = path.join(folder, 'lib', process.platform === 'win32' ? 'tsc.exe' : 'tsc');
    return fs.existsSync(binary) ? binary : undefined;
  } catch {
    return undefined;
  }
}
