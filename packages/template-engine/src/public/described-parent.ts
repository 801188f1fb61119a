import { type Doclet, type DocletIndex, withoutTypeArguments } from '@docweave/doclets';

const textOf = ({ classdesc, description, kind }: Doclet): string | undefined =>
  kind === 'class' ? classdesc : description;

/** For a class or interface that says nothing of itself: the nearest ancestor that does, and its text. */
export function describedParentOf(doclet: Doclet, index: DocletIndex): { parent: Doclet; text: string } | undefined {
  const declarations = index.all(doclet.longname);
  if ((doclet.kind !== 'class' && doclet.kind !== 'interface') || declarations.some(textOf)) return undefined;
  // A class and the interface that is merged with it share a page.
  if (doclet.kind === 'interface' && declarations.some(({ kind, augments }) => kind === 'class' && augments))
    return undefined;
  const line = new Set([doclet]);
  for (const each of line) {
    const text = textOf(each);
    if (text) return { parent: each, text };
    for (const name of [...(each.augments ?? []), ...(each.implements ?? [])])
      for (const parent of index.all(withoutTypeArguments(name))) line.add(parent);
  }
  return undefined;
}
