import fs from 'node:fs';
import path from 'node:path';
import { isInside } from '@docweave/files';
import { matches } from './digest.js';
import type { Ledger } from './ledger.js';
import { realPath } from './real-path.js';

/** Whether a name in a ledger, which anyone may have changed, is a plain file inside the destination. */
function isPlainFile(destination: string, name: string): boolean {
  const file = path.resolve(destination, name);
  return (
    isInside(file, destination) &&
    fs.existsSync(file) &&
    fs.lstatSync(file).isFile() &&
    realPath(file) === path.join(realPath(destination), name)
  );
}

function removeEmptyFolders(file: string, destination: string): void {
  for (let folder = path.dirname(file); folder !== destination; folder = path.dirname(folder)) {
    if (fs.readdirSync(folder).length > 0) return;
    fs.rmdirSync(folder);
  }
}

/**
 * Removes what a build wrote earlier and no longer makes, unless someone has changed it or another build makes it too.
 * @param current - The names of the files that it makes now.
 * @returns The paths of the removed files.
 */
export function removeStale(
  destination: string,
  ledger: Ledger,
  current: ReadonlySet<string>,
  isInput: (file: string) => boolean,
): string[] {
  const stale = [...ledger.files].filter(([name]) => !current.has(name));
  if (stale.length === 0 || current.size === 0) return [];
  // On a disk that ignores case, a stale name may lead to a current file.
  const inUse = new Set([...current].map((name) => realPath(path.join(destination, name))));
  return stale.flatMap(([name, digest]) => {
    ledger.files.delete(name);
    if (!isPlainFile(destination, name) || ledger.isListedByAnother(name)) return [];
    const file = path.join(destination, name);
    if (inUse.has(realPath(file)) || isInput(file) || !matches(fs.readFileSync(file), [digest])) return [];
    fs.rmSync(file);
    removeEmptyFolders(file, destination);
    return file;
  });
}
