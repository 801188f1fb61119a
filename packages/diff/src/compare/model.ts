import type { Api, ApiSymbol } from '@docweave/doclets';
import type { TypeText } from '../judge/type-text.js';

const TYPE_KINDS = new Set(['class', 'interface', 'typedef', 'mixin']);

/** Whether a symbol can be named in a type. */
export const isType = ({ kind, isEnum }: ApiSymbol): boolean => TYPE_KINDS.has(kind) || isEnum === true;
/** Whether a symbol exists when the code runs. */
export const isValue = ({ kind }: ApiSymbol): boolean => kind !== 'interface' && kind !== 'typedef';

function push(map: Map<string, ApiSymbol[]>, key: string, symbol: ApiSymbol): void {
  const list = map.get(key);
  if (list) list.push(symbol);
  else map.set(key, [symbol]);
}

/** One side of a comparison. */
export class Model {
  readonly #byLongname = new Map<string, ApiSymbol[]>();
  readonly #byParent = new Map<string, ApiSymbol[]>();
  readonly #inherited = new Map<string, ApiSymbol[]>();
  /** For each symbol that both sides have and that is compared by itself, a name that they share. */
  readonly shared = new Map<string, string>();
  /** The package of each entry point's module. */
  readonly entryPoints = new Map<string, string>();

  constructor(
    readonly api: Api,
    readonly side: 'old' | 'new',
    readonly read: (text: string) => TypeText | undefined,
  ) {
    for (const symbol of api.symbols) {
      // What the checker worked out from a parent is compared where it is declared.
      if (symbol.inherited) push(this.#inherited, symbol.memberof ?? '', symbol);
      if (symbol.access === 'private' || symbol.inherited) continue;
      push(this.#byLongname, symbol.longname, symbol);
      if (symbol.memberof && symbol.memberof !== symbol.longname) push(this.#byParent, symbol.memberof, symbol);
    }
    for (const { name, entryPoints } of api.packages)
      for (const entry of entryPoints) this.entryPoints.set(entry, name);
  }

  /** The members that a class or interface has from computed parents. */
  inherited(longname: string): readonly ApiSymbol[] {
    return this.#inherited.get(longname) ?? [];
  }

  /** Whether users can import a specifier, whether or not it has a page. */
  hasSubpath(specifier: string): boolean {
    return this.api.packages.some(({ contract }) => contract && specifier in contract.subpaths);
  }

  /** The members of a class, interface or object type. */
  instanceMembers(longname: string): ApiSymbol[] {
    return this.members(longname).filter(({ scope, kind }) => scope === 'instance' && kind !== 'event');
  }

  /** Whether other declarations may mention a symbol, as they rarely do a member. */
  isNameable(longname: string): boolean {
    return this.all(longname).some(
      ({ scope, kind, reexports }) => scope !== 'instance' && kind !== 'module' && !reexports,
    );
  }

  /** The names of the type parameters that a symbol's types can see. */
  typeParamsAround(symbol: ApiSymbol): string[] {
    const owners = symbol.scope === 'instance' ? this.all(symbol.memberof ?? '') : [];
    return [symbol, ...owners].flatMap(({ typeParams = [] }) => typeParams.map(({ name }) => name));
  }

  get longnames(): Iterable<string> {
    return this.#byLongname.keys();
  }

  all(longname: string): readonly ApiSymbol[] {
    return this.#byLongname.get(longname) ?? [];
  }

  members(longname: string): readonly ApiSymbol[] {
    return this.#byParent.get(longname) ?? [];
  }

  /** The longname of the symbol that a re-export leads to. */
  follow(longname: string): string {
    let current = longname;
    for (let steps = 0; steps < 20; steps++) {
      const all = this.all(current);
      const target = all.every(({ reexports }) => reexports) ? all[0]?.reexports : undefined;
      if (target === undefined || this.all(target).length === 0) break;
      current = target;
    }
    return current;
  }

  /** A symbol and those that it lies in, innermost first. */
  lineage(symbol: ApiSymbol | undefined): ApiSymbol[] {
    const found: ApiSymbol[] = [];
    for (let each = symbol; each && !found.includes(each); each = this.all(each.memberof ?? '')[0]) found.push(each);
    return found;
  }

  /** Whether a symbol stands by itself, rather than being a property of its owner. */
  isDeclaration(symbol: ApiSymbol): boolean {
    if (symbol.kind === 'event' || symbol.reexports || symbol.exportedFrom) return true;
    if (symbol.scope === 'instance') return false;
    if (isType(symbol) || symbol.scope === 'inner' || symbol.kind === 'namespace') return true;
    const owners = this.all(symbol.memberof ?? '');
    return owners.every(
      ({ kind, isEnum }) => !isEnum && (kind === 'module' || kind === 'namespace' || !isValue({ ...symbol, kind })),
    );
  }
}
