import type { Diagnostic } from '../diagnostic.js';
import { GrowingIndex } from '../doclet-index.js';
import type { Doclet } from '../doclet.js';
import type { ParsedFile } from '../parsed-file.js';
import { borrows, unmetBorrows } from './borrows.js';
import { entryPoints } from './entry-points.js';
import { exportedSymbols } from './exports.js';
import { implementations } from './implements.js';
import { inheritance } from './inheritance.js';
import { mixes } from './mixes.js';
import { nodeIds } from './node-ids.js';
import { parents } from './parents.js';
import type { Pass, PassState, ResolveOptions } from './pass.js';
import { reexports } from './reexports.js';
import { typedefCycles } from './typedef-cycles.js';

/** Interfaces and borrowing both feed inheritance and draw on it, so they run on either side of it. */
const PASSES: readonly Pass[] = [
  nodeIds,
  exportedSymbols,
  entryPoints,
  parents,
  typedefCycles,
  borrows,
  mixes,
  implementations,
  inheritance,
  implementations,
  borrows,
  unmetBorrows,
  reexports,
];

/** Does everything that needs more than one file. The files' doclets are changed in place. */
export function resolveFiles(
  files: readonly ParsedFile[],
  options: ResolveOptions = {},
): { doclets: Doclet[]; diagnostics: Diagnostic[] } {
  const index = new GrowingIndex([], files);
  for (const file of files) for (const doclet of file.doclets) index.add(doclet);
  const related = index.doclets.filter(
    (doclet) => doclet.augments ?? doclet.implements ?? doclet.mixes ?? doclet.borrowed,
  );
  const state: PassState = {
    ...options,
    files,
    index,
    related,
    copies: 0,
    diagnostics: files.flatMap(({ diagnostics }) => diagnostics),
  };
  for (const pass of PASSES) pass(state);
  return { doclets: index.doclets, diagnostics: state.diagnostics };
}
