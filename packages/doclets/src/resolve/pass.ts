import type { Diagnostic } from '@docweave/files';
import type { Checked } from '../checked/checked.js';
import type { MissingTypes } from '../checked/missing-types.js';
import type { GrowingIndex } from '../doclet-index.js';
import { sourcePathOf } from '../source-path.js';
import type { Doclet } from '../doclet.js';
import { longnameOf } from '../naming.js';
import type { ParsedFile } from '../parsed-file.js';
import type { PublicEntry, PublicExports } from '../public-exports.js';
import type { TypeMover } from '../structure/type-mover.js';

/** What goes beyond the files themselves. */
export interface ResolveOptions {
  /** Show what modules export, commented or not. */
  modules?: boolean;
  /** The entry points, in the order in which they should be recommended. */
  entries?: readonly PublicEntry[];
  /** Mark all that users can neither import nor meet in a signature. */
  isPackageView?: boolean;
  /** A class has its parent's statics also where it is read as JSDoc reads it, which passes on none. */
  inheritsStatics?: boolean;
  /** The JavaScript behind the entry points that are declaration files. It lends them its comments. */
  implementations?: readonly ParsedFile[];
}

/** What the passes work on. They change doclets in place and add copies to the index. */
export interface PassState extends ResolveOptions {
  files: readonly ParsedFile[];
  index: GrowingIndex;
  publicExports: PublicExports;
  mover: TypeMover;
  /** What TypeScript's checker has said. Where it has, the syntax is not asked. */
  checked: Map<Doclet, Checked>;
  missingTypes: MissingTypes;
  /** The few doclets that name a parent, an interface or a mixin, or borrow. Most passes look at no others. */
  related: Doclet[];
  diagnostics: Diagnostic[];
  /** How many members have been passed from one symbol to another. */
  copies: number;
}

export type Pass = (state: PassState) => void;

export const isDocumented = (doclet: Doclet): boolean => !doclet.undocumented && !doclet.ignore;

/** Whether a doclet belongs in `related`. */
export const isRelated = (doclet: Doclet): boolean =>
  Boolean(doclet.augments ?? doclet.implements ?? doclet.mixes ?? doclet.borrowed);

/** A shallow copy under another parent. Nested values stay shared, so a pass replaces them rather than changing them. */
export function copyUnder(source: Doclet, memberof: string, changes: Partial<Doclet>): Doclet {
  const copy = Object.assign({}, source, { memberof }, changes);
  copy.longname = longnameOf(copy);
  if (copy.borrowed) delete copy.borrowed;
  if (copy.formerNames) delete copy.formerNames;
  return copy;
}

const MOST_COPIES = 500_000;

/** Counts members that are about to be passed to `heir`. A long chain of heirs would otherwise fill all memory. */
export function mayCopy(state: PassState, count: number, heir: Doclet): boolean {
  if (state.copies > MOST_COPIES) return false;
  state.copies += count;
  if (state.copies <= MOST_COPIES) return true;
  const message = `Over ${MOST_COPIES} members are inherited, mixed in or re-exported, so ${heir.longname} and later symbols get none.`;
  const hint = 'Document the project in parts, or leave out generated hierarchies with source.exclude.';
  state.diagnostics.push({ code: 'too-many-inherited', severity: 'error', message, hint, ...placeOf(heir) });
  return false;
}

/** Adds a copy, unless the same comment has already come there another way. */
export function addOnce(index: GrowingIndex, copy: Doclet): void {
  if (!index.all(copy.longname).some(({ meta, comment }) => meta === copy.meta && comment === copy.comment))
    index.add(copy);
}

/** A diagnostic's place, taken from a doclet. */
export function placeOf(doclet: Doclet): Pick<Diagnostic, 'file' | 'line' | 'column'> {
  return doclet.meta ? { file: sourcePathOf(doclet), line: doclet.meta.lineno, column: doclet.meta.columnno + 1 } : {};
}

/** The names in a doclet's `@mixes` tags, but for those that stand for one of some longnames. */
export function mixinsBeside(
  { index }: Pick<PassState, 'index'>,
  heir: Doclet,
  longnames: readonly string[],
): string[] {
  return (heir.mixes ?? []).filter((name) => !longnames.includes(index.resolve(name, heir) ?? name));
}
