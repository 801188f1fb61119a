import { CONTAINER_KINDS, type Doclet } from '../doclet.js';
import { ANONYMOUS } from '../namepath.js';
import type { Parent } from './parents.js';

/** A function's variables are its own business, but a type or class documented inside it is not. */
function isLocal({ scope, kind, meta }: Doclet, parent: Parent | undefined): boolean {
  const isVariable = scope === 'inner' && meta?.range !== undefined && !CONTAINER_KINDS.has(kind) && kind !== 'typedef';
  return isVariable && !CONTAINER_KINDS.has(parent?.known?.kind ?? 'module');
}

/** A symbol with a page of its own does not need its parent's. */
function standsAlone({ kind, memberof = '' }: Doclet, parent: Parent | undefined): boolean {
  return CONTAINER_KINDS.has(kind) && !memberof.includes(ANONYMOUS) && !parent?.known?.unexported;
}

/** Tells which symbols have a place on some page, given their parents. */
export class Places {
  readonly #verdicts = new Map<Parent, boolean>();

  constructor(readonly parents: ReadonlyMap<string, Parent>) {}

  has(doclet: Doclet): boolean {
    if (!doclet.memberof) return true;
    const parent = this.parents.get(doclet.memberof);
    if (!parent || isLocal(doclet, parent)) return false;
    if (!this.#verdicts.has(parent)) {
      // A symbol may be its own parent.
      this.#verdicts.set(parent, true);
      const shown = parent.isChosen || parent.standIn ? (parent.known ?? parent.standIn) : undefined;
      this.#verdicts.set(parent, shown !== undefined && this.has(shown));
    }
    return this.#verdicts.get(parent) === true || standsAlone(doclet, parent);
  }

  /** The stand-ins that the symbols asked about so far need. */
  standIns(): Doclet[] {
    return [...this.#verdicts].flatMap(([{ standIn }, holds]) => (holds && standIn ? [standIn] : []));
  }
}
