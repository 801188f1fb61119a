/** A function body, a namespace, or the top level of a file. */
export interface LexicalScope {
  parent?: LexicalScope;
  /** The longname that owns what is declared here. None at the top level. */
  owner?: string;
  /** What `this` stands for: `A#` for an instance of A, or `A` for A itself. */
  receiver?: string;
  /** In an ambient namespace, everything is exported without saying so. */
  ambient?: boolean;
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
