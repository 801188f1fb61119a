import type { Doclet, Property } from '@docweave/doclets';
import type { Prose, Signatures, Token } from '@docweave/template-engine';

/** A symbol's declaration and summary. Several places show them, so each is made once. */
export interface Briefs {
  declaration(doclet: Doclet): Token[];
  /** Inline HTML. */
  summary(doclet: Doclet): string;
  /** Declarations are large, and seldom needed once their page and its previews are made. */
  forgetDeclarations(): void;
}

/** Keeps what `make` gives for each doclet. */
export function oncePerDoclet<T>(make: (doclet: Doclet) => T): (doclet: Doclet) => T {
  const made = new Map<Doclet, T>();
  return (doclet) => {
    if (!made.has(doclet)) made.set(doclet, make(doclet));
    return made.get(doclet) as T;
  };
}

export function createBriefs(signatures: Signatures, prose: Prose): Briefs {
  let declaration = oncePerDoclet(signatures.declaration);
  return {
    declaration: (doclet) => declaration(doclet),
    summary: oncePerDoclet(prose.summary),
    forgetDeclarations: () => void (declaration = oncePerDoclet(signatures.declaration)),
  };
}

/** The doclets of a symbol that are ways to use it: all but the implementation behind overloads. */
export function formsOf(doclets: readonly Doclet[]): readonly Doclet[] {
  const forms = doclets.length > 1 ? doclets.filter(({ overload }) => overload !== 'implementation') : doclets;
  return forms.length ? forms : doclets;
}

/** The doclet whose text speaks for a whole symbol. */
export function describedOf(doclets: readonly Doclet[]): Doclet | undefined {
  const described = doclets.filter((each) => each.summary ?? each.classdesc ?? each.description);
  return described.find(({ overload }) => overload === 'implementation') ?? described[0];
}

/** A property's text, to be read where its holder's is. */
export const asDoclet = ({ summary, description }: Property, holder: Doclet): Doclet => ({
  ...holder,
  summary,
  description,
  classdesc: undefined,
});

type Marked = Partial<Pick<Doclet, 'deprecated' | 'kind' | 'overload'>>;

/** One deprecated overload does not make a symbol so. */
export const isDeprecated = (doclets: readonly Marked[]): boolean =>
  doclets.some(({ deprecated }) => deprecated) &&
  doclets.every(({ deprecated, kind, overload }) => deprecated || kind === 'module' || overload === 'implementation');

/** A kind as the sidebar and search store it. */
export const markedKind = (kind: string, doclets: readonly Marked[]): string =>
  isDeprecated(doclets) ? `${kind} deprecated` : kind;
