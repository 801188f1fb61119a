import fs from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

/**
 * Imports a module as it is now on disk, by either module system.
 * @param version - A module is loaded once for each. Default: the time of the file's last change.
 */
export function importAnew(file: string, version = fs.statSync(file).mtimeMs): Promise<object> {
  const require = createRequire(import.meta.url);
  Reflect.deleteProperty(require.cache, fs.realpathSync(file));
  const importModule = require('../import-module.cjs') as (url: string) => Promise<object>;
  return importModule(`${pathToFileURL(file).href}?${version}`);
}
