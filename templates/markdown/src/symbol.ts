import type { Doclet, Param } from '@docweave/doclets';
import {
  type Links,
  type Project,
  type Signatures,
  parseExample,
  seeAsText,
  tokensToText,
} from '@docweave/template-engine';
import type { Prose } from './prose.js';
import { codeBlock, codeSpan, escapeMarkdown, link, paragraphs, table, typeText } from './text.js';

/** What the Markdown files are made with. */
export interface Book {
  project: Project;
  links: Links;
  signatures: Signatures;
  prose: Prose;
}

function paramTable(
  { signatures, prose }: Book,
  heading: string,
  params: readonly Param[] | undefined,
  from: Doclet,
): string {
  const rows = (params ?? []).map((param) => [
    param.name ? codeSpan(`${param.variable ? '...' : ''}${param.name}${param.optional ? '?' : ''}`) : '',
    typeText(signatures.type(param, from)),
    param.defaultvalue === undefined ? '' : codeSpan(String(param.defaultvalue) || "''"),
    prose.line(param.description, from),
  ]);
  return table([heading, 'Type', 'Default', 'Description'], rows);
}

function facts(book: Book, doclet: Doclet): string {
  const { links, signatures, prose } = book;
  const symbol = (name: string): string =>
    name.includes('{@')
      ? prose.line(name, doclet)
      : link(codeSpan(name), links.urlOf(name) ?? links.resolve(name, doclet));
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
    Default: doclet.defaultvalue === undefined ? [] : [codeSpan(String(doclet.defaultvalue) || "''")],
    Extends: doclet.augments?.map(symbol),
    Implements: doclet.implements?.map(symbol),
    'Mixes in': doclet.mixes?.map(symbol),
    Overrides: doclet.overrides ? [symbol(doclet.overrides)] : [],
    Fires: doclet.fires?.map(symbol),
    'Listens to': doclet.listens?.map(symbol),
    Requires: doclet.requires?.map(symbol),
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
    .flatMap(([label, items = []]) => items.map((item) => `- **${label}:** ${item}`))
    .join('\n');
}

/** Everything that one doclet says. */
export function describe(book: Book, doclet: Doclet): string {
  const { signatures, prose } = book;
  const { kind, deprecated, importHint } = doclet;
  const constructs = kind === 'class' && !doclet.hideconstructor;
  const isDeclared =
    kind !== 'module' && kind !== 'namespace' && kind !== 'external' && doclet.overload !== 'implementation';
  const code = [
    importHint &&
      importHint.name !== 'default' &&
      importHint.name !== '*' &&
      `import { ${importHint.name} } from '${importHint.from}';`,
    isDeclared && tokensToText(signatures.declaration(doclet)),
    constructs && tokensToText(signatures.construction(doclet)),
  ].filter(Boolean);
  const examples = (doclet.examples ?? []).map(parseExample).map(({ caption, body, isMarkdown }) => {
    return paragraphs([
      `**Example${caption ? `:** ${prose.line(caption, doclet)}` : '**'}`,
      isMarkdown ? prose.block(body, doclet) : codeBlock(body, 'js'),
    ]);
  });
  return paragraphs([
    code.length > 0 && codeBlock(code.join('\n\n'), 'ts'),
    deprecated !== undefined &&
      `> **Deprecated.** ${deprecated === true ? '' : prose.line(deprecated, doclet)}`.trimEnd(),
    ...[doclet.summary, doclet.classdesc, doclet.description, doclet.remarks].map((text) => prose.block(text, doclet)),
    table(
      ['Type parameter', 'Description'],
      (doclet.typeParams ?? [])
        .filter(({ description }) => description)
        .map(({ name, description }) => [escapeMarkdown(name), prose.line(description, doclet)]),
    ),
    (kind !== 'class' || constructs) && paramTable(book, 'Parameter', doclet.params, doclet),
    !doclet.isEnum &&
      paramTable(book, 'Property', [...(doclet.properties ?? []), ...(doclet.inheritedProperties ?? [])], doclet),
    facts(book, doclet),
    ...examples,
  ]);
}

/** The members of an enum or plain object, with the anchors that links to them need. */
export function memberTable({ links, signatures, prose }: Book, members: readonly Doclet[]): string {
  const rows = members.map((member) => [
    anchor(links.anchorOf(member.longname)) + codeSpan(member.name),
    typeText(signatures.type(member, member)),
    member.defaultvalue === undefined ? '' : codeSpan(String(member.defaultvalue) || "''"),
    prose.line(member.description, member),
  ]);
  return table(['Member', 'Type', 'Value', 'Description'], rows);
}

export const anchor = (id: string | undefined): string =>
  id ? `<a name="${id.replace(/[&<>"|]/g, (char) => `&#${char.charCodeAt(0)};`)}"></a>` : '';
