import fs from 'node:fs';
import path from 'node:path';
import { type Diagnostic, readJson } from '@docweave/files';

/** A package.json, and where it lies. */
export interface Manifest {
  path: string;
  folder: string;
  fields: Record<string, unknown>;
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Reads a package.json. Where it cannot, it says why in `diagnostics` and gives nothing. */
export function readManifest(
  file: string,
  encoding: string | undefined,
  diagnostics: Diagnostic[],
): Manifest | undefined {
  const fields = readJson(file, encoding, diagnostics);
  return isRecord(fields) ? { path: file, folder: path.dirname(file), fields } : undefined;
}

/** What users import a package by. One without a name goes by its folder's. */
export const nameOf = ({ fields, folder }: Manifest): string =>
  typeof fields.name === 'string' && fields.name ? fields.name : path.basename(folder);

/** A folder's README, whatever its case. */
export function readmeOf(folder: string): string | undefined {
  const name = fs
    .readdirSync(folder)
    .sort()
    .find((each) => /^readme(\.(md|markdown))?$/i.test(each));
  return name && path.join(folder, name);
}
