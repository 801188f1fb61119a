import fs from 'node:fs';
import path from 'node:path';

/** Where a path leads once its links are followed. The part of it that does not exist stays as it is. */
export function realPath(file: string): string {
  if (fs.existsSync(file)) return fs.realpathSync.native(file);
  const parent = path.dirname(file);
  return parent === file ? file : path.join(realPath(parent), path.basename(file));
}
