import fs from 'node:fs';
import path from 'node:path';
import { type Diagnostic, isFile, isInside, readText } from '@docweave/files';
import { boundaryOf } from '@docweave/template-engine';
import type { Settings } from '../settings.js';

/** Where a path was written. */
export interface Origin {
  file: string;
  line?: number;
}

/** Where secrets are kept. */
const HIDDEN = /(^|[\\/])(\.git[\\/]|\.[^\\/]*$)/;

/** Reads a file that a comment or guide names. As with media, it must lie in the same repository or workspace. */
export function readNamedFile(
  written: string,
  origin: Origin,
  { cwd, config }: Settings,
  diagnostics: Diagnostic[],
): { path: string; text: string } | undefined {
  const refuse = (code: string, cause: string, hint: string): undefined =>
    void diagnostics.push({
      code,
      severity: 'warning',
      message: `${written} is left out, since ${cause}.`,
      hint,
      ...origin,
    });
  const folder = path.dirname(origin.file);
  const file = path.resolve(folder, written);
  // On Windows, merely looking for a file under another root may call a server.
  if (path.parse(file).root !== path.parse(folder).root || !isFile(file))
    return refuse('missing-include', 'it does not exist', 'Paths are relative to this file.');
  const [real, boundary] = [fs.realpathSync(file), boundaryOf(fs.realpathSync(folder), fs.realpathSync(cwd))];
  if (!config.templates.copyOutsideMedia) {
    const hint = 'Move it, or set templates.copyOutsideMedia.';
    if (!isInside(real, boundary)) return refuse('outside-include', `it lies outside ${boundary}`, hint);
    if (HIDDEN.test(path.relative(boundary, real))) return refuse('outside-include', 'it is a hidden file', hint);
  }
  const text = readText(file, config.opts.encoding, diagnostics);
  return text === undefined ? undefined : { path: file, text };
}
