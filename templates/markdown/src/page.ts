import type { Doclet } from '@docweave/doclets';
import { type Page, type SymbolGroup, displayName, membersOf, summaryOf } from '@docweave/template-engine';
import { type Book, anchor, describe, memberTable } from './symbol.js';
import { escapeMarkdown, link, paragraphs, table } from './text.js';

/** A table of symbols, each linked and summed up. */
export function listing({ links, prose }: Book, doclets: readonly Doclet[], anchored = false): string {
  const rows = doclets.map((doclet) => {
    const name = link(
      escapeMarkdown(displayName(doclet)),
      links.urlOf(doclet.reexports ?? '') ?? links.urlOf(doclet.longname),
    );
    const isHere = !doclet.reexports && links.urlOf(doclet.longname)?.includes('#') && !links.pageOf(doclet.longname);
    return [
      (anchored && !isHere ? anchor(links.anchorOf(doclet.longname)) : '') + name,
      doclet.reexports ? 're-export' : escapeMarkdown(doclet.kind),
      prose.line(summaryOf(doclet), doclet),
    ];
  });
  return table(['Name', 'Kind', 'Summary'], rows);
}

/** One page, whose title is a heading of `level`. */
export function pageText(book: Book, { owner, members }: Page, level: number): string {
  const {
    links,
    project: { index },
  } = book;
  const heading = (depth: number, text: string): string => `${'#'.repeat(level + depth)} ${text}`;
  const isInherited = ({ doclet }: SymbolGroup): boolean =>
    doclet.inherited === true && links.urlOf(doclet.inherits ?? '') !== undefined;
  const own = members.filter((member) => !isInherited(member));
  const entries = own
    .filter(({ doclet, longname }) => !doclet.reexports && !links.pageOf(longname))
    .map(({ doclet, doclets, longname }) => {
      const inner = membersOf(index, longname).map((member) => member.doclet);
      return paragraphs([
        anchor(links.anchorOf(longname)),
        heading(1, escapeMarkdown(displayName(doclet))),
        ...doclets.map((each) => describe(book, each)),
        memberTable(book, inner),
      ]);
    });
  const inherited = members
    .filter(isInherited)
    .map(
      ({ doclet, longname }) =>
        anchor(links.anchorOf(longname)) +
        link(escapeMarkdown(displayName(doclet)), links.urlOf(doclet.inherits ?? '')),
    );
  return paragraphs([
    heading(0, owner ? escapeMarkdown(`${owner.doclet.kind} ${displayName(owner.doclet)}`) : 'Globals'),
    ...new Set(owner?.doclets.map((doclet) => describe(book, doclet))),
    listing(
      book,
      own.map(({ doclet }) => doclet),
      true,
    ),
    inherited.length > 0 && `**Inherited:** ${inherited.join(', ')}`,
    ...entries,
  ]);
}
