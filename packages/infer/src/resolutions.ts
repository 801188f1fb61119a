// The checker knows nothing of unbuilt packages, unlinked workspaces or import maps. It is told where the parser went.
import path from 'node:path';
import type { ParsedFile } from '@docweave/doclets';
import type { Resolution } from './protocol.js';

/** Where the specifiers of some files lead that are not relative paths. */
export function resolutionsOf(files: readonly ParsedFile[], scriptPathOf: (file: string) => string): Resolution[] {
  const found = new Map<string, Resolution>();
  for (const { path: from, resolved = [] } of files)
    for (const [specifier, file] of resolved) {
      const folder = path.dirname(from);
      if (!specifier.startsWith('.'))
        found.set(`${folder} ${specifier}`, { folder, specifier, file: scriptPathOf(file) });
    }
  return [...found.values()];
}
