import fs from 'node:fs';
import path from 'node:path';

/** Whether a path is a folder or lies below it. */
export function isWithin(folder: string, file: string): boolean {
  const way = path.relative(folder, file);
  return way.split(path.sep, 1)[0] !== '..' && !path.isAbsolute(way);
}

const holds = (folder: string, ...names: string[]): boolean =>
  names.some((name) => fs.existsSync(path.join(folder, name)));
const isRepository = (folder: string): boolean => holds(folder, '.git', '.hg', '.jj', '.svn');
const isPackage = (folder: string): boolean => holds(folder, 'package.json');

function isWorkspace(folder: string): boolean {
  if (holds(folder, 'pnpm-workspace.yaml', 'lerna.json', 'rush.json', 'nx.json')) return true;
  try {
    return /"workspaces"\s*:/.test(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
  } catch {
    return false;
  }
}

/**
 * The folder whose media the files in `folder` may name: their repository, or else their workspace. Without either,
 * it is their package, the working directory if they are in it, or their own folder.
 */
export function boundaryOf(folder: string, cwd: string): string {
  const upwards = [folder];
  for (let at = folder; at !== path.dirname(at);) upwards.push((at = path.dirname(at)));
  const working = isWithin(cwd, folder) ? cwd : undefined;
  return (
    upwards.find(isRepository) ??
    upwards.find(isWorkspace) ??
    (working && isPackage(working) ? working : upwards.find(isPackage)) ??
    working ??
    folder
  );
}
