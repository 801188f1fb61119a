import path from 'node:path';
import { type Manifest, isRecord } from './manifest.js';

/** `jsr:@clay/pots@^1/lids` is `@clay/pots/lids`, which may be a package of the same workspace. */
const withoutRegistry = (specifier: string): string => specifier.replace(/^jsr:\/?(@[^/]+\/[^/@]+)(?:@[^/]*)?/, '$1');

/** What the `imports` of a deno.json make of a specifier: an absolute path, or a specifier as npm has them. */
export function throughImportMap(specifier: string, { fields: { imports }, folder }: Manifest): string {
  const table = isRecord(imports) ? imports : {};
  const [key] = Object.keys(table)
    .filter((each) => each === specifier || specifier.startsWith(each.replace(/\/?$/, '/')))
    .sort((a, b) => b.length - a.length);
  if (key === undefined) return withoutRegistry(specifier);
  const target = String(table[key]) + specifier.slice(key.length);
  return target.startsWith('.') ? path.resolve(folder, target) : withoutRegistry(target);
}
