import fs from 'node:fs';
import type { Api } from '@docweave/doclets';

const FORMAT_VERSION = 1;

/** An API, or the end of a sentence that says why there is none. */
type Reading = { api: Api } | { cause: string; isLater?: true };

const fieldsOf = (value: unknown): Record<string, unknown> => Object(value) as Record<string, unknown>;

function isSymbol(value: unknown): boolean {
  const { longname, name, url = '' } = fieldsOf(value);
  return [longname, name, url].every((field) => typeof field === 'string');
}

function isPackage(value: unknown): boolean {
  const { name, entryPoints } = fieldsOf(value);
  return typeof name === 'string' && Array.isArray(entryPoints);
}

/** Reads a site's `api.json`, which someone else may have written. */
export function readApi(file: string): Reading {
  let value: unknown;
  try {
    value = JSON.parse(fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));
  } catch (error) {
    if (error instanceof SyntaxError) return { cause: 'is damaged: it is not valid JSON' };
    return { cause: `cannot be read (${(error as NodeJS.ErrnoException).code})` };
  }
  const { formatVersion, packages, symbols } = fieldsOf(value);
  if (typeof formatVersion === 'number' && formatVersion > FORMAT_VERSION)
    return { cause: `has format ${formatVersion}, and this docweave reads format ${FORMAT_VERSION}`, isLater: true };
  if (formatVersion !== FORMAT_VERSION) return { cause: 'is not one that docweave wrote' };
  const isWhole =
    Array.isArray(packages) && packages.every(isPackage) && Array.isArray(symbols) && symbols.every(isSymbol);
  return isWhole ? { api: value as Api } : { cause: 'is damaged: its lists of packages and symbols are not whole' };
}
