// What a package.json promises to users, besides what its entry points export.
import path from 'node:path';
import { isDeclarationFile } from '@docweave/files';
import { keyFor, select } from './conditions.js';
import { isTypeScript } from './endings.js';
import { isRecord } from './manifest.js';
import type { Package } from './packages.js';
import { exportsTableOf } from './entries/subpaths.js';

/** How a package may be used. */
export interface Contract {
  /** For each specifier, which of `import`, `require` and `types` it offers. */
  subpaths: Record<string, string[]>;
  /** The range of `engines.node`. */
  node?: string;
  /** The peer dependencies that are not optional. */
  peers: string[];
}

/** Reads the contract of a package. */
export function contractOf(described: Package): Contract {
  const { name, fields, entryPoints } = described;
  const table = exportsTableOf(described);
  const isCommonJs = (target: unknown): boolean =>
    typeof target === 'string' &&
    (/^\.c[jt]s$/.test(path.extname(target)) || (fields.type !== 'module' && !/\.m[jt]s$/.test(target)));
  const subpaths = entryPoints.map(({ specifier, file }) => {
    const key =
      table && specifier.startsWith(name) ? keyFor(`.${specifier.slice(name.length)}`, Object.keys(table)) : undefined;
    const value = table ? key && table[key] : specifier === name ? (fields.main ?? 'index.js') : undefined;
    // A target for `require` alone may lie in a folder with a `type` of its own.
    const [required, imported] = ['require', 'import'].map((condition) => select(value ?? null, ['node', condition]));
    const offers = {
      import: imported,
      require: required && (required !== imported || isCommonJs(required)),
      types:
        isDeclarationFile(file) ||
        isTypeScript(file) ||
        JSON.stringify([value, fields.types, fields.typings]).includes('.d.'),
    };
    return [
      specifier,
      Object.entries(offers).flatMap(([condition, isOffered]) => (isOffered ? condition : [])),
    ] as const;
  });
  const { engines, peerDependencies, peerDependenciesMeta: meta } = fields;
  const isOptional = (peer: string): boolean => isRecord(meta) && isRecord(meta[peer]) && meta[peer].optional === true;
  return {
    subpaths: Object.fromEntries(subpaths),
    ...(isRecord(engines) && typeof engines.node === 'string' && { node: engines.node }),
    peers: Object.keys(isRecord(peerDependencies) ? peerDependencies : {}).filter((peer) => !isOptional(peer)),
  };
}
