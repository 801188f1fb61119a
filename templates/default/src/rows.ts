import type { Doclet, Param } from '@docweave/doclets';
import { displayName, membersOf, tokensToHtml } from '@docweave/template-engine';
import { badgesOf, defaultText } from './facts.js';
import type { Site } from './site.js';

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

/** Rows under a label, such as Parameters. */
export interface List {
  label: string;
  rows: Row[];
}

const DEEPEST_ROW = 20;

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
    if (!parent || name.split('.').length > DEEPEST_ROW) return [row];
    row.name = name.slice(dot + 1);
    parent.children.push(row);
    return [];
  });
}

/** The members of an enum or a plain object, which are listed inside its entry. */
export function inlineMemberRows(site: Site, { longname }: Doclet): Row[] {
  if (site.links.pageOf(longname)) return [];
  return membersOf(site.project.index, longname).map(({ doclet }) => ({
    ...rowOf(site, doclet, doclet),
    anchor: site.links.anchorOf(doclet.longname),
    notes: badgesOf(doclet).map(({ text }) => text),
  }));
}

export function listsOf(site: Site, doclet: Doclet): List[] {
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
