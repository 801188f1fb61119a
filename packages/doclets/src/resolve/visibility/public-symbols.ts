import type { Doclet } from '../../doclet.js';
import type { ParsedFile } from '../../parsed-file.js';
import { exportedValues, isWholeModule } from '../../structure/exported-values.js';
import { isWithheld } from '../../withheld.js';
import { TypeReader } from '../../types/type-reader.js';
import { isHidden, isNamespaceLocal, revealOne } from './exports.js';
import { mentionsOf } from './mentions.js';
import type { Pass, PassState } from '../pass.js';

/** Finds all that users can import, and then all that its signatures mention. */
class Reach {
  readonly symbols = new Set<string>();
  readonly modules = new Set<string | undefined>();
  readonly #state: PassState;
  readonly #types = new TypeReader();
  readonly #exported: ReadonlySet<string>;
  readonly #valueModules = new Set<string>();
  /** The symbols whose mentions are still to be followed, each with the entry point that led to it. */
  readonly #pending: [Doclet, string][] = [];

  constructor(state: PassState) {
    this.#state = state;
    this.#exported = new Set(state.index.graph.modules.flatMap((file) => [...file.exports.values()]));
  }

  isModule(longname: string | undefined): boolean {
    return longname?.startsWith('module:') === true && this.#state.index.graph.module(longname) !== undefined;
  }

  addSymbol(start: string, entry: string): void {
    const { index } = this.#state;
    const queue = [start];
    for (const longname of queue) {
      if (this.symbols.has(longname)) continue;
      this.symbols.add(longname);
      revealOne(index, longname);
      const doclets = index.all(longname).filter(({ kind }) => kind !== 'module');
      for (const doclet of doclets.filter((each) => !each.undocumented && !isWithheld(each))) {
        delete doclet.unexported;
        this.#pending.push([doclet, entry]);
        if (!doclet.reexports) continue;
        // A namespace's export list may name a whole module.
        const file = isWholeModule(index, doclet.reexports) ? index.graph.module(doclet.reexports) : undefined;
        if (file) this.addExportsOf(file, entry);
        else queue.push(doclet.reexports);
      }
      for (const member of index.members(longname)) {
        // A default export shares its module's longname, but does not own the module's other symbols.
        const isNeighbour =
          this.isModule(longname) && (member.scope === 'inner' || this.#exported.has(member.longname));
        if (
          !isNeighbour &&
          !isNamespaceLocal(member, index) &&
          (!isHidden(member) || (!member.undocumented && !isWithheld(member)))
        )
          queue.push(member.longname);
      }
    }
  }

  addExportsOf(file: ParsedFile, entry: string): void {
    if (this.modules.has(file.module)) return;
    this.modules.add(file.module);
    for (const exported of this.#state.publicExports.of(file).values()) {
      if ('namespace' in exported) this.addExportsOf(exported.namespace, entry);
      else if ('longname' in exported) this.addSymbol(exported.longname, entry);
    }
  }

  /** Users get what a package adds to a dependency's types, though they import none of it. */
  addAdditions(block: string, entry: string): void {
    this.modules.add(block);
    for (const member of this.#state.index.members(block))
      if (!isHidden(member)) this.addSymbol(member.longname, entry);
  }

  /** `const Emitter = require('events')` declares a variable, but is no more a symbol than an `import` is. */
  #isImport(doclet: Doclet): boolean {
    const { scope, comment, name } = doclet;
    return scope === 'inner' && !comment && this.#state.index.graph.fileOf(doclet)?.imports.has(name) === true;
  }

  /** A mentioned module's exports become members of something, so their types are needed, though they get no page. */
  #followValuesOf(module: string, entry: string): void {
    if (this.#valueModules.has(module)) return;
    this.#valueModules.add(module);
    for (const [, value] of exportedValues(this.#state.index, module))
      if (!isWithheld(value)) this.#pending.push([value, entry]);
  }

  /** Adds the symbol that holds a mentioned one, unless it is public already. */
  support(mentioned: string, entry: string): void {
    const { index } = this.#state;
    if (isWholeModule(index, mentioned)) this.#followValuesOf(mentioned, entry);
    let longname = mentioned;
    for (let at = index.get(longname), depth = 0; at?.memberof && depth < 50 && !this.symbols.has(longname); depth++) {
      if (this.isModule(at.memberof) && at.scope !== 'instance') break;
      at = index.get((longname = at.memberof));
    }
    const doclets = index.all(longname).filter(({ kind }) => kind !== 'module');
    if (this.symbols.has(longname) || doclets.every((doclet) => this.#isImport(doclet))) return;
    this.addSymbol(longname, entry);
    if (longname.startsWith('module:')) for (const doclet of doclets) doclet.supports = entry;
  }

  followMentions(): void {
    for (const [doclet, entry] of this.#pending)
      for (const longname of mentionsOf(doclet, this.#state.index, this.#types)) this.support(longname, entry);
  }
}

/** An entry point's own file may document what has no code, such as an event. */
const isDeclaredByComment = ({ meta, undocumented, kind }: Doclet): boolean =>
  !meta?.range && !undocumented && kind !== 'file';

/** In the package view, marks all that is neither importable nor mentioned by what is. */
export const publicSymbols: Pass = (state) => {
  const { index, entries = [], publicExports, isPackageView } = state;
  if (!isPackageView) return;
  const reach = new Reach(state);
  const files = entries.map((entry) => ({ entry, file: publicExports.fileOf(entry) }));
  for (const { entry, file } of files) if (file) reach.addExportsOf(file, entry.specifier);
  for (const { entry, file } of files)
    for (const member of index.members(file?.module ?? '').filter(isDeclaredByComment))
      reach.support(member.longname, entry.specifier);
  for (const block of index.doclets.filter(({ addsToDependency }) => addsToDependency))
    reach.addAdditions(block.longname, entries[0]?.specifier ?? '');
  reach.followMentions();

  for (const doclet of index.doclets) {
    const { kind, longname, memberof, scope } = doclet;
    const isTopLevel = reach.isModule(longname) || (reach.isModule(memberof) && scope !== 'instance');
    if (kind === 'module' ? !reach.modules.has(longname) : isTopLevel && !reach.symbols.has(longname))
      doclet.unexported = true;
  }
};
