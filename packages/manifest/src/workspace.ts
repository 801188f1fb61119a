import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { type Diagnostic, isFile, readJson, readText } from '@docweave/files';
import type * as Micromatch from 'micromatch';
import type * as Yaml from 'yaml';
import { angularLibrariesIn } from './angular.js';
import { type Manifest, isForDeno, isRecord, manifestIn, readManifest } from './manifest.js';

const require = createRequire(import.meta.url);

const DEEPEST_NX_PROJECT = 3;

function pnpmPatterns(file: string, diagnostics: Diagnostic[]): unknown {
  try {
    const settings: unknown = (require('yaml') as typeof Yaml).parse(readText(file, undefined, diagnostics) ?? '');
    return isRecord(settings) ? settings.packages : undefined;
  } catch (error) {
    const message = `This is not valid YAML: ${(error as Error).message.split('\n')[0]}`;
    return void diagnostics.push({
      code: 'invalid-yaml',
      severity: 'error',
      message,
      hint: 'pnpm needs it corrected too.',
      file,
    });
  }
}

/** The folders that a deno.json or rush.json lists. */
function listedIn(manifest: Manifest): unknown {
  const { workspace, projects } = manifest.fields;
  if (isForDeno(manifest)) return isRecord(workspace) ? workspace.members : workspace;
  if (path.basename(manifest.path) !== 'rush.json' || !Array.isArray(projects)) return undefined;
  return projects.filter(isRecord).map(({ projectFolder }) => projectFolder);
}

function patternsOf(root: Manifest, diagnostics: Diagnostic[]): string[] {
  const { folder, fields } = root;
  const [pnpm, lerna] = ['pnpm-workspace.yaml', 'lerna.json'].map((name) => path.join(folder, name)) as [
    string,
    string,
  ];
  const packagesIn = (value: unknown): unknown => (isRecord(value) ? value.packages : value);
  const patterns =
    listedIn(root) ??
    (isFile(pnpm) ? pnpmPatterns(pnpm, diagnostics) : undefined) ??
    packagesIn(fields.workspaces ?? (isFile(lerna) ? readJson(lerna, undefined, diagnostics) : undefined));
  return Array.isArray(patterns) ? patterns.map((pattern) => String(pattern).replace(/^(!?)\.\/|\/$/g, '$1')) : [];
}

/** The folders below one, itself included, as paths from `root`. */
function foldersBelow(root: string, folder: string, depth: number): string[] {
  if (!fs.existsSync(path.join(root, folder))) return [];
  const inner = depth > 0 ? fs.readdirSync(path.join(root, folder), { withFileTypes: true }) : [];
  const names = inner
    .filter((entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name))
    .map(({ name }) => name);
  return [
    folder || '.',
    ...names.sort().flatMap((name) => foldersBelow(root, path.posix.join(folder, name), depth - 1)),
  ];
}

function manifestsIn(root: string, folders: readonly string[], diagnostics: Diagnostic[]): Manifest[] {
  return [...new Set(folders)]
    .flatMap((folder) => manifestIn(path.join(root, folder)) ?? [])
    .flatMap((file) => readManifest(file, undefined, diagnostics) ?? []);
}

/** The packages in the folders that some globs match. One that starts with `!` leaves folders out. */
function manifestsMatching(root: string, patterns: readonly string[], diagnostics: Diagnostic[]): Manifest[] {
  const micromatch = require('micromatch') as typeof Micromatch;
  const ignore = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1));
  const folders = patterns
    .filter((pattern) => !pattern.startsWith('!'))
    .flatMap((pattern) => {
      const { base, glob } = micromatch.scan(pattern);
      const depth = glob.includes('**') ? Infinity : glob ? glob.split('/').length : 0;
      return foldersBelow(root, base, depth).filter((folder) => micromatch.isMatch(folder, pattern, { ignore }));
    });
  return manifestsIn(root, folders, diagnostics);
}

/** Nx needs no list: each folder with a project.json is a project. */
function nxProjectsIn(root: string): string[] {
  if (!isFile(path.join(root, 'nx.json'))) return [];
  return foldersBelow(root, '', DEEPEST_NX_PROJECT).filter(
    (folder) => !/^(\.|dist)($|\/)/.test(folder) && isFile(path.join(root, folder, 'project.json')),
  );
}

/** The packages of the workspace whose root is a package.json. None if it is no such root. */
export function membersOf(root: Manifest, diagnostics: Diagnostic[]): Manifest[] {
  const patterns = patternsOf(root, diagnostics);
  if (patterns.length) return manifestsMatching(root.folder, patterns, diagnostics);
  return manifestsIn(root.folder, [...angularLibrariesIn(root.folder), ...nxProjectsIn(root.folder)], diagnostics);
}
