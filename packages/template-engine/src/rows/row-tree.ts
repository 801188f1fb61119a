import type { Doclet, Property } from '@docweave/doclets';

/** A parameter, property, variant or result, with the pieces of its type below it. */
export interface Row {
  /** All that its comment and its type say. */
  value: Property;
  role: 'parameter' | 'property' | 'variant' | 'part' | 'result';
  /** Its name below its parent. Variants and results have none. */
  name?: string;
  /** Its name from the top of its list, such as `options.fan.speed`. One without a name has its parent's. */
  path: string;
  /** The symbol in whose comment or file it was written, for looking up names. */
  from: Doclet;
  /** Its id on the page. Properties have one. */
  anchor?: string;
  children: Row[];
}

/** Deeper rows are listed beside their parents. */
const DEEPEST = 20;

const withoutBrackets = (name: string): string => name.replaceAll('[]', '');

/** Rows and all below them, each before its children. */
export const flatRows = (rows: readonly Row[]): Row[] => rows.flatMap((row) => [row, ...flatRows(row.children)]);

/** Where a type has just one piece of interest, as `{ … }[]` does, that piece's members are read as the type's. */
export function essenceOf(value: Property): Property {
  const [only, second] = value.parts ?? [];
  if (!only || second || value.properties || value.variants) return value;
  const { type, properties, variants, parts, ...said } = only;
  return Object.keys(said).length ? value : essenceOf({ ...value, properties, variants, parts });
}

function childrenOf(whole: Property, from: Doclet, path: string, depth: number): Row[] {
  if (!(whole.properties ?? whole.variants ?? whole.parts ?? whole.params ?? whole.returns)) return [];
  const { params, properties, variants, parts, returns } = essenceOf(whole);
  const described = (pieces: Property[] | undefined): Property[] | undefined =>
    pieces?.filter((piece) => piece.description ?? piece.properties ?? piece.variants ?? piece.parts);
  return [
    ...rowTree(described(params), 'parameter', from, path, depth),
    ...rowTree(properties, 'property', from, path, depth),
    ...rowTree(variants, 'variant', from, path, depth),
    ...rowTree(parts, 'part', from, path, depth),
    ...rowTree(described(returns), 'result', from, path, depth),
  ];
}

/** Makes rows of a list. A tag for `options.size` goes under `options`, and joins the member that its type has there. */
export function rowTree(
  values: readonly Property[] | undefined,
  role: Row['role'],
  from: Doclet,
  above = '',
  depth = 0,
): Row[] {
  if (!values) return [];
  const byPath = values.some(({ name }) => name?.includes('.')) ? new Map<string, Row>() : undefined;
  const rows: Row[] = [];
  for (const value of values) {
    const { name } = value;
    const path = above && name ? `${above}.${name}` : (name ?? above);
    const row: Row = { value, role, name, path, from, children: childrenOf(value, from, path, depth + 1) };
    const dot = name?.includes('.') ? path.lastIndexOf('.') : -1;
    const parent = dot > 0 ? byPath?.get(withoutBrackets(path.slice(0, dot))) : undefined;
    const declared = parent && byPath?.get(withoutBrackets(path));
    // Two tags for one name stay two rows.
    if (declared && declared.value.name !== name && !declared.value.name?.includes('.')) {
      const description = [...new Set([value.description, declared.value.description])].filter(Boolean).join('\n\n');
      declared.value = { ...value, ...declared.value, description };
      continue;
    }
    if (byPath) for (const each of flatRows([row])) if (each.name) byPath.set(withoutBrackets(each.path), each);
    if (parent && path.split('.').length <= DEEPEST)
      parent.children.push(Object.assign(row, { name: path.slice(dot + 1), role: 'property' }));
    else if (depth < DEEPEST) rows.push(row);
    else rows.push(...flatRows([row]).map((each) => ({ ...each, name: each.name && each.path, children: [] })));
  }
  return rows;
}
