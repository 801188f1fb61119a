// Module hooks that load sources as a bundler would: TypeScript, and imports without their endings.
import fs from 'node:fs';
import type { LoadHook, ResolveHook } from 'node:module';
import { fileURLToPath } from 'node:url';

const ENDINGS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.mjs', '/index.ts', '/index.js'];

/** A relative specifier with the ending that its file has. */
export function withEnding(specifier: string, parentUrl: string | undefined): string {
  if (!specifier.startsWith('.') || !parentUrl?.startsWith('file:')) return specifier;
  const stem = specifier.replace(/\.[cm]?jsx?$|\/$/, '');
  const isFile = (candidate: string): boolean => {
    const url = new URL(candidate, parentUrl);
    return fs.existsSync(url) && fs.statSync(url).isFile();
  };
  return [specifier, ...ENDINGS.map((ending) => stem + ending)].find(isFile) ?? specifier;
}

export const resolve: ResolveHook = (specifier, context, next) =>
  next(withEnding(specifier, context.parentURL), context);

export const load: LoadHook = async (url, context, next) => {
  if (!/^file:.*\.(?:[cm]?ts|tsx)$/.test(url)) return next(url, context);
  const file = fileURLToPath(url);
  const { stripTypes } = await import('./code/strip-types.js');
  const source = stripTypes(fs.readFileSync(file, 'utf8'), file);
  return { source, format: /^(?:import|export)\b/m.test(source) ? 'module' : 'commonjs', shortCircuit: true };
};
