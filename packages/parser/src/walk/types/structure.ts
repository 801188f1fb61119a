// What comments say inside a type: of an object type's members, a union's alternatives, a callback's parameters.
import type { Param, Property } from '@docweave/doclets';
import type { Node } from '@oxc-project/types';
import { forEachChild } from '../../source/syntax-tree.js';
import type { FileReader } from '../file-reader.js';
import { propertiesOf, readInType } from './type-members.js';

/** The pieces of a type. */
export type Structure = Pick<Param, 'properties' | 'variants' | 'parts'>;

/** Generic types that have the members of their argument, and what they make of each. */
const SAME_MEMBERS = new Map<string, Property>([
  ['Partial', { optional: true }],
  ['Required', { optional: false }],
  ['Readonly', { readonly: true }],
  ...['Simplify', 'Prettify', 'Compute', 'Expand', 'Id'].map((name): [string, Property] => [name, {}]),
]);

const bare = (node: Node): Node => (node.type === 'TSParenthesizedType' ? bare(node.typeAnnotation) : node);

/** The alternatives of a union or intersection, with what the comment before each, or before its `|`, says. */
function operandsOf(reader: FileReader, node: Node & { types: Node[] }): { operand: Node; said?: Property }[] {
  return node.types.map((operand, i) => {
    const from = node.types[i - 1]?.end ?? reader.comments.peek(node.start)?.start ?? node.start;
    return { operand, said: readInType(reader, reader.comments.claimBetween(from, operand.start)) };
  });
}

/** The branches of a conditional type, however many conditions lead to them. */
function branchesOf(type: Node): Node[] {
  const node = bare(type);
  if (node.type === 'TSConditionalType') return [...branchesOf(node.trueType), ...branchesOf(node.falseType)];
  return node.type === 'TSNeverKeyword' ? [] : [node];
}

function pieceOf(reader: FileReader, node: Node, said: Property | undefined, always = false): Property {
  return { ...said, type: reader.typeOf(node), ...structureOf(reader, node, always) };
}

const isTelling = ({ type, ...rest }: Property): boolean => Object.keys(rest).length > 0;

/** The commented pieces of any other type, such as the object in `Promise<{ … }>`. */
function partsOf(reader: FileReader, node: Node): Property[] {
  const parts: Property[] = [];
  forEachChild(node, reader.tree.keys, (child) => {
    if (!reader.comments.hasWithin(child)) return;
    if (child.type === 'TSUnionType') return void parts.push(pieceOf(reader, child, undefined));
    const said = readInType(reader, reader.comments.claim(child.start));
    const { name, type } = labelOf(child);
    if (said || name || child.type === 'TSTypeLiteral' || child.type === 'TSIntersectionType')
      parts.push({ ...pieceOf(reader, type, said), ...(name && { name }) });
    else parts.push(...partsOf(reader, child));
  });
  return parts.filter(isTelling);
}

/** The name and type of a callback's parameter or a tuple's element. */
function labelOf(node: Node): { name?: string; type: Node } {
  if (node.type === 'TSNamedTupleMember') return { name: node.label.name, type: node.elementType };
  const annotation = 'typeAnnotation' in node ? node.typeAnnotation : undefined;
  if (annotation?.type !== 'TSTypeAnnotation') return { type: node };
  const target = node.type === 'RestElement' ? node.argument : node;
  return { name: target.type === 'Identifier' ? target.name : undefined, type: annotation.typeAnnotation };
}

function ofUnion(reader: FileReader, node: Node & { types: Node[] }): Structure {
  const variants = operandsOf(reader, node).map(({ operand, said }) => ({
    said,
    piece: pieceOf(reader, operand, said),
  }));
  const telling = variants.filter(({ piece }) => isTelling(piece));
  const objects = node.types.filter((type) => bare(type).type === 'TSTypeLiteral');
  // In `false | { … }` there is nothing to tell apart.
  if (telling.length <= 1 && objects.length <= 1 && !telling[0]?.said)
    return { parts: telling.map(({ piece }) => piece) };
  return { variants: variants.map(({ piece }) => piece) };
}

function ofIntersection(reader: FileReader, node: Node & { types: Node[] }): Structure {
  const whole = { properties: [] as Property[], variants: [] as Property[], parts: [] as Property[] };
  for (const { operand, said } of operandsOf(reader, node)) {
    const { properties = [], variants = [], parts = [] } = structureOf(reader, operand, true);
    whole.properties.push(...properties);
    if (said) whole.parts.push({ ...said, type: reader.typeOf(operand) });
    if (whole.variants.length === 0) whole.variants = variants;
    else if (variants.length) whole.parts.push({ type: reader.typeOf(operand), variants });
    whole.parts.push(...parts);
  }
  return whole;
}

/** A member that several branches have is listed once, and is optional unless all of them require it. */
function ofConditional(reader: FileReader, node: Node): Structure {
  const isCommented = reader.comments.hasWithin(node);
  const branches = branchesOf(node).map((branch) => ({
    said: branch.type === 'TSUnionType' ? undefined : readInType(reader, reader.comments.claim(branch.start)),
    branch,
  }));
  const pieces = branches.map(({ branch, said }) => pieceOf(reader, branch, said, true));
  if (
    branches.some(({ said }) => said) ||
    !pieces.every(({ properties, variants, parts }) => properties && !variants && !parts)
  )
    return isCommented ? { parts: [...pieces.filter(isTelling), ...partsOf(reader, node)] } : {};
  const forms = new Map<string | undefined, Property[]>();
  for (const property of pieces.flatMap(({ properties = [] }) => properties))
    forms.set(property.name, [...(forms.get(property.name) ?? []), property]);
  const properties = [...forms.values()].flatMap((all) => {
    const distinct = [...new Map(all.map((each) => [JSON.stringify(each), each])).values()];
    return all.length < pieces.length ? distinct.map((each) => ({ ...each, optional: true })) : distinct;
  });
  return { properties, parts: partsOf(reader, node) };
}

function piecesOf(reader: FileReader, node: Node): Structure {
  if (node.type === 'TSTypeLiteral') return { properties: propertiesOf(reader, node.members) };
  if (node.type === 'TSIntersectionType') return ofIntersection(reader, node);
  if (node.type === 'TSConditionalType') return ofConditional(reader, node);
  if (node.type === 'TSUnionType') return reader.comments.hasWithin(node) ? ofUnion(reader, node) : {};
  if (node.type === 'TSTypeReference' && node.typeArguments?.params.length === 1) {
    const change = SAME_MEMBERS.get(reader.source(node.typeName));
    const inner = change && structureOf(reader, node.typeArguments.params[0] as Node, true);
    if (inner) return { ...inner, properties: inner.properties?.map((property) => ({ ...property, ...change })) };
  }
  return { parts: partsOf(reader, node) };
}

/**
 * Takes a type apart, where it has comments inside.
 * @param always - List an object type's members even where none has a comment.
 */
export function structureOf(reader: FileReader, type: Node, always = false): Structure {
  if (!always && !reader.comments.hasWithin(type)) return {};
  const { properties, variants, parts } = piecesOf(reader, bare(type));
  return {
    ...(properties?.length && { properties }),
    ...(variants?.length && { variants }),
    ...(parts?.length && { parts }),
  };
}

/** Keeps the comments inside a type that is not the symbol's own, such as a constraint, as a part under `name`. */
export function addPart(reader: FileReader, target: Param, name: string, type: Node | null): void {
  const part = type && reader.comments.hasWithin(type) && pieceOf(reader, type, undefined);
  if (part && isTelling(part)) target.parts = [...(target.parts ?? []), { name, ...part }];
}

/** Gives a symbol, parameter or result the pieces of its type. `@property` tags fill in what those leave unsaid. */
export function applyStructure(reader: FileReader, target: Param, type: Node, always = false): void {
  const tagged = target.properties ?? [];
  const structure = reader.structures.get(type) ?? structureOf(reader, type, always);
  if (Object.keys(structure).length === 0) return;
  reader.structures.set(type, structure);
  Object.assign(target, structure, target.parts && { parts: [...target.parts, ...(structure.parts ?? [])] });
  if (!structure.properties || tagged.length === 0) return;
  const names = new Set(structure.properties.map(({ name }) => name));
  target.properties = [
    ...structure.properties.map((property) => ({ ...tagged.find(({ name }) => name === property.name), ...property })),
    ...tagged.filter(({ name }) => !names.has(name)),
  ];
}
