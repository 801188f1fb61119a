import fs from 'node:fs';
import path from 'node:path';

/** The file in which a build lists what it wrote to a folder. */
export const LEDGER_NAME = '.docweave-files.json';

const valuesOf = (value: unknown): unknown[] => (isObject(value) ? Object.values(value) : []);

/** The files that the ledger in a folder lists. Format 1 groups them by template, and format 2 by build. */
export function generatedFilesIn(folder: string): string[] {
  let ledger: unknown;
  try {
    ledger = JSON.parse(fs.readFileSync(path.join(folder, LEDGER_NAME), 'utf8'));
  } catch {
    // With a damaged ledger too much is read, which loses nothing.
    return [];
  }
  if (!isObject(ledger)) return [];
  const lists = [...valuesOf(ledger.templates), ...valuesOf(ledger.builds).map((each) => isObject(each) && each.files)];
  return lists
    .flatMap((files) => (isObject(files) ? Object.keys(files) : []))
    .map((name) => path.join(folder, name))
    .filter((file) => file.startsWith(path.join(folder, path.sep)));
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}
