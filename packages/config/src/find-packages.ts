import path from 'node:path';
import { scanFolder, statOf } from '@docweave/files';
import {
  type Manifest,
  type NamedEntry,
  type Package,
  expandGlob,
  findPackages,
  readManifest,
} from '@docweave/manifest';
import { type Config, type Problem, isObject, toList } from './config.js';

const isModule = (file: string): boolean => /\.[cm]?[jt]sx?$/i.test(file) && !/\.(test|spec)\.\w+$/.test(file);

/** A package's folder stands for itself, and any other for its index or else for all its modules. */
function entriesIn(folder: string): string[] {
  if (statOf(path.join(folder, 'package.json'))) return [folder];
  const files = scanFolder(folder, Infinity, () => false, []).files.filter(isModule);
  const index = files.find((file) => /^index\.\w+$/.test(path.relative(folder, file)));
  return index ? [index] : files;
}

function pathsFor(entry: string, cwd: string): string[] {
  const named = path.resolve(cwd, entry);
  if (statOf(named)) return statOf(named)?.isDirectory() ? entriesIn(named) : [named];
  const { files = [], folders = [] } = expandGlob(entry, cwd) ?? {};
  return [...files.filter(isModule), ...folders.filter((folder) => statOf(path.join(folder, 'package.json')))];
}

function namedEntries(written: NonNullable<Config['entryPoints']>, cwd: string, problems: Problem[]): NamedEntry[] {
  const pairs: [string | undefined, string][] = isObject(written)
    ? Object.entries(written)
    : toList(written).map((entry) => [undefined, entry]);
  return pairs.flatMap(([specifier, entry]) => {
    const files = pathsFor(entry, cwd);
    if (files.length === 0) {
      const hint = `Paths are relative to the working directory, ${cwd}.`;
      problems.push({
        code: 'missing-input',
        severity: 'error',
        message: `The entry point ${entry} does not exist.`,
        hint,
      });
    }
    return files.map((file) => ({ file, specifier: files.length === 1 ? specifier : undefined }));
  });
}

function listedPackage(
  folder: string,
  { entryPoints, readme }: NonNullable<Config['packages']>[string],
  problems: Problem[],
): Package[] {
  const manifest = readManifest(path.join(folder, 'package.json'), undefined, problems);
  const found = manifest
    ? findPackages(manifest, entryPoints && namedEntries(entryPoints, folder, problems), problems)
    : [];
  return found.map((each) =>
    readme === undefined ? each : { ...each, readme: readme ? path.resolve(folder, readme) : undefined },
  );
}

/** The packages to document, with the entry points that the configuration names or else with those that they declare. */
export function packagesOf(
  manifest: Manifest | undefined,
  { entryPoints, packages }: Config,
  cwd: string,
  problems: Problem[],
): Package[] {
  if (packages)
    return Object.entries(packages).flatMap(([folder, own]) => listedPackage(path.resolve(cwd, folder), own, problems));
  if (!manifest && !entryPoints) return [];
  const root = manifest ?? { path: path.join(cwd, 'package.json'), folder: cwd, fields: {} };
  return findPackages(root, entryPoints ? namedEntries(entryPoints, cwd, problems) : undefined, problems);
}
