import type { Api, ApiSymbol } from '@docweave/doclets';
import { parseSyntax } from '@docweave/parser';
import type { TSType } from '@oxc-project/types';
import type { Type } from './type.js';

const TYPE_KINDS = new Set(['class', 'interface', 'typedef', 'mixin']);

/** Whether a symbol can be named in a type. */
export const isType = ({ kind, isEnum }: ApiSymbol): boolean => TYPE_KINDS.has(kind) || isEnum === true;
/** Whether a symbol exists when the code runs. */
export const isValue = ({ kind }: ApiSymbol): boolean => kind !== 'interface' && kind !== 'typedef';

/** Parses the text of types, each distinct one once. */
export class TypeParser {
  readonly #trees = new Map<string, TSType | undefined>();

  parse(text: string): TSType | undefined {
    if (!this.#trees.has(text)) {
      // As a result, since only there may a type be a predicate.
      const parsed = parseSyntax(`type T = () => ${text}`, 'type.ts', 'module');
      const [alias, extra] = 'program' in parsed ? parsed.program.body : [];
      const call = alias?.type === 'TSTypeAliasDeclaration' && !extra ? alias.typeAnnotation : undefined;
      this.#trees.set(text, call?.type === 'TSFunctionType' ? call.returnType.typeAnnotation : undefined);
    }
    return this.#trees.get(text);
  }
}

function push(map: Map<string, ApiSymbol[]>, key: string, symbol: ApiSymbol): void {
  const list = map.get(key);
  if (list) list.push(symbol);
  else map.set(key, [symbol]);
}

/** One side of a comparison. */
export class Model {
  readonly #byLongname = new Map<string, ApiSymbol[]>();
  readonly #byParent = new Map<string, ApiSymbol[]>();
  /** For each symbol that both sides have and that is compared by itself, a name that they share. */
  readonly shared = new Map<string, string>();
  /** What references stand for, by their keys. */
  readonly meanings = new Map<string, Type | undefined>();
  /** The package of each entry point's module. */
  readonly entryPoints = new Map<string, string>();

  constructor(
    readonly api: Api,
    readonly side: 'old' | 'new',
    readonly parser: TypeParser,
  ) {
    for (const symbol of api.symbols) {
      if (symbol.access === 'private') continue;
      push(this.#byLongname, symbol.longname, symbol);
      if (symbol.memberof && symbol.memberof !== symbol.longname) push(this.#byParent, symbol.memberof, symbol);
    }
    for (const { name, entryPoints } of api.packages)
      for (const entry of entryPoints) this.entryPoints.set(entry, name);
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

  identityOf(longname: string): string {
    return this.shared.get(longname) ?? `${this.side} ${longname}`;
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
