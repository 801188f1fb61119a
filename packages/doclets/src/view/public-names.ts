import type { FileIndex } from '../doclet-index.js';
import { CONTAINER_KINDS, type Doclet } from '../doclet.js';
import { nameOf } from '../former-names.js';

/** Where a symbol goes in the package view. */
export type Home = Pick<Doclet, 'longname' | 'name' | 'memberof' | 'scope'>;

/** Gives symbols, with all that is below them, the names that users know them by. */
export class PublicNames {
  /** Each moved doclet's copy, by its original. */
  readonly copies = new Map<Doclet, Doclet>();
  /** Public longnames, by the longnames that files give. */
  readonly longnames = new Map<string, string>();
  /** The members that only pass another symbol on, each with its place. */
  readonly aliases: { alias: Doclet; home: Home }[] = [];
  readonly #exported: ReadonlySet<string>;

  /** @param shown - The symbols to show, under the names that files give. */
  constructor(readonly shown: FileIndex) {
    this.#exported = new Set(shown.graph.modules.flatMap((file) => [...file.exports.values()]));
  }

  /** The doclets of a symbol. Its module may share its longname, and so may the copy that a barrel has of another. */
  docletsOf(longname: string): Doclet[] {
    return this.shown.all(longname).filter(({ kind, reexports }) => kind !== 'module' && !reexports);
  }

  /** Whether a member is one of its owner's, rather than a symbol that has a home of its own. */
  #follows(member: Doclet, owner: string): boolean {
    if (member.inherited || member.mixed) return true;
    if (member.importHint || member.supports) return false;
    // A default export shares its longname with its module, and so its members with the module's.
    const file = this.shown.graph.module(owner);
    if (!file) return true;
    const isPassedOn = member.reexports !== undefined && this.shown.graph.exportsOf(file).has(member.name);
    return !(member.scope === 'inner' || isPassedOn || this.#exported.has(member.longname));
  }

  #copy(doclet: Doclet, home: Home, hadAddress: boolean): void {
    const copy: Doclet = Object.assign({}, doclet, home);
    if (copy.localName !== undefined) delete copy.localName;
    if (hadAddress && doclet.longname !== home.longname)
      copy.formerNames = [...(doclet.formerNames ?? []), nameOf(doclet)];
    this.copies.set(doclet, copy);
  }

  #moveMembers(owner: string, moved: string, hadAddress: boolean): void {
    const owners = new Map<string, string>();
    for (const member of this.shown.members(owner)) {
      if (this.copies.has(member) || member.kind === 'module' || !this.#follows(member, owner)) continue;
      const { longname: old, name, scope } = member;
      const home = {
        longname: old.startsWith(owner) ? moved + old.slice(owner.length) : old,
        name,
        scope,
        memberof: moved,
      };
      if (member.reexports) this.aliases.push({ alias: member, home });
      else {
        // A member's anchor follows its owner's page by itself.
        this.#copy(member, home, hadAddress && CONTAINER_KINDS.has(member.kind));
        owners.set(old, home.longname);
      }
    }
    for (const [old, longname] of owners) {
      this.longnames.set(old, longname);
      this.#moveMembers(old, longname, hadAddress);
    }
  }

  /** Moves a symbol to its home. False where it is hidden or has one already. */
  move(longname: string, home: Home): boolean {
    const doclets = this.docletsOf(longname);
    if (doclets.length === 0 || this.longnames.has(longname)) return false;
    // The pages of what users cannot import were never promised.
    const hadAddress = home.scope !== 'inner';
    this.longnames.set(longname, home.longname);
    for (const doclet of doclets) this.#copy(doclet, home, hadAddress);
    this.#moveMembers(longname, home.longname, hadAddress);
    return true;
  }
}

/** What a symbol is called in the code. A default export has its module's longname for a name. */
export const nameInCode = (doclet: Doclet | undefined): string | undefined =>
  doclet && (doclet.localName ?? (doclet.name.startsWith('module:') ? undefined : doclet.name));
