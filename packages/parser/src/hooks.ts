import type { Doclet, Meta } from '@docweave/doclets';

/** An ESTree node. */
export interface SyntaxNode {
  type: string;
  start: number;
  end: number;
}

/** Lets a plugin host watch and change the reading of a file. */
export interface ParseHooks {
  /** Gives the text to parse. */
  source(text: string, file: string): string;
  /** Sees the tree before it is walked. `childrenOf` lists the nodes directly inside one. */
  tree(program: SyntaxNode, childrenOf: (node: SyntaxNode) => SyntaxNode[]): void;
  /** Gives the comment to read in place of the one found, or nothing to pass over it. */
  comment(text: string, meta: Meta): string | undefined;
  /** Sees code that declares a symbol. Gives the comment to read for it, or nothing to leave the symbol out. */
  symbol(comment: string, meta: Meta, node: SyntaxNode): string | undefined;
  /** Says whether to keep a doclet, which it may change. */
  doclet(doclet: Doclet): boolean;
  /** Gives the symbols that the host found by itself, once the walk is over. */
  extraSymbols(): { comment: string; name: string; node: SyntaxNode }[];
}
