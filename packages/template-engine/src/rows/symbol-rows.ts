import type { Doclet, DocletIndex, Property } from '@docweave/doclets';
import { displayName } from '../display-name.js';
import { encodeUrlPart } from '../links/file-names.js';
import { type Row, essenceOf, flatRows, rowTree } from './row-tree.js';

/** The rows of one doclet. */
export interface SymbolRows {
  params: Row[];
  /** Its own, then those that it takes from other types, which are `from` those. */
  properties: Row[];
  variants: Row[];
  /** Other commented pieces of its type. */
  parts: Row[];
  returns: Row[];
}

/** The rows of symbols, and their addresses. */
export interface RowLinks {
  /** A doclet's parameters, properties, variants and results as trees, with an id for each property. */
  rowsOf(doclet: Doclet): SymbolRows;
  /** The URL of the row of one of a symbol's properties. */
  urlOfRow(longname: string, property: Property): string | undefined;
}

/** A type alias describes the members that it takes in full. A value only names them. */
export const isListedBriefly = (holder: Doclet, { inherits }: Property): boolean =>
  (holder.kind === 'constant' || holder.kind === 'member' || holder.kind === 'function') &&
  inherits !== holder.longname;

function inheritedRows(index: DocletIndex, doclet: Doclet): Row[] {
  if (!doclet.inheritedProperties) return [];
  const byParent = new Map<string, Property[]>();
  for (const property of doclet.inheritedProperties) {
    if (isListedBriefly(doclet, property)) continue;
    if (!byParent.has(property.inherits)) byParent.set(property.inherits, []);
    byParent.get(property.inherits)?.push(property);
  }
  return [...byParent].flatMap(([parent, properties]) =>
    rowTree(properties, 'property', (parent !== doclet.longname && index.get(parent)) || doclet),
  );
}

/** A class's parameters, with those of its constructor's overloads whose types have comments inside. */
function paramsOf({ params, constructorOverloads }: Doclet): Property[] | undefined {
  if (!params || !constructorOverloads) return params;
  const piecesOf = ({ properties, variants, parts }: Property): unknown => properties ?? variants ?? parts;
  const listed = new Set([undefined, ...params.map(piecesOf)]);
  return [
    ...params,
    ...constructorOverloads.flatMap((each) => each.params).filter((each) => !listed.has(piecesOf(each))),
  ];
}

const everyRow = (rows: SymbolRows): Row[] => flatRows(Object.values(rows).flat());

/** @param urlOf - Where a symbol itself is shown. */
export function createRowLinks(index: DocletIndex, urlOf: (longname: string) => string | undefined): RowLinks {
  /** Overloads share a longname, so all but the first add their number. */
  function prefixOf(doclet: Doclet): string {
    const symbol = index.all(doclet.longname);
    const forms = symbol.flatMap((each): Partial<Doclet>[] =>
      each.kind === doclet.kind ? [each, ...(each.constructorOverloads ?? [])] : [],
    );
    const position = forms.findIndex(
      ({ params, meta = doclet.meta }) => params === doclet.params && meta === doclet.meta,
    );
    const [, hash] = urlOf(doclet.longname)?.split('#') ?? [];
    const name = hash ? decodeURIComponent(hash) : displayName(index.get(doclet.longname) ?? doclet);
    return position > 0 ? `${name}-${position + 1}` : name;
  }

  function giveAnchors(doclet: Doclet, rows: readonly Row[]): void {
    const prefix = prefixOf(doclet);
    // A member that is a symbol has its address already.
    const taken = new Set(index.members(doclet.longname).map(({ name }) => `${prefix}.${name}`));
    const counts = new Map<string, number>();
    for (const row of rows) {
      const wanted = `${prefix}.${row.path}`.replace(/\[\]|["\s]|\p{Cs}/gu, '');
      const count = (counts.get(wanted) ?? Number(taken.has(wanted))) + 1;
      counts.set(wanted, count);
      row.anchor = count > 1 ? `${wanted}-${count}` : wanted;
    }
  }

  function rowsOf(doclet: Doclet): SymbolRows {
    const { properties, variants, parts } = essenceOf(doclet);
    // The members of an enum are symbols.
    const written = properties?.filter((property) => !('longname' in property));
    const rows = {
      params: rowTree(paramsOf(doclet), 'parameter', doclet),
      properties: [...rowTree(written, 'property', doclet), ...inheritedRows(index, doclet)],
      variants: rowTree(variants, 'variant', doclet),
      parts: rowTree(parts, 'part', doclet),
      returns: rowTree(doclet.returns, 'result', doclet),
    };
    const isFlat = (list: Row[]): boolean => list.every(({ children }) => children.length === 0);
    if (rows.properties.length || variants || parts || !isFlat(rows.params) || !isFlat(rows.returns))
      giveAnchors(
        doclet,
        everyRow(rows).filter(({ role }) => role === 'property'),
      );
    return rows;
  }

  const anchors = new Map<string, Map<unknown, string | undefined>>();

  function urlOfRow(written: string, property: Property): string | undefined {
    // An inherited member is described in full only where it was declared.
    const { inherited, inherits, redeclared, reexports } = index.get(written) ?? {};
    const home = reexports ?? (inherited && !redeclared ? inherits : undefined);
    const longname = home && urlOf(home) ? home : written;
    let known = anchors.get(longname);
    if (!known) {
      const rows = index.all(longname).flatMap((doclet) => everyRow(rowsOf(doclet)));
      const entries = rows
        .reverse()
        .flatMap(({ value, path, anchor }) => [value, value.type, path].map((key) => [key, anchor] as const));
      anchors.set(longname, (known = new Map(entries.filter(([, anchor]) => anchor))));
    }
    // A row that joins a tag and a member is neither, but has the member's type and the tag's name.
    const anchor = known.get(property) ?? (property.type && known.get(property.type)) ?? known.get(property.name);
    const url = urlOf(longname);
    return url && anchor ? `${url.split('#')[0]}#${encodeUrlPart(anchor)}` : url;
  }

  return { rowsOf, urlOfRow };
}
