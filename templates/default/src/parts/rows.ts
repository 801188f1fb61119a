import type { Doclet, Param } from '@docweave/doclets';
import {
  type SymbolRows,
  type Row as TreeRow,
  displayName,
  incompleteNote,
  membersOf,
  tokensToHtml,
} from '@docweave/template-engine';
import { detailsOf } from './entry.js';
import { badgesOf, defaultText } from './facts.js';
import type { Link, Site } from '../site.js';

/** A parameter, property or result. `type`, `resolved` and `description` are HTML. */
export interface Row {
  name?: string;
  anchor?: string;
  type: string;
  /** What a computed type comes to. */
  resolved?: string;
  description: string;
  notes: string[];
  value?: string;
  /** Its description ends with the properties of its type. */
  hasOptions?: boolean;
  /** The attribute that sets a prop. */
  attribute?: string;
  children: Row[];
}

/** Rows under a label, such as Parameters. */
export interface List {
  label: string;
  rows: Row[];
  /** Links to its rows, where they are many. */
  index?: Link[];
}

/** A list of more rows than this starts with links to them. */
const MOST_WITHOUT_INDEX = 11;

const PLAIN_FIELDS = new Set([
  'name',
  'type',
  'description',
  'optional',
  'nullable',
  'readonly',
  'defaultvalue',
  'inherits',
  'resolvedType',
]);

/** Authors explain a default as often as they state it. */
const isProse = (value: string): boolean => /\{@|`.*`|\]\(/s.test(value);

function rowOf(site: Site, param: Param, from: Doclet): Row {
  const notes = param.optional && param.defaultvalue === undefined ? ['optional'] : [];
  if (param.variable && !param.spread) notes.push('repeatable');
  return {
    name: param.name,
    type: tokensToHtml(site.signatures.type(param, from)),
    description: site.prose.block(param.description, from, 4),
    notes,
    value: param.defaultvalue === undefined ? undefined : defaultText(param.defaultvalue),
    children: [],
  };
}

/** A row with all that its tags say, and the rows below it. */
export function fullRowOf(site: Site, { value, name, anchor, role, from, children }: TreeRow, depth = 0): Row {
  // One dash sets a result's text off from its type. Several make a list.
  const hasDash = role === 'result' && value.description?.startsWith('- ') && !/\n\s*- /.test(value.description);
  const row = rowOf(site, hasDash ? { ...value, description: value.description?.slice(2) } : value, from);
  row.name = name;
  row.anchor = anchor;
  row.children = children.map((child) => fullRowOf(site, child, depth + 1));
  if (depth > 0 && role === 'parameter') row.notes.unshift('parameter');
  if (depth > 0 && role === 'result') row.notes.unshift('result');
  if (value.undeclared) row.notes.push('not in the signature');
  if (value.resolvedType) row.resolved = tokensToHtml(site.signatures.type({ type: value.resolvedType }, from));
  if (depth === 0 && role === 'parameter' && (children.length === 0 || value.inheritedProperties)) {
    const options = site.briefLists.optionsOf(value, from);
    row.hasOptions = options !== '';
    row.description += options + site.prose.block(site.t(incompleteNote(value) ?? ''), from);
  }
  if (role === 'parameter' || role === 'result') return row;

  if (row.value !== undefined && isProse(row.value)) {
    row.value = undefined;
    if (value.optional) row.notes.push('optional');
  }
  if (value.readonly || value.accessor === 'get') row.notes.push('readonly');
  if (
    Object.keys(value).every((field) => PLAIN_FIELDS.has(field)) &&
    (row.value !== undefined || value.defaultvalue === undefined)
  )
    return row;
  // Names in its comment mean what they mean in the comment of the symbol that holds it.
  const { longname, kind, meta, memberof, inherits, reexports } = from;
  const { params, returns, properties, variants, parts, defaultvalue, resolvedType, ...said } = value;
  const doclet: Doclet = { ...said, name: name ?? '', longname, kind, meta, memberof, inherits, reexports };
  const details = detailsOf(site, doclet, 4);
  if (row.value === undefined && defaultvalue !== undefined)
    details.facts.unshift({ label: 'Default', items: [site.prose.inline(String(defaultvalue), from)] });
  row.notes.push(...badgesOf(doclet, false).map(({ text }) => text));
  row.description = site.view('details', {
    ...details,
    facts: details.facts.filter(({ label }) => label !== 'Inherited from'),
  });
  return row;
}

const saysMoreThanARow = ({ deprecated, summary, remarks, examples, see, tags, params, returns }: Doclet): boolean =>
  typeof deprecated === 'string' || Boolean(summary ?? remarks ?? examples ?? see ?? tags ?? params ?? returns);

/** What a member's tags say, without what its row has already: its value and the pieces of its type. */
function memberDetails(site: Site, member: Doclet): string {
  const { defaultvalue, properties, inheritedProperties, variants, parts, ...rest } = member;
  return site.view('details', detailsOf(site, rest, 4));
}

/** The members of an enum or a plain object, as rows of its own description. */
export function memberRows(site: Site, { longname }: Doclet): Row[] {
  const piecesOf = ({ properties, variants, parts }: SymbolRows): Row[] =>
    [...properties, ...variants, ...parts].map((row) => fullRowOf(site, row, 1));
  return membersOf(site.project.index, longname).map(({ doclet }) => ({
    ...rowOf(site, doclet, doclet),
    ...(saysMoreThanARow(doclet) && { description: memberDetails(site, doclet) }),
    children: piecesOf(site.links.rowsOf(doclet)),
    anchor: site.links.anchorOf(doclet.longname),
    notes: badgesOf(doclet).map(({ text }) => text),
  }));
}

export function listsOf(site: Site, doclet: Doclet): List[] {
  const { signatures, prose } = site;
  // What the signature already says in full is not said again.
  const ifTelling = (rows: Row[]): Row[] =>
    rows.some((row) => row.description || row.resolved || row.children.length || row.value !== undefined) ? rows : [];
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
  const full = (rows: readonly TreeRow[]): Row[] => rows.map((row) => fullRowOf(site, row));
  const { params, properties, variants, parts, returns } = site.links.rowsOf(doclet);
  const parents = properties.length ? [...new Set(properties.map(({ from }) => from))] : [];
  const propertyLists = parents.map((parent): List => {
    const rows = full(properties.filter(({ from }) => from === parent));
    const index = rows.map(({ name = '', anchor = '' }) => ({ text: name, url: `#${encodeURIComponent(anchor)}` }));
    return {
      label:
        parent !== doclet && parent.longname !== doclet.longname
          ? site.t('Properties from {name}', { name: displayName(parent) })
          : doclet.isEnum
            ? 'Values'
            : 'Properties',
      rows,
      index: rows.length > MOST_WITHOUT_INDEX && site.links.pageOf(doclet.longname) ? index : undefined,
    };
  });
  const results = (values: Param[] = []): Row[] =>
    full(values.map((value) => ({ value, role: 'result', name: value.name, path: '', from: doclet, children: [] })));
  return [
    { label: 'Type parameters', rows: typeParams.some(({ description }) => description) ? typeParams : [] },
    { label: 'Parameters', rows: ifTelling(full(params)) },
    ...propertyLists,
    { label: 'One of', rows: full(variants) },
    { label: parts.some(({ value }) => value.type) ? 'Within the type' : 'Made with', rows: full(parts) },
    { label: 'Returns', rows: ifTelling(full(returns)) },
    { label: 'Yields', rows: results(doclet.yields) },
    { label: 'Throws', rows: results(doclet.exceptions) },
  ].filter(({ rows }) => rows.length);
}
