import { createRequire } from 'node:module';
import type * as Oxc from 'oxc-transform';

/** Compiles TypeScript to JavaScript. Throws a SyntaxError where it cannot. */
export function stripTypes(text: string, file: string): string {
  const { transformSync } = createRequire(import.meta.url)('oxc-transform') as typeof Oxc;
  const { code, errors } = transformSync(file, text, { target: 'es2023', decorator: { legacy: true } });
  if (!code && errors[0]) throw new SyntaxError(`${errors[0].message} (${file})`);
  return code;
}
