import path from 'node:path';
import { foldersUp, isFile, isInside } from '@docweave/files';
import { isRecord, readManifest } from './manifest.js';

/** The `imports` of a deno.json or an import map, and the folder that its paths start from. */
export interface ImportMap {
  imports: Record<string, unknown>;
  folder: string;
}

/** `jsr:@clay/pots@^1/lids` is `@clay/pots/lids`, which may be a package of the same workspace. */
const withoutRegistry = (specifier: string): string =>
  specifier.replace(/^(?:jsr|npm):\/?((?:@[^/]+\/)?[^/@]+)(?:@[^/]*)?/, '$1');

function mapsIn(file: string, user: string): ImportMap[] {
  const { fields, folder = '' } = readManifest(file, undefined, []) ?? {};
  const { imports, scopes, importMap } = fields ?? {};
  if (typeof importMap === 'string' && !imports && !scopes) {
    const named = path.resolve(folder, importMap);
    return named !== file && /^deno\./.test(path.basename(file)) ? mapsIn(named, user) : [];
  }
  const scoped = Object.entries(isRecord(scopes) ? scopes : {})
    .filter(([scope]) => isInside(user, path.resolve(folder, scope)))
    .sort(([a], [b]) => b.length - a.length);
  return [...scoped.map(([, table]) => table), imports].filter(isRecord).map((table) => ({ imports: table, folder }));
}

/** The import maps that hold in a folder, the nearest first. A member of a workspace has the root's too. */
export function importMapsAt(folder: string): ImportMap[] {
  return foldersUp(folder).flatMap((above) => {
    const file = ['deno.json', 'deno.jsonc'].map((name) => path.join(above, name)).find(isFile);
    return file ? mapsIn(file, folder) : [];
  });
}

/** What import maps make of a specifier: an absolute path, or a specifier as npm has them. */
export function throughImportMaps(specifier: string, maps: readonly ImportMap[]): string {
  for (const { imports, folder } of maps) {
    const [key] = Object.keys(imports)
      .filter((each) => each === specifier || specifier.startsWith(each.replace(/\/?$/, '/')))
      .sort((a, b) => b.length - a.length);
    if (key === undefined) continue;
    const target = String(imports[key]) + specifier.slice(key.length);
    return target.startsWith('.') ? path.resolve(folder, target) : withoutRegistry(target);
  }
  return withoutRegistry(specifier);
}
