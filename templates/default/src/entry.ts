import type { Doclet, Param } from '@docweave/doclets';
import {
  type SymbolGroup,
  displayName,
  highlight,
  membersOf,
  parseExample,
  tokensToHtml,
} from '@docweave/template-engine';
import { type Badge, type Fact, badgesOf, defaultText, factsOf } from './facts.js';
import type { Link, Site } from './site.js';
import { sourceLinkOf } from './source-pages.js';

/** A parameter, property or result. `type` and `description` are HTML. */
export interface Row {
  name?: string;
  anchor?: string;
  type: string;
  description: string;
  notes: string[];
  value?: string;
  children: Row[];
}

/** What one doclet says, as the `details` view shows it. Strings are HTML. */
export interface Details {
  signature?: string;
  isOverload: boolean;
  deprecated?: string;
  description: string;
  lists: { label: string; rows: Row[] }[];
  examples: { caption: string; html: string; lines?: number }[];
  facts: Fact[];
}

/** A member of a page. */
export interface Entry {
  anchor?: string;
  name: string;
  /** The page of its own members, if it has one. */
  url?: string;
  badges: Badge[];
  source?: Link;
  importLine?: string;
  parts: Details[];
  collapsed: boolean;
}

function rowOf(site: Site, param: Param, from: Doclet): Row {
  return {
    name: param.name,
    type: tokensToHtml(site.signatures.type(param, from)),
    description: site.prose.block(param.description, from, 4),
    notes: [
      param.optional && param.defaultvalue === undefined && 'optional',
      param.variable && !param.spread && 'repeatable',
    ].filter((note) => typeof note === 'string'),
    value: param.defaultvalue === undefined ? undefined : defaultText(param.defaultvalue),
    children: [],
  };
}

/** Puts `options.size` under `options`. */
function nestedRows(site: Site, params: readonly Param[] | undefined, from: Doclet): Row[] {
  if (!params?.some(({ name }) => name?.includes('.'))) return params?.map((param) => rowOf(site, param, from)) ?? [];
  const byName = new Map<string, Row>();
  const withoutBrackets = (name: string): string => name.replaceAll('[]', '');
  return params.flatMap((param) => {
    const row = rowOf(site, param, from);
    const name = param.name ?? '';
    const dot = name.lastIndexOf('.');
    const parent = dot > 0 ? byName.get(withoutBrackets(name.slice(0, dot))) : undefined;
    byName.set(withoutBrackets(name), row);
    if (!parent) return [row];
    row.name = name.slice(dot + 1);
    parent.children.push(row);
    return [];
  });
}

/** The members of an enum or a plain object, which are listed inside its entry. */
function inlineMemberRows(site: Site, { longname }: Doclet): Row[] {
  if (site.links.pageOf(longname)) return [];
  return membersOf(site.project.index, longname).map(({ doclet }) => ({
    ...rowOf(site, doclet, doclet),
    anchor: site.links.anchorOf(doclet.longname),
    notes: badgesOf(doclet).map(({ text }) => text),
  }));
}

function listsOf(site: Site, doclet: Doclet): Details['lists'] {
  const { signatures, prose, project } = site;
  // What the signature already says in full is not said again.
  const ifTelling = (rows: Row[]): Row[] =>
    rows.some((row) => row.description || row.children.length || row.value !== undefined) ? rows : [];
  const typeParams = (doclet.typeParams ?? []).map(({ name, constraint, default: value, description }): Row => {
    return {
      name,
      type: constraint ? tokensToHtml(signatures.text(constraint, doclet)) : '',
      description: prose.block(description, doclet),
      notes: [],
      value,
      children: [],
    };
  });
  const inherited = (doclet.inheritedProperties ?? []).map((property) => {
    const parent = project.index.get(property.inherits) ?? doclet;
    const row = rowOf(site, property, parent);
    return { ...row, notes: [...row.notes, `from ${displayName(parent)}`] };
  });
  const results = (values: Param[] | undefined): Row[] =>
    (values ?? []).map((value) =>
      rowOf(
        site,
        value.description?.startsWith('- ') ? { ...value, description: value.description.slice(2) } : value,
        doclet,
      ),
    );
  const written = doclet.properties?.filter((property) => !('longname' in property));
  return [
    { label: 'Type parameters', rows: typeParams.some(({ description }) => description) ? typeParams : [] },
    { label: 'Parameters', rows: ifTelling(nestedRows(site, doclet.params, doclet)) },
    { label: doclet.isEnum ? 'Values' : 'Properties', rows: [...nestedRows(site, written, doclet), ...inherited] },
    { label: 'Returns', rows: ifTelling(results(doclet.returns)) },
    { label: 'Yields', rows: results(doclet.yields) },
    { label: 'Throws', rows: results(doclet.exceptions) },
  ].filter(({ rows }) => rows.length);
}

/** Everything that a doclet says. Headings in its text start at `headingLevel`. */
export function detailsOf(site: Site, doclet: Doclet, headingLevel: number): Details {
  const { prose, options } = site;
  const texts = [
    doclet.summary !== undefined && !doclet.description?.startsWith(doclet.summary) ? doclet.summary : undefined,
    doclet.description,
    doclet.remarks,
  ];
  const description = texts.map((text) => prose.block(text, doclet, headingLevel)).join('');
  const source = site.links.sourceOf(doclet);
  return {
    signature: undefined,
    isOverload: doclet.overload === 'signature',
    deprecated: doclet.deprecated === true ? '' : doclet.deprecated && prose.inline(doclet.deprecated, doclet),
    description: description.includes('<img') && source ? site.assets.relocate(description, source.path) : description,
    lists: listsOf(site, doclet),
    examples: (doclet.examples ?? []).map(parseExample).map(({ caption, body, isMarkdown }) => ({
      caption: prose.inline(caption, doclet),
      html: isMarkdown
        ? prose.block(body, doclet, headingLevel)
        : site.view('code', { html: highlight(body, 'js'), lines: options.linenums ? body.split('\n').length : 0 }),
    })),
    facts: factsOf(site, doclet),
  };
}

/** The line that imports a symbol, highlighted. */
export function importLineOf(doclet: Doclet): string | undefined {
  const { from, name } = doclet.importHint ?? (doclet.entryPoint ? { from: doclet.entryPoint, name: '*' } : {});
  if (!from) return undefined;
  const local = (displayName(doclet).split('/').at(-1) ?? '').replace(/[^\w$]+(.?)/g, (_, next: string) =>
    next.toUpperCase(),
  );
  const clause = name === 'default' ? local : name === '*' ? `* as ${local}` : `{ ${name} }`;
  return highlight(
    `import ${doclet.kind === 'typedef' || doclet.kind === 'interface' ? 'type ' : ''}${clause} from '${from}';`,
    'ts',
  );
}

/** The parts of a symbol. An implementation behind overloads gives its text, but is not itself a way to call. */
export function partsOf(site: Site, doclets: readonly Doclet[], headingLevel: number): Details[] {
  const withSignature = (doclet: Doclet): Details => {
    const details = detailsOf(site, doclet, headingLevel);
    details.signature = tokensToHtml(site.signatures.declaration(doclet));
    return details;
  };
  const implementation = doclets.find(({ overload }) => overload === 'implementation');
  const signatures = doclets.filter((doclet) => doclet !== implementation);
  if (!implementation || signatures.length === 0) return doclets.map(withSignature);
  const { lists, ...shared } = detailsOf(site, implementation, headingLevel);
  const parts = signatures.map((doclet) =>
    withSignature(doclet.description === implementation.description ? { ...doclet, description: undefined } : doclet),
  );
  // Signatures that say nothing of their own share the implementation's parameter list.
  const sharing = lists.length ? parts.map((part) => (part.description ? part : { ...part, lists: [] })) : parts;
  return [...sharing, { ...shared, lists: sharing.some((part) => part.lists.length === 0) ? lists : [] }];
}

export function entryOf(site: Site, { longname, doclet, doclets }: SymbolGroup): Entry {
  const { links } = site;
  const parts = partsOf(site, doclets, 4);
  const members = inlineMemberRows(site, doclet);
  if (members.length) parts[0]?.lists.push({ label: doclet.isEnum ? 'Values' : 'Members', rows: members });
  const page = links.pageOf(longname);
  return {
    anchor: links.anchorOf(longname),
    name: displayName(doclet),
    url: page && links.urlOfFile(links.fileOf(page)),
    badges: badgesOf(
      doclet,
      doclets.every(({ deprecated, overload }) => deprecated || overload === 'implementation'),
    ),
    source: sourceLinkOf(site, doclet),
    importLine: importLineOf(doclet),
    parts,
    collapsed: site.options.collapseSymbols === true,
  };
}
