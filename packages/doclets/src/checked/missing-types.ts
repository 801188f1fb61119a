import type { Doclet } from '../doclet.js';
import type { PassState } from '../resolve/pass.js';
import { intersected, ungrouped } from '../types/type-forms.js';
import type { TypeNode } from '../types/type-node.js';

/** Tells which types take members from a dependency whose types are not installed. */
export class MissingTypes {
  readonly #known = new Map<Doclet, boolean>();

  constructor(readonly state: Pick<PassState, 'index' | 'mover'>) {}

  #isNamed(name: string, user: Doclet): boolean {
    const { index } = this.state;
    const missing = index.graph.file(index.graph.fileOf(user)?.path ?? '')?.checked?.missingNames;
    if (missing?.includes(name.split('.')[0] ?? '')) return true;
    return index.all(index.resolve(name, user, true) ?? '').some((each) => this.affect(each));
  }

  /** Whether a type that `user` writes is affected. An alias is taken to pass on the members of its first argument. */
  affectType(written: TypeNode | undefined, user: Doclet): boolean {
    const type = written && ungrouped(written);
    if (!type) return false;
    if (type.form === 'atom') return type.token.kind === 'name' && this.#isNamed(type.token.text, user);
    if (type.form === 'union') return type.members.some((side) => this.affectType(side, user));
    if (type.form !== 'application') return intersected(type)?.some((side) => this.affectType(side, user)) ?? false;
    const { index } = this.state;
    const generic =
      type.base.form === 'atom' ? index.get(index.resolve(type.base.token.text, user, true) ?? '') : undefined;
    const passesOn = generic?.kind !== 'class' && generic?.kind !== 'interface';
    return this.affectType(type.base, user) || (passesOn && this.affectType(type.args[0], user));
  }

  /** Whether the members of a class, interface or alias are affected. */
  affect(doclet: Doclet): boolean {
    if (!this.#known.has(doclet)) {
      // Types may refer to each other.
      this.#known.set(doclet, false);
      const { types } = this.state.mover;
      const written = [
        ...(doclet.augments ?? []),
        ...(doclet.kind === 'typedef' && doclet.type ? [types.textOf(doclet.type)] : []),
      ];
      this.#known.set(
        doclet,
        written.some((text) => this.affectType(types.tree(text), doclet)),
      );
    }
    return this.#known.get(doclet) === true;
  }
}
