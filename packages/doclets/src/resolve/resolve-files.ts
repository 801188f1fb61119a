import type { Diagnostic } from '@docweave/files';
import { listedMembers } from '../checked/listed-members.js';
import { MissingTypes } from '../checked/missing-types.js';
import { GrowingIndex } from '../doclet-index.js';
import type { Doclet } from '../doclet.js';
import type { ParsedFile } from '../parsed-file.js';
import { PublicExports } from '../public-exports.js';
import { TypeMover } from '../structure/type-mover.js';
import { aliasMembers } from './types/alias-members.js';
import { aliasedMembers } from './aliases/aliased-members.js';
import { followAliases } from './aliases/aliases.js';
import { mergeAugmentations } from './aliases/augmentations.js';
import { borrows, unmetBorrows } from './relations/borrows.js';
import { constantTypes } from './types/constant-types.js';
import { declarations } from './visibility/declarations.js';
import { entryPoints } from './visibility/entry-points.js';
import { exportedSymbols } from './visibility/exports.js';
import { formerNames } from './former-names.js';
import { hiddenSymbols } from './visibility/hidden.js';
import { implementations } from './relations/implements.js';
import { inheritDoc, lateInheritDoc } from './relations/inherit-doc.js';
import { inheritance } from './relations/inheritance.js';
import { mixes } from './relations/mixes.js';
import { mixinCalls } from './relations/mixin-calls.js';
import { nodeIds } from './node-ids.js';
import { parents } from './relations/parents.js';
import { type Pass, type PassState, type ResolveOptions, isRelated } from './pass.js';
import { publicSymbols } from './visibility/public-symbols.js';
import { reexports } from './visibility/reexports.js';
import { spreads } from './relations/spreads.js';
import { typedefCycles } from './types/typedef-cycles.js';

/** The passes over the index, phase by phase. */
const PHASES: Readonly<Record<string, readonly Pass[]>> = {
  // Needs final longnames, which `settleNames` has given.
  exports: [nodeIds, hiddenSymbols, aliasedMembers, declarations, exportedSymbols, entryPoints],
  // Needs to know what files export, since parents and types are named through imports.
  parents: [mixinCalls, spreads, parents, constantTypes],
  // Needs each symbol's parents and calls, since what those mention is public too.
  reach: [publicSymbols, typedefCycles],
  // Needs all that is public to count as documented, since only that is passed on. Interfaces, borrowing and
  // `{@inheritDoc}` both feed inheritance and draw on it, so they run on either side of it.
  copies: [
    inheritDoc,
    borrows,
    mixes,
    implementations,
    inheritance,
    implementations,
    borrows,
    unmetBorrows,
    lateInheritDoc,
  ],
  // Needs every member to be in its place.
  listings: [listedMembers, aliasMembers, reexports, formerNames],
};

/** The first phase. It changes longnames, so it works on the files, before there is an index. */
function settleNames(files: readonly ParsedFile[]): void {
  followAliases(files);
  mergeAugmentations(files);
}

const RELATIONS = { augments: inheritance, borrowed: borrows, implements: implementations, mixes } as const;

function stateOf(files: readonly ParsedFile[], doclets: readonly Doclet[], options: ResolveOptions): PassState {
  const index = new GrowingIndex(doclets, files);
  const related = index.doclets.filter(isRelated);
  const mover = new TypeMover(index);
  return {
    ...options,
    files,
    index,
    publicExports: new PublicExports(index.graph),
    mover,
    checked: new Map(files.flatMap(({ checked }) => [...(checked?.doclets ?? [])])),
    missingTypes: new MissingTypes({ index, mover }),
    related,
    copies: 0,
    diagnostics: files.flatMap(({ diagnostics }) => diagnostics),
  };
}

/** Does everything that needs more than one file. The files' doclets are changed in place. */
export function resolveFiles(
  files: readonly ParsedFile[],
  options: ResolveOptions = {},
): { doclets: Doclet[]; diagnostics: Diagnostic[] } {
  settleNames(files);
  const state = stateOf(
    files,
    files.flatMap(({ doclets }) => doclets),
    options,
  );
  for (const pass of Object.values(PHASES).flat()) {
    pass(state);
    state.index.forgetNames();
  }
  return { doclets: state.index.doclets, diagnostics: state.diagnostics };
}

/** Follows one relation ahead of the others, for a plugin that needs its result early. Gives the copies that it made. */
export function resolveRelation(
  doclets: Doclet[],
  relation: 'augments' | 'borrowed' | 'implements' | 'mixes',
): Doclet[] {
  const state = stateOf([], doclets, {});
  parents(state);
  RELATIONS[relation](state);
  return state.index.doclets.slice(doclets.length);
}
