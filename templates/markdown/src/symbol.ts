import type { Doclet, Param, Property } from '@docweave/doclets';
import {
  type Headings,
  type Links,
  type MemberLists,
  type Project,
  type Row,
  type Signatures,
  type Translate,
  describedEvent,
  flatRows,
  marksOf,
  notesOf,
  parseExample,
  rowText,
  seeAsText,
  tokensToText,
} from '@docweave/template-engine';
import { optionsText, takenMembers } from './member-lists.js';
import type { Prose } from './prose.js';
import { codeBlock, codeSpan, escapeMarkdown, link, paragraphs, table, typeText } from './text.js';

/** What the Markdown files are made with. */
export interface Book {
  project: Project;
  links: Links;
  headings: Headings;
  t: Translate;
  signatures: Signatures;
  memberLists: MemberLists;
  prose: Prose;
  hiddenTags?: string[];
}

function examplesOf({ prose, t }: Book, { examples = [] }: Property, from: Doclet, title = t('Example')): string[] {
  return examples
    .map(parseExample)
    .map(({ caption, body, isMarkdown }) =>
      paragraphs([
        `**${title}${caption ? `:** ${prose.line(caption, from)}` : '**'}`,
        isMarkdown ? prose.block(body, from) : codeBlock(body, 'js'),
      ]),
    );
}

/** Rows and all below them as one table. Their examples follow it, since a cell holds one line. */
export function rowTable(book: Book, heading: string, tree: readonly Row[]): string {
  const { signatures, prose } = book;
  const rows = flatRows(tree);
  const cells = rows.map(({ value, name, path, from, anchor: id }) => [
    anchor(id) + (name ? codeSpan(`${value.variable ? '...' : ''}${path}${value.optional ? '?' : ''}`) : ''),
    [value, { type: value.resolvedType }]
      .map((each) => typeText(signatures.type(each, from)))
      .filter(Boolean)
      .join(', that is '),
    value.defaultvalue === undefined ? '' : codeSpan(String(value.defaultvalue) || "''"),
    prose.line((value.undeclared ? 'Not in the signature. ' : '') + rowText(value, book.hiddenTags), from),
  ]);
  return paragraphs([
    table(
      [heading, 'Type', 'Default', 'Description'].map((each) => book.t(each)),
      cells,
    ),
    ...rows.flatMap(({ value, path, from }) =>
      examplesOf(book, value, from, path ? `Example of ${codeSpan(path)}` : undefined),
    ),
  ]);
}

function facts(book: Book, doclet: Doclet): string {
  const { links, signatures, prose } = book;
  const symbol = (name: string): string => {
    if (name.includes('{@')) return prose.line(name, doclet);
    if (links.api && name.includes('<')) return typeText(signatures.text(name, doclet));
    const url = links.urlOf(name) ?? links.resolve(name, doclet);
    return link(codeSpan(links.labelOf(name, url)), url);
  };
  const result = (value: Param): string =>
    [typeText(signatures.type(value, doclet)), prose.line(value.description?.replace(/^- /, ''), doclet)]
      .filter(Boolean)
      .join(' — ');
  const texts = (values: string | string[] | undefined): string[] =>
    [values ?? []].flat().map((value) => prose.line(value, doclet));
  const rows: Record<string, string[] | undefined> = {
    Returns: doclet.returns?.map(result),
    Yields: doclet.yields?.map(result),
    Throws: doclet.exceptions?.map(result),
    Type:
      doclet.kind === 'function' || !doclet.type
        ? []
        : [typeText(signatures.type(doclet, doclet))].filter((type) => type.startsWith('<code>')),
    'Resolves to': doclet.resolvedType && [typeText(signatures.type({ type: doclet.resolvedType }, doclet))],
    Default: doclet.defaultvalue === undefined ? [] : [codeSpan(String(doclet.defaultvalue) || "''")],
    Extends: doclet.augments?.map(symbol),
    Implements: doclet.implements?.map(symbol),
    'Mixes in': doclet.mixes?.map(symbol),
    Overrides: doclet.overrides ? [symbol(doclet.overrides)] : [],
    Fires: doclet.fires?.map((fired) => texts(describedEvent(fired))[0] ?? symbol(fired)),
    'Listens to': doclet.listens?.map(symbol),
    Requires: doclet.requires?.map(symbol),
    Marked: marksOf(doclet).length ? [marksOf(doclet).join(', ')] : [],
    Decorator: texts(doclet.decorators),
    Access: doclet.access && doclet.access !== 'public' ? [doclet.access] : [],
    Since: texts(doclet.since),
    Version: texts(doclet.version),
    Author: texts(doclet.author),
    Copyright: texts(doclet.copyright),
    License: texts(doclet.license),
    Tutorial: texts(doclet.tutorials?.map((name) => `{@tutorial ${name}}`)),
    See: texts(doclet.see?.map((see) => seeAsText(see, links, doclet))),
    'To do': texts(doclet.todo),
  };
  return Object.entries(rows)
    .flatMap(([label, items = []]) => items.map((item) => `- **${book.t(label)}:** ${item}`))
    .join('\n');
}

/** A note may hold blocks, such as code, so it is no item of the facts' list. */
function notes({ links, prose, hiddenTags }: Book, doclet: Doclet): string[] {
  return notesOf(doclet, links, hiddenTags).map(({ label, texts }) =>
    paragraphs([`**${label}**`, ...texts.map((text) => prose.block(text, doclet))]),
  );
}

/**
 * Everything that one doclet says.
 * @param declared - The doclet whose declaration is shown, where the other is only a part of it.
 */
export function describe(book: Book, doclet: Doclet, declared = doclet): string {
  const { signatures, prose } = book;
  const { kind, deprecated, constructorDeprecated, importHint } = doclet;
  const constructs = kind === 'class' && !doclet.hideconstructor;
  const isDeclared =
    kind !== 'module' && kind !== 'namespace' && kind !== 'external' && doclet.overload !== 'implementation';
  const code = [
    !book.links.api &&
      importHint &&
      importHint.name !== 'default' &&
      importHint.name !== '*' &&
      `import { ${importHint.name} } from '${importHint.from}';`,
    isDeclared && !doclet.exportedFrom && tokensToText(signatures.declaration(declared)),
    constructs && tokensToText(signatures.construction(doclet)),
  ].filter(Boolean);
  const { params, properties, variants, parts, returns } = book.links.rowsOf(doclet);
  const described = book.links.api?.describedParent?.(doclet);
  return paragraphs([
    code.length > 0 && codeBlock(code.join('\n\n'), 'ts'),
    deprecated !== undefined &&
      `> **${book.t('Deprecated.')}** ${deprecated === true ? '' : prose.line(deprecated, doclet)}`.trimEnd(),
    ...[doclet.summary, doclet.classdesc, doclet.description, doclet.remarks].map((text) => prose.block(text, doclet)),
    described &&
      `**${book.t('From {name}', { name: escapeMarkdown(described.parent.name) })}:** ${prose.block(described.text, described.parent)}`,
    table(
      [book.t('Type parameter'), book.t('Description')],
      (doclet.typeParams ?? [])
        .filter(({ description }) => description)
        .map(({ name, description }) => [escapeMarkdown(name), prose.line(description, doclet)]),
    ),
    constructs &&
      constructorDeprecated &&
      `> **${book.t('The constructor is deprecated.')}** ${constructorDeprecated === true ? '' : prose.line(constructorDeprecated, doclet)}`.trimEnd(),
    (kind !== 'class' || constructs) && rowTable(book, 'Parameter', params),
    ...(kind !== 'class' || constructs ? params : [])
      .filter(
        ({ value, children }) =>
          doclet.overload !== 'implementation' && (children.length === 0 || value.inheritedProperties),
      )
      .map(({ value }) => optionsText(book, value, doclet)),
    !doclet.isEnum && rowTable(book, 'Property', [...properties, ...variants, ...parts]),
    kind !== 'class' && kind !== 'interface' && takenMembers(book, doclet),
    facts(book, doclet),
    ...notes(book, doclet),
    rowTable(
      book,
      'Property of the result',
      returns.flatMap(({ children }) => children),
    ),
    ...examplesOf(book, doclet, doclet),
  ]);
}

/** The members of an enum or plain object, with the anchors that links to them need. */
export function memberTable(book: Book, members: readonly Doclet[]): string {
  const { links, signatures, prose } = book;
  const rows = members.map((member) => [
    anchor(links.anchorOf(member.longname)) + codeSpan(member.name),
    typeText(signatures.type(member, member)),
    member.defaultvalue === undefined ? '' : codeSpan(String(member.defaultvalue) || "''"),
    prose.line(rowText(member, book.hiddenTags), member),
  ]);
  const pieces = members.map((member) => {
    const { properties, variants, parts } = links.rowsOf(member);
    return rowTable(book, `Property of ${codeSpan(member.name)}`, [...properties, ...variants, ...parts]);
  });
  return paragraphs([
    table(
      ['Member', 'Type', 'Value', 'Description'].map((each) => book.t(each)),
      rows,
    ),
    ...pieces,
  ]);
}

export const anchor = (id: string | undefined): string =>
  id ? `<a name="${id.replace(/[&<>"|]/g, (char) => `&#${char.charCodeAt(0)};`)}"></a>` : '';
