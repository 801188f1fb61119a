import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { type Diagnostic, isFile, namesIn, readJson, readText, statOf } from '@docweave/files';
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
  return Array.isArray(patterns)
    ? patterns.map((pattern) =>
        String(pattern)
          .replaceAll('\\', '/')
          .replace(/^(!?)\.?\/+|\/$/g, '$1'),
      )
    : [];
}

const VISIBLE = /^(?!\.|node_modules$)/;

/** The folders below one, itself included, as paths from `root`. Links are followed, unless they lead back. */
function foldersBelow(root: string, folder: string, depth: number, above: readonly string[] = []): string[] {
  const full = path.join(root, folder);
  const real = statOf(full)?.isDirectory() ? fs.realpathSync(full) : undefined;
  if (!real || above.includes(real)) return [];
  const names = depth > 0 ? namesIn(full, VISIBLE) : [];
  return [
    folder || '.',
    ...names.flatMap((name) => foldersBelow(root, path.posix.join(folder, name), depth - 1, [...above, real])),
  ];
}

const realPathOf = (folder: string): string => (statOf(folder) ? fs.realpathSync(folder) : folder);

function manifestsIn(root: string, folders: readonly string[], diagnostics: Diagnostic[]): Manifest[] {
  // A package that a link also leads to counts once.
  const byRealPath = new Map(folders.toReversed().map((folder) => [realPathOf(path.join(root, folder)), folder]));
  const firsts = new Set(byRealPath.values());
  return [...new Set(folders)]
    .filter((folder) => firsts.has(folder))
    .flatMap((folder) => manifestIn(path.join(root, folder)) ?? [])
    .flatMap((file) => readManifest(file, undefined, diagnostics) ?? []);
}

/** The packages in the folders that some globs match. One that starts with `!` leaves folders out. */
function manifestsMatching(root: string, patterns: readonly string[], diagnostics: Diagnostic[]): Manifest[] {
  const micromatch = require('micromatch') as typeof Micromatch;
  // As for npm, a later pattern brings back what an earlier one has left out.
  const isBroughtBack = (folder: string, from: number): boolean => patterns.slice(from + 1).includes(folder);
  const isLeftOut = (folder: string): boolean =>
    patterns.some(
      (each, i) => each.startsWith('!') && micromatch.isMatch(folder, each.slice(1)) && !isBroughtBack(folder, i),
    );
  const folders = patterns
    .filter((pattern) => !pattern.startsWith('!'))
    .flatMap((pattern) => {
      const { base, glob } = micromatch.scan(pattern);
      const depth = glob.includes('**') ? Infinity : glob ? glob.split('/').length : 0;
      return foldersBelow(root, base, depth).filter(
        (folder) => micromatch.isMatch(folder, pattern) && !isLeftOut(folder),
      );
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

const isYarnBerry = ({ fields, folder }: Manifest): boolean =>
  /^yarn@(?!1\.)/.test(String(fields.packageManager)) || isFile(path.join(folder, '.yarnrc.yml'));

/** From version 2, Yarn follows the `workspaces` of each member too. */
function withNested(members: readonly Manifest[], root: Manifest, diagnostics: Diagnostic[]): Manifest[] {
  const byFolder = new Map(members.map((member) => [member.folder, member]));
  for (const member of byFolder.values())
    for (const inner of member.folder === root.folder
      ? []
      : manifestsMatching(member.folder, patternsOf(member, diagnostics), diagnostics))
      if (!byFolder.has(inner.folder)) byFolder.set(inner.folder, inner);
  return [...byFolder.values()];
}

/** The packages of the workspace whose root is a package.json. None if it is no such root. */
export function membersOf(root: Manifest, diagnostics: Diagnostic[]): Manifest[] {
  const patterns = patternsOf(root, diagnostics);
  const members = patterns.length ? manifestsMatching(root.folder, patterns, diagnostics) : undefined;
  if (members) return isYarnBerry(root) ? withNested(members, root, diagnostics) : members;
  return manifestsIn(root.folder, [...angularLibrariesIn(root.folder), ...nxProjectsIn(root.folder)], diagnostics);
}
