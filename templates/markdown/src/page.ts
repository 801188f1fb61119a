import type { Doclet } from '@docweave/doclets';
import {
  type Page,
  type SymbolGroup,
  displayName,
  membersOf,
  summaryOf,
  tokensToText,
} from '@docweave/template-engine';
import { importText } from './exports.js';
import { inheritedTable, takenMembers } from './member-lists.js';
import { type Book, anchor, describe, memberTable } from './symbol.js';
import { codeSpan, escapeMarkdown, link, paragraphs, table } from './text.js';

/** A table of symbols, each linked and summed up. */
export function listing({ links, prose }: Book, doclets: readonly Doclet[], anchored = false): string {
  const rows = doclets.map((doclet) => {
    const { exportedFrom, supports, longname } = doclet;
    const described = links.api?.described(longname) ?? doclet;
    if (exportedFrom && doclet.name === '*')
      return ['\\*', 're-export', `Everything that ${codeSpan(exportedFrom)} exports.`];
    const name = link(
      escapeMarkdown(displayName(doclet)),
      links.urlOf(doclet.reexports ?? '') ?? links.urlOf(doclet.longname),
    );
    const isHere = !doclet.reexports && links.urlOf(doclet.longname)?.includes('#') && !links.pageOf(doclet.longname);
    return [
      (anchored && !isHere ? anchor(links.anchorOf(doclet.longname)) : '') + name,
      doclet.reexports || exportedFrom ? 're-export' : escapeMarkdown(doclet.kind) + (supports ? ', not exported' : ''),
      prose.line(summaryOf(described), described) || (exportedFrom ? `From ${codeSpan(exportedFrom)}.` : ''),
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
  const heading = (depth: number, text: string): string => `${'#'.repeat(Math.min(level + depth, 6))} ${text}`;
  const isInherited = ({ doclet }: SymbolGroup): boolean =>
    doclet.inherited === true && !doclet.redeclared && links.urlOf(doclet.inherits ?? '') !== undefined;
  const lineOf = (doclet: Doclet): string => tokensToText(book.signatures.line(doclet));
  const differs = (copy: Doclet): boolean =>
    copy.computed === true && !index.all(copy.inherits ?? '').some((original) => lineOf(original) === lineOf(copy));
  const own = members.filter((member) => !isInherited(member));
  const entries = own
    .filter(({ doclet, longname }) => !doclet.reexports && !doclet.exportedFrom && !links.pageOf(longname))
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
  const { api } = links;
  const name = owner && (api?.nameOf(owner.longname) ?? displayName(owner.doclet));
  return paragraphs([
    heading(0, owner ? escapeMarkdown(`${owner.doclet.kind} ${name}`) : 'Globals'),
    api && owner && importText(book, api, owner.longname),
    ...new Set(owner?.doclets.map((doclet) => describe(book, doclet))),
    listing(
      book,
      own.flatMap(({ doclet, doclets }) => (doclet.exportedFrom && doclet.name === '*' ? doclets : [doclet])),
      true,
    ),
    inherited.length > 0 && `**Inherited:** ${inherited.join(', ')}`,
    inheritedTable(
      book,
      members.filter(isInherited).flatMap(({ doclets }) => doclets.filter(differs)),
    ),
    ...new Set(
      owner?.doclets
        .filter(({ kind }) => kind === 'class' || kind === 'interface')
        .map((heir) => takenMembers(book, heir)),
    ),
    ...entries,
  ]);
}
