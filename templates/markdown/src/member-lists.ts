import type { Doclet, Param } from '@docweave/doclets';
import { type BriefMember, type MemberList, incompleteNote, summaryOf } from '@docweave/template-engine';
import type { Book } from './symbol.js';
import { codeSpan, escapeMarkdown, link, paragraphs, table, typeText } from './text.js';

function cellsOf({ signatures, prose }: Book, { name, url, value, from, doclets }: BriefMember): string[] {
  const { summary, description, optional, defaultvalue, resolvedType } = value;
  const isMethod = doclets !== undefined && from.kind === 'function';
  return [
    link(codeSpan(name + (optional ? '?' : '')), url),
    typeText(isMethod ? signatures.line(from) : signatures.type(resolvedType ? { type: resolvedType } : value, from)),
    defaultvalue === undefined ? '' : codeSpan(String(defaultvalue) || "''"),
    prose.line(summaryOf({ ...from, summary, description, classdesc: undefined }), from),
  ];
}

function listText(book: Book, heading: string, { origin, url, package: name, count, members }: MemberList): string {
  const source = origin && ` from ${link(escapeMarkdown(origin), url)}${name ? ` (${escapeMarkdown(name)})` : ''}`;
  if (members.length === 0) return `**${heading}${source}:** ${count} in all.`;
  const rows = members.map((member) => cellsOf(book, member));
  return paragraphs([
    `**${heading}${source}**`,
    table(
      ['Name', 'Type', 'Default', 'Summary'].map((each) => book.t(each)),
      rows,
    ),
  ]);
}

/** The members that a symbol has from other types, and whether there may be more. */
export const takenMembers = (book: Book, doclet: Doclet): string =>
  paragraphs([
    ...book.memberLists.of(doclet).map((list) => listText(book, book.t('Members'), list)),
    book.t(incompleteNote(doclet) ?? ''),
  ]);

/** The properties of an options parameter. */
export function optionsText(book: Book, param: Param, from: Doclet): string {
  const heading = `Properties of ${codeSpan(param.name ?? '')}`;
  const lists = book.memberLists.optionsOf(param, from);
  return paragraphs([...lists.map((list) => listText(book, heading, list)), book.t(incompleteNote(param) ?? '')]);
}

/** Inherited members, each with the type that it has here. */
export function inheritedTable({ links, signatures }: Book, copies: readonly Doclet[]): string {
  const rows = copies.map((copy) => [
    link(codeSpan(copy.name), links.urlOf(copy.inherits ?? '')),
    typeText(signatures.line(copy)),
  ]);
  return table(['Inherited', 'Declared here as'], rows);
}
