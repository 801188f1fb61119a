import type { Diagnostic } from '@docweave/files';
import { listedMembers } from '../checked/listed-members.js';
import { MissingTypes } from '../checked/missing-types.js';
import { GrowingIndex } from '../doclet-index.js';
import type { Doclet } from '../doclet.js';
import type { ParsedFile } from '../parsed-file.js';
import { PublicExports } from '../public-exports.js';
import { TypeMover } from '../structure/type-mover.js';
import { aliasMembers } from './alias-members.js';
import { aliasedMembers } from './aliased-members.js';
import { followAliases } from './aliases.js';
import { mergeAugmentations } from './augmentations.js';
import { borrows, unmetBorrows } from './borrows.js';
import { constantTypes } from './constant-types.js';
import { declarations } from './declarations.js';
import { entryPoints } from './entry-points.js';
import { exportedSymbols } from './exports.js';
import { formerNames } from './former-names.js';
import { hiddenSymbols } from './hidden.js';
import { implementations } from './implements.js';
import { inheritDoc, lateInheritDoc } from './inherit-doc.js';
import { inheritance } from './inheritance.js';
import { mixes } from './mixes.js';
import { mixinCalls } from './mixin-calls.js';
import { nodeIds } from './node-ids.js';
import { parents } from './parents.js';
import { type Pass, type PassState, type ResolveOptions, isRelated } from './pass.js';
import { publicSymbols } from './public-symbols.js';
import { reexports } from './reexports.js';
import { spreads } from './spreads.js';
import { typedefCycles } from './typedef-cycles.js';

/** Interfaces and borrowing both feed inheritance and draw on it, so they run on either side of it. */
const PASSES: readonly Pass[] = [
  nodeIds,
  hiddenSymbols,
  aliasedMembers,
  declarations,
  exportedSymbols,
  entryPoints,
  mixinCalls,
  spreads,
  parents,
  constantTypes,
  publicSymbols,
  typedefCycles,
  inheritDoc,
  borrows,
  mixes,
  implementations,
  inheritance,
  implementations,
  borrows,
  unmetBorrows,
  lateInheritDoc,
  listedMembers,
  aliasMembers,
  reexports,
  formerNames,
];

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
  followAliases(files);
  mergeAugmentations(files);
  const state = stateOf(
    files,
    files.flatMap(({ doclets }) => doclets),
    options,
  );
  for (const pass of PASSES) {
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
