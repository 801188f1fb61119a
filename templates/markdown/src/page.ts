import { type Doclet, shareFile } from '@docweave/doclets';
import {
  type Page,
  type SymbolGroup,
  displayName,
  membersOf,
  summaryOf,
  tokensToText,
} from '@docweave/template-engine';
import { componentText } from './component.js';
import { importText } from './exports.js';
import { inheritedTable, takenMembers } from './member-lists.js';
import { type Book, anchor, describe, memberTable } from './symbol.js';
import { codeBlock, codeSpan, escapeMarkdown, link, paragraphs, table } from './text.js';

const kindOf = ({ kind, isEnum, component }: Doclet): string =>
  component ? (component.role ?? 'component') : isEnum ? 'enum' : kind;

/** A table of symbols, each linked and summed up. */
export function listing({ links, prose, project, t }: Book, doclets: readonly Doclet[], anchored = false): string {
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
      (anchored && !isHere && project.index.all(longname).includes(doclet)
        ? anchor(links.anchorOf(doclet.longname))
        : '') + name,
      doclet.reexports || exportedFrom
        ? 're-export'
        : escapeMarkdown(t(kindOf(doclet))) + (supports ? ', not exported' : ''),
      prose.line(summaryOf(described), described) || (exportedFrom ? `From ${codeSpan(exportedFrom)}.` : ''),
    ];
  });
  return table([t('Name'), t('Kind'), t('Summary')], rows);
}

/** The members of a page in one table, or in one for each heading where their comments choose any. */
function listings(
  book: Book,
  doclets: readonly Doclet[],
  owner: SymbolGroup | undefined,
  heading: (text: string) => string,
): string {
  const { headings, project, prose, t } = book;
  const originalOf = (doclet: Doclet): Doclet => project.index.get(doclet.reexports ?? '') ?? doclet;
  if (!doclets.some((doclet) => headings.chosenFor(originalOf(doclet)))) return listing(book, doclets, true);
  const groups = headings.grouped(
    [...doclets, ...doclets.flatMap(headings.repeatsOf)],
    (doclet) => headings.chosenFor(originalOf(doclet)) ?? headings.forKind(originalOf(doclet), owner?.doclet),
  );
  const descriptionsOf = (text: string): string[] =>
    (owner?.doclets ?? []).flatMap((doclet) =>
      (doclet.headings ?? [])
        .filter((each) => text.split(': ').includes(each.heading))
        .map(({ description }) => prose.block(description, doclet)),
    );
  return paragraphs(
    groups.flatMap(([text, members]) => [
      heading(escapeMarkdown(t(text))),
      ...descriptionsOf(text),
      listing(book, members, true),
    ]),
  );
}

/** One page, whose title is a heading of `level`. */
export function pageText(book: Book, { owner, members: all }: Page, level: number): string {
  const component = book.links.componentOf?.(owner);
  const members = all.filter(({ longname }) => !component?.fields.has(longname));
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
  // The values of an enum stay in the order in which they are declared.
  const own = (owner?.doclet.isEnum ? membersOf(index, owner.longname) : members).filter(
    (member) => !isInherited(member),
  );
  const entries = own
    .filter(({ doclet, longname }) => !doclet.reexports && !doclet.exportedFrom && !links.pageOf(longname))
    .map(({ doclet, doclets, longname }) => {
      const inner = membersOf(index, longname).map((member) => member.doclet);
      return paragraphs([
        anchor(links.anchorOf(longname)),
        heading(1, escapeMarkdown(displayName(doclet))),
        ...doclets.flatMap((each) => [
          doclets.some((other) => !shareFile(other, each)) &&
            book.t('In {name}.', { name: codeSpan(links.sourceOf(each)?.name ?? '') }),
          describe(book, each),
        ]),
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
  const listed = own.flatMap(({ doclet, doclets }) =>
    doclet.exportedFrom && doclet.name === '*' ? doclets : [doclet],
  );
  const { api } = links;
  const name = owner && (api?.nameOf(owner.longname) ?? displayName(owner.doclet));
  return paragraphs([
    heading(0, owner ? escapeMarkdown(`${book.t(kindOf(owner.doclet))} ${name}`) : book.t('Globals')),
    api && owner && importText(book, api, owner.longname),
    component?.usage && codeBlock(component.usage, 'html'),
    ...new Set(owner?.doclets.map((doclet) => describe(book, (doclet.component && component?.rest) || doclet, doclet))),
    component && componentText(book, component, (text) => heading(1, text)),
    listings(book, listed, owner, (text) => heading(1, text)),
    inherited.length > 0 && `**${book.t('Inherited')}:** ${inherited.join(', ')}`,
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
