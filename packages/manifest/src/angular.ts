// Angular's packager writes `exports` only into the package.json that it builds. The sources have its own files instead.
import path from 'node:path';
import { isFile, readJson, scanFolder, slashed } from '@docweave/files';
import { sourceAt } from './endings.js';
import { isRecord } from './manifest.js';

const PACKAGER_FILE = 'ng-package.json';
const DEEPEST_ENTRY_POINT = 4;

function settingsIn(folder: string, name: string): Record<string, unknown> | undefined {
  const file = path.join(folder, name);
  const settings = isFile(file) ? readJson(file, undefined, []) : undefined;
  return isRecord(settings) ? settings : undefined;
}

/** The source of the entry point that a folder is. */
export function angularEntryIn(folder: string): string | undefined {
  const settings = settingsIn(folder, PACKAGER_FILE);
  const { entryFile = 'src/public_api.ts' } = isRecord(settings?.lib) ? settings.lib : {};
  return settings && sourceAt(path.resolve(folder, String(entryFile)));
}

/** The keys of a library's further entry points, such as `./testing`. */
export function angularSubpathsIn(folder: string): string[] {
  if (!isFile(path.join(folder, PACKAGER_FILE))) return [];
  return scanFolder(folder, DEEPEST_ENTRY_POINT, () => false, [])
    .files.filter((file) => path.basename(file) === PACKAGER_FILE && path.dirname(file) !== folder)
    .map((file) => `./${slashed(path.relative(folder, path.dirname(file)))}`);
}

/** The folders of the libraries in a workspace of Angular's command line. */
export function angularLibrariesIn(folder: string): string[] {
  const projects = Object.values(Object(settingsIn(folder, 'angular.json')?.projects) as object) as unknown[];
  return projects.flatMap((each) =>
    isRecord(each) && each.projectType === 'library' && each.root ? String(each.root) : [],
  );
}
