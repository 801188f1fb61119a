import type { Doclet, DocletIndex, Param } from '@docweave/doclets';

/** A symbol or the root, with its members under `classes`, `functions` and so on. */
export type TreeNode = Record<string, unknown>;

const LISTS: ReadonlyMap<string, string> = new Map([
  ['module', 'modules'],
  ['namespace', 'namespaces'],
  ['mixin', 'mixins'],
  ['class', 'classes'],
  ['interface', 'interfaces'],
  ['function', 'functions'],
  ['member', 'properties'],
  ['constant', 'properties'],
  ['event', 'events'],
  ['typedef', 'typedefs'],
]);

const typeOf = ({ type }: Param): string | string[] =>
  type?.names.length === 1 ? (type.names[0] ?? '') : (type?.names ?? '');

function callOf({ params = [], examples = [], returns }: Doclet): TreeNode {
  const parameters = params.map((param) => ({
    name: param.name,
    type: typeOf(param),
    description: param.description ?? '',
    default: param.defaultvalue ?? '',
    optional: param.optional ?? '',
    nullable: param.nullable ?? '',
  }));
  return {
    parameters,
    examples,
    ...(returns?.[0] && { returns: { type: typeOf(returns[0]), description: returns[0].description ?? '' } }),
  };
}

function nodeOf(doclet: Doclet): TreeNode {
  const { kind, name, description = '', access = '', virtual = false } = doclet;
  const node = { name, description, access, virtual };
  if (kind === 'class')
    return {
      ...node,
      description: doclet.classdesc ?? '',
      extends: doclet.augments ?? [],
      fires: doclet.fires ?? '',
      constructor: { name, description, ...callOf(doclet) },
    };
  if (kind === 'function' || kind === 'event') return { ...node, ...callOf(doclet) };
  return kind === 'member' || kind === 'constant' || kind === 'typedef' ? { ...node, type: typeOf(doclet) } : node;
}

function withMembers(node: TreeNode, members: readonly Doclet[], index: DocletIndex): TreeNode {
  for (const member of members) {
    const list = LISTS.get(member.kind);
    const inner =
      index.get(member.longname) === member
        ? index.members(member.longname).filter((each) => each.longname !== member.longname)
        : [];
    if (list) ((node[list] ??= []) as TreeNode[]).push(withMembers(nodeOf(member), inner, index));
  }
  return node;
}

/** The symbols as one tree, in the shape that JSDoc's haruki template prints. */
export function treeOf(index: DocletIndex): TreeNode {
  return withMembers(
    {},
    index.doclets.filter(({ memberof }) => !memberof),
    index,
  );
}
