import { CONTAINER_KINDS, type Doclet } from '../doclet.js';
import { withoutTypeArguments } from '../namepath.js';
import {
  type Field,
  type Mapped,
  constructedBy,
  fieldsOf,
  indexedOf,
  intersected,
  keyofOperand,
  mappedOf,
  soleBranch,
  typeofOperand,
  ungrouped,
} from '../types/type-forms.js';
import type { TypeNode } from '../types/type-node.js';
import { type Edit, MARKS, UTILITIES } from './edits.js';
import { aliasedBy, typeNamed } from './named-types.js';
import { NO_ARGUMENTS, type TypeArguments, type TypeMover, ownParameters } from './type-mover.js';

/** A class, interface, alias or inline object type that a type takes members from. */
export interface Source {
  longname: string;
  /** Absent for a parent that only its members' comments name. For an inline type, the symbol that uses it. */
  owner?: Doclet;
  fields?: Field[];
  /** Further fields of an inline type, one for each key, as in `Record<'a' | 'b', V>`. */
  keyed?: Pick<Mapped, 'key' | 'keys' | 'value'>;
  /** It is `typeof` a module or namespace, whose members are the values that it exports. */
  isValue?: boolean;
  args: TypeArguments;
  /** Innermost first. */
  edits: readonly Edit[];
}

/** Aliases may double at each level, or grow without ever repeating. */
const MOST_STEPS = 500;
/** Each link of a chain would otherwise walk all of it. */
const LONGEST_CHAIN = 32;

/** Takes one type apart into the symbols that have its members. */
export class SourceFinder {
  readonly sources: Source[] = [];
  /** The symbols that are being taken apart. Meeting one again with no arguments would go in circles. */
  readonly #open: string[] = [];

  /** @param withAncestors - Also list what classes and interfaces extend, for use before they have inherited. */
  constructor(
    readonly mover: TypeMover,
    readonly withAncestors = false,
    readonly steps = { count: 0 },
  ) {}

  /** Adds what a symbol's `extends` clause names. */
  addParents(heir: Doclet, args = ownParameters(heir), edits: readonly Edit[] = []): this {
    for (const written of heir.augments ?? []) {
      const longname = withoutTypeArguments(written);
      const tree = longname === written ? undefined : this.mover.types.tree(`X${written.slice(longname.length)}`);
      const given = tree?.form === 'application' ? tree.args.map((arg) => this.mover.qualify(arg, heir, args)) : [];
      this.#addNamed(longname, given, heir, edits);
      if (heir.kind === 'class') this.#addConstructed(longname, given, edits);
    }
    return this;
  }

  /** A class may extend a constant, which is how declaration files give a computed parent such as a mixin's result. */
  #addConstructed(longname: string, given: readonly TypeNode[], edits: readonly Edit[]): void {
    const parent = typeNamed(this.mover, longname);
    const type = parent?.kind === 'constant' ? this.mover.treeOf(parent.type) : undefined;
    if (parent && type) this.#addInstances(this.mover.qualify(type, parent, NO_ARGUMENTS), parent, given, edits);
  }

  /** Adds what `new` makes of a qualified type, such as `Constructor<Lid> & typeof Pot`. */
  #addInstances(written: TypeNode, user: Doclet, given: readonly TypeNode[], edits: readonly Edit[]): void {
    if (++this.steps.count > MOST_STEPS) return;
    const type = ungrouped(written);
    const [instance, value] = [constructedBy(type), typeofOperand(type)?.means];
    if (instance) this.add(instance, user, edits);
    else if (value && typeNamed(this.mover, value)?.kind === 'class') this.#addNamed(value, given, user, edits);
    else if (value) this.#addConstructed(value, given, edits);
    else
      for (const side of intersected(type) ?? [aliasedBy(this.mover, type)])
        if (side) this.#addInstances(side, user, given, edits);
  }

  /** Adds a qualified type, which `user` has in its declaration. */
  add(written: TypeNode, user: Doclet, edits: readonly Edit[] = []): this {
    const type = ungrouped(written);
    const name = type.form === 'application' ? type.base : type;
    const [mapped, indexed, conditional, value] = [
      mappedOf(type),
      indexedOf(type),
      soleBranch(type),
      typeofOperand(type),
    ];
    if (name.form === 'atom') {
      const given = type.form === 'application' ? type.args : [];
      const { means, text } = name.token;
      if (means || (given.length && (UTILITIES.has(text) || text === 'Record')))
        this.#addNamed(means || text, given, user, edits);
    } else if (mapped) this.#addMapped(mapped, user, edits);
    else if (value) this.#addValue(value.means ?? '', edits);
    else if (indexed) this.#addMemberType(indexed.object, indexed.key, user, edits);
    else if (conditional)
      this.add(conditional.branch, user, conditional.isOptional ? [{ optional: true }, ...edits] : edits);
    else {
      for (const side of intersected(type) ?? []) this.add(side, user, edits);
      const fields = fieldsOf(type);
      if (fields.length) this.sources.push({ longname: user.longname, owner: user, fields, args: new Map(), edits });
    }
    return this;
  }

  #addMapped({ key, keys, value, marks, kept }: Mapped, user: Doclet, outer: readonly Edit[]): void {
    const edits = [...marks.flatMap((mark) => MARKS[mark] ?? []), ...outer];
    const object = keyofOperand(ungrouped(keys));
    if (kept) this.add(kept, user, [{ pick: keys }, ...edits]);
    else if (object) this.add(object, user, [{ pick: keys, retype: { key, value, object } }, ...edits]);
    else {
      const keyed = { key, keys, value };
      this.sources.push({ longname: user.longname, owner: user, fields: [], keyed, args: NO_ARGUMENTS, edits });
    }
  }

  #addValue(longname: string, edits: readonly Edit[]): void {
    const all = this.mover.index.all(longname);
    // Where a class or function has the same name, `typeof` means that.
    if (all.every(({ kind }) => kind === 'module' || kind === 'namespace') && all[0])
      this.sources.push({ longname, owner: all[0], isValue: true, args: NO_ARGUMENTS, edits });
  }

  /** Adds the type of one member, from the nearest symbol that declares it. */
  #addMemberType(object: TypeNode, key: string, user: Doclet, edits: readonly Edit[]): void {
    const { mover } = this;
    if (++this.steps.count > MOST_STEPS) return;
    for (const { longname, owner, fields, args } of new SourceFinder(mover, true, this.steps).add(object, user)
      .sources) {
      const field = fields?.find(({ name }) => name === key)?.type;
      if (field) return void this.add(field, user, edits);
      const member = fields
        ? undefined
        : (mover.index.get(`${longname}#${key}`) ?? owner?.properties?.find(({ name }) => name === key));
      const type = mover.treeOf(member?.type);
      if (owner && type) return void this.add(mover.qualify(type, owner, args), owner, edits);
    }
  }

  #addNamed(longname: string, given: readonly TypeNode[], user: Doclet, edits: readonly Edit[]): void {
    if (++this.steps.count > MOST_STEPS && (this.#open.length > 0 || edits.length > 0)) return;
    if (this.#open.length > LONGEST_CHAIN) return;
    const owner = typeNamed(this.mover, longname);
    // Many projects declare an `Omit` of their own, to the same effect.
    const utility = UTILITIES.get(owner?.kind === 'typedef' ? owner.name : owner ? '' : longname);
    if (utility && given[0]) return void this.add(given[0], user, [utility(given[1]), ...edits]);
    const [keys, value] = given;
    if (longname === 'Record' && !owner && keys && value)
      return this.#addMapped({ key: '', keys, value, marks: [] }, user, edits);
    if (given.length === 0 && this.#open.includes(longname)) return;

    const args = this.mover.argumentsFor(owner, given);
    const aliased = owner?.kind === 'typedef' ? this.mover.treeOf(owner.type) : undefined;
    // A union has only the members that all its sides share.
    if (aliased?.form === 'union' && !owner?.augments) return;
    this.sources.push({ longname, owner, args, edits });
    this.#open.push(longname);
    if (owner && aliased) this.add(this.mover.qualify(aliased, owner, args), owner, edits);
    for (const part of this.withAncestors ? this.mover.index.all(longname) : [])
      if (CONTAINER_KINDS.has(part.kind) || part.kind === 'typedef') this.addParents(part, args, edits);
    this.#open.pop();
  }
}
