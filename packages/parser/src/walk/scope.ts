/** A function body, a namespace, or the top level of a file. */
export interface LexicalScope {
  parent?: LexicalScope;
  /** The longname that owns what is declared here. None at the top level. */
  owner?: string;
  /** What `this` stands for: `A#` for an instance of A, or `A` for A itself. */
  receiver?: string;
  /** What `this` stands for in JSDoc 4 and in earlier releases, where that differs. */
  formerReceiver?: { inJsdoc?: string; released?: string };
  /** The offsets of the function. */
  range?: [number, number];
  /** The function only gives its code a scope, so what it hands out is public. */
  isWrapper?: boolean;
  /** What it assigns to `exports` is no export: it calls a UMD factory, or holds one file of a bundle. */
  exportsNothing?: boolean;
  /** The wrapper's parameters that stand for an object with another name. */
  standIns?: string[];
  /** Whom the members of a returned object belong to. */
  result?: string;
  isNamespace?: boolean;
  /** The names of the interfaces declared in it so far. */
  interfaces?: Set<string>;
  /** Its declarations describe code that is elsewhere, as in a `.d.ts` file. */
  ambient?: boolean;
  /** Local name to the names it is exported under further down. */
  exportedAs?: Map<string, string[]>;
  /** Local name to longname. */
  bindings: Map<string, string>;
}

/** The longname of a local name. */
export function lookUp(scope: LexicalScope | undefined, name: string): string | undefined {
  for (let at = scope; at; at = at.parent) {
    const longname = at.bindings.get(name);
    if (longname !== undefined) return longname;
  }
  return undefined;
}

/** Whether a name is a wrapper's parameter that stands for an object with another name. */
export function isStandIn(scope: LexicalScope | undefined, name: string): boolean {
  for (let at = scope; at; at = at.parent) if (at.standIns?.includes(name)) return true;
  return false;
}

/** Notes that a local name is exported further down, so that it can be named as an export from the start. */
export function foreseeExport(scope: LexicalScope, local: string, as: string): void {
  scope.exportedAs ??= new Map();
  scope.exportedAs.set(local, [...(scope.exportedAs.get(local) ?? []), as]);
}
