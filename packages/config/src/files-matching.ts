import path from 'node:path';
import { expandGlob } from '@docweave/manifest';

/** The files that a glob matches below a folder, by name. A plain path, or a glob that matches none, stands for itself. */
export function filesMatching(pattern: string, folder: string): string[] {
  const files = expandGlob(pattern, folder)?.files ?? [];
  return files.length ? files : [path.resolve(folder, pattern)];
}
