import path from 'node:path';
import { type Diagnostic, isFile, namesIn, readJson } from '@docweave/files';

/** A package.json, or a file that stands in for one, and where it lies. */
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

/** Deno and JSR describe a package as npm does. A workspace of Deno's or Rush's has no package.json at its root. */
const STAND_INS = ['deno.json', 'deno.jsonc', 'jsr.json', 'jsr.jsonc', 'rush.json'];

/** One that cannot be read counts, so that its reader says what is wrong with it. */
function describesPackages(file: string): boolean {
  if (!isFile(file)) return false;
  const fields = readManifest(file, undefined, [])?.fields;
  return !fields || Boolean(fields.exports ?? fields.workspace ?? fields.projects);
}

/** A project for Deno may have a package.json for its formatter and the like. */
function listsOnlyTools(file: string): boolean {
  const fields = readManifest(file, undefined, [])?.fields;
  return fields !== undefined && ['exports', 'main', 'module', 'types', 'workspaces'].every((key) => !fields[key]);
}

/** The path of a folder's package.json, or else of a file that says what the folder exports or which packages it holds. */
export function manifestIn(folder: string): string | undefined {
  const own = path.join(folder, 'package.json');
  const standIn = (): string | undefined => STAND_INS.map((name) => path.join(folder, name)).find(describesPackages);
  if (!isFile(own)) return standIn();
  const other = standIn();
  return other && listsOnlyTools(own) ? other : own;
}

export const isForDeno = (manifest: Manifest): boolean => /^(deno|jsr)\./.test(path.basename(manifest.path));

/** What users import a package by. One without a name goes by its folder's. */
export const nameOf = ({ fields, folder }: Manifest): string =>
  typeof fields.name === 'string' && fields.name ? fields.name : path.basename(folder);

const README = /^readme(\.(md|markdown))?$/i;

/** A folder's README, whatever its case. */
export function readmeOf(folder: string): string | undefined {
  const [name] = namesIn(folder, README);
  return name && path.join(folder, name);
}
