import fs from 'node:fs';
import path from 'node:path';
import type { Diagnostic } from './diagnostic.js';
import { LEDGER_NAME, generatedFilesIn } from './generated-files.js';
import { noteRead } from './read-record.js';

/** What a walk through a folder found. */
export interface Scan {
  files: string[];
  /** The folders that it looked into. */
  folders: string[];
  /** Whether it left folders unvisited because of the depth. */
  cutShort: boolean;
}

/**
 * Lists a folder's files in name order. Hidden entries, node_modules and whatever `skips` names are passed over.
 * @param withoutGenerated - Whether the files that docweave wrote are passed over too.
 */
export function scanFolder(
  root: string,
  depth: number,
  skips: (folder: string) => boolean,
  problems: Diagnostic[],
  withoutGenerated = false,
): Scan {
  const scan: Scan = { files: [], folders: [], cutShort: false };
  const generated = new Set<string>();
  const visited = new Set<string>();
  const passOver = (file: string, message: string): void => {
    problems.push({
      code: 'skipped-path',
      severity: 'warning',
      message,
      hint: 'Mend it, or list it in source.exclude.',
      file,
    });
  };

  const visit = (folder: string, levels: number): void => {
    let entries: fs.Dirent[];
    try {
      const real = fs.realpathSync.native(folder);
      if (visited.has(real))
        return passOver(folder, 'This leads to a folder that was already read, so it was passed over.');
      visited.add(real);
      entries = fs.readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      return passOver(
        folder,
        `Cannot read the folder (${(error as NodeJS.ErrnoException).code}), so it was passed over.`,
      );
    }
    scan.folders.push(folder);
    if (withoutGenerated && entries.some(({ name }) => name === LEDGER_NAME))
      for (const file of generatedFilesIn(folder)) generated.add(file);
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const file = path.join(folder, entry.name);
      if (entry.name.startsWith('.') || entry.name === 'node_modules' || generated.has(file)) continue;
      const target = entry.isSymbolicLink() ? statOf(file) : entry;
      if (target?.isFile()) scan.files.push(file);
      else if (skips(file)) continue;
      else if (!target) passOver(file, 'This link leads nowhere, so it was passed over.');
      else if (target.isDirectory() && levels > 1) visit(file, levels - 1);
      else if (target.isDirectory()) scan.cutShort = true;
    }
  };
  visit(root, depth);
  return scan;
}

/** The part of Node's `Stats` that is used. Spelled out, so that these types need no `@types/node`. */
export interface Stats {
  dev: number;
  ino: number;
  size: number;
  ctimeMs: number;
  mtimeMs: number;
  isFile(): boolean;
  isDirectory(): boolean;
  isSymbolicLink(): boolean;
}

/** What a path leads to; nothing where it is missing or a loop of links. */
export function statOf(file: string): Stats | undefined {
  noteRead(file);
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const isFile = (file: string): boolean => statOf(file)?.isFile() === true;

/** The names in a folder that match a pattern, in order. None where it cannot be read. */
export function namesIn(folder: string, pattern: RegExp): string[] {
  noteRead(folder, pattern);
  try {
    return fs
      .readdirSync(folder)
      .filter((name) => pattern.test(name))
      .sort();
  } catch {
    return [];
  }
}
