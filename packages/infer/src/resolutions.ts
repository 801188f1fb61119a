// The checker knows nothing of unbuilt packages, unlinked workspaces or import maps. It is told where the parser went.
import path from 'node:path';
import type { ParsedFile } from '@docweave/doclets';
import { isComponentFile } from '@docweave/files';
import type { Resolution } from './protocol.js';

/** Where the specifiers of some files lead that are not relative paths. */
export function resolutionsOf(files: readonly ParsedFile[]): Resolution[] {
  const found = new Map<string, Resolution>();
  for (const { path: from, resolved = [] } of files)
    for (const [specifier, file] of resolved) {
      const folder = path.dirname(from);
      if (!specifier.startsWith('.') && !isComponentFile(file))
        found.set(`${folder} ${specifier}`, { folder, specifier, file });
    }
  return [...found.values()];
}
