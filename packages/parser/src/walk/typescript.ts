import type { Doclet, Param } from '@docweave/doclets';
import type {
  Node,
  TSEnumDeclaration,
  TSInterfaceDeclaration,
  TSModuleDeclaration,
  TSSignature,
  TSTypeAliasDeclaration,
} from '@oxc-project/types';
import { keyName } from '../code/expressions.js';
import { Accessors } from './accessors.js';
import { declare, describe } from './declare.js';
import type { FileReader } from './file-reader.js';
import { addToEnum } from './objects.js';
import { memberOf } from './placement.js';
import type { LexicalScope } from './scope.js';
import { applySignature, applyTypeParams } from './signatures.js';
import { type ExportPrefix, declareLocal } from './variables.js';

function signatureName(reader: FileReader, node: TSSignature): string {
  if (node.type === 'TSIndexSignature')
    return `[${node.parameters.map((parameter) => reader.source(parameter)).join(', ')}]`;
  if (node.type === 'TSCallSignatureDeclaration') return '[call]';
  return node.type === 'TSConstructSignatureDeclaration' ? '[new]' : keyName(node.key, node.computed, reader.text);
}

/** The members of an interface or object type. They are its whole meaning, so they are shown whenever it is. */
function describeMembers(reader: FileReader, members: readonly TSSignature[], owner: Doclet): Doclet[] {
  const accessors = new Accessors();
  return members.flatMap((node) => {
    const half = node.type === 'TSMethodSignature' && node.kind !== 'method' ? node.kind : undefined;
    const refine = (doclet: Doclet): void => {
      if (!owner.undocumented) delete doclet.undocumented;
      if ('optional' in node && node.optional) doclet.optional = true;
      if ('readonly' in node && node.readonly) doclet.readonly = true;
      if (!('params' in node)) return;
      applySignature(reader, doclet, node);
      if (!half) reader.bodiless.add(doclet);
    };
    const placement = memberOf(`${owner.longname}#`, signatureName(reader, node));
    const annotation = 'typeAnnotation' in node ? node.typeAnnotation?.typeAnnotation : undefined;
    const doclets = describe(reader, {
      place: placement,
      node,
      comments: reader.claim(node),
      kind: 'params' in node && !half ? 'function' : 'member',
      annotation,
      refine,
    });
    return doclets.filter((doclet) => !half || accessors.admit(doclet, half));
  });
}

export function visitInterface(
  reader: FileReader,
  node: TSInterfaceDeclaration,
  scope: LexicalScope,
  prefix?: ExportPrefix,
): void {
  const refine = (doclet: Doclet): void => {
    applyTypeParams(reader, doclet, node.typeParameters);
    if (node.extends.length) doclet.augments = node.extends.map((parent) => reader.source(parent));
  };
  const owner = declareLocal(reader, scope, node.id.name, prefix, { node, kind: 'interface', refine });
  for (const member of describeMembers(reader, node.body.body, owner)) reader.add(member);
}

function asProperty(reader: FileReader, member: Doclet): Param {
  const { name, type, description, optional, defaultvalue, params = [], returns } = member;
  const spell = (param: Param | undefined, fallback: string): string =>
    param?.type ? reader.options.types.textOf(param.type) : fallback;
  const list = params.map(
    (param) =>
      `${param.variable ? '...' : ''}${param.name}${param.optional ? '?' : ''}: ${param.variable && !param.spread ? `Array<${spell(param, 'any')}>` : spell(param, 'any')}`,
  );
  const shown =
    member.kind === 'function' ? { names: [`(${list.join(', ')}) => ${spell(returns?.[0], 'void')}`] } : type;
  return {
    ...(shown && { type: shown }),
    ...(optional && { optional }),
    ...(defaultvalue !== undefined && { defaultvalue }),
    ...(description && { description }),
    name,
  };
}

export function visitTypeAlias(
  reader: FileReader,
  node: TSTypeAliasDeclaration,
  scope: LexicalScope,
  prefix?: ExportPrefix,
): void {
  const aliased = node.typeAnnotation;
  const refine = (doclet: Doclet): void => {
    applyTypeParams(reader, doclet, node.typeParameters);
    if (aliased.type === 'TSTypeLiteral') doclet.type = { names: ['Object'] };
    if (aliased.type !== 'TSFunctionType') return;
    applySignature(reader, doclet, { ...aliased, typeParameters: node.typeParameters ?? aliased.typeParameters });
    doclet.type = { names: ['function'] };
  };
  const doclet = declareLocal(reader, scope, node.id.name, prefix, {
    node,
    kind: 'typedef',
    annotation: aliased,
    refine,
  });
  if (aliased.type === 'TSTypeLiteral')
    doclet.properties = describeMembers(reader, aliased.members, doclet).map((member) => asProperty(reader, member));
}

export function visitEnum(
  reader: FileReader,
  node: TSEnumDeclaration,
  scope: LexicalScope,
  prefix?: ExportPrefix,
): void {
  const enumeration = declareLocal(reader, scope, node.id.name, prefix, {
    node,
    kind: 'member',
    refine: (doclet) => void Object.assign(doclet, { isEnum: true, readonly: true }),
  });
  let next: number | undefined = 0;
  for (const member of node.body.members) {
    const doclet = declare(reader, {
      place: memberOf(enumeration.longname, keyName(member.id, false, reader.text)),
      node: member,
      comments: reader.claim(member),
      value: member.initializer,
    });
    const hidden = doclet.undocumented && enumeration.undocumented;
    addToEnum(reader, enumeration, doclet, member.initializer);
    if (hidden) doclet.undocumented = true;
    if (!member.initializer && next !== undefined)
      Object.assign(doclet, { defaultvalue: next, type: { names: ['number'] } });
    next = typeof doclet.defaultvalue === 'number' ? doclet.defaultvalue + 1 : undefined;
  }
}

/** Walks `namespace A.B {}`, `declare module 'x' {}` or `declare global {}`. */
export function visitNamespace(
  reader: FileReader,
  node: TSModuleDeclaration | Extract<Node, { kind: 'global' }>,
  parent: LexicalScope,
  prefix?: ExportPrefix,
): void {
  let owner = '<global>';
  if (node.id.type === 'Literal') {
    const outer = reader.file.module;
    const refine = (doclet: Doclet): void => void delete doclet.undocumented;
    owner = declare(reader, {
      place: { name: node.id.value },
      node,
      comments: reader.claim(node),
      kind: 'module',
      refine,
    }).longname;
    reader.file.module = outer;
  } else if (node.kind !== 'global') {
    const [first = '', ...nested] = reader.source(node.id).split(/\s*\.\s*/);
    const comments = prefix?.comments.length ? prefix.comments : reader.claim(node);
    const commentsAt = (depth: number): typeof comments => (depth === nested.length ? comments : []);
    owner = declareLocal(reader, parent, first, prefix && { ...prefix, comments: [] }, {
      node,
      kind: 'namespace',
      comments: commentsAt(0),
    }).longname;
    nested.forEach(
      (name, depth) =>
        (owner = declare(reader, {
          place: memberOf(owner, name),
          node,
          kind: 'namespace',
          comments: commentsAt(depth + 1),
        }).longname),
    );
  }
  const scope: LexicalScope = {
    parent,
    owner,
    bindings: new Map(),
    ambient: node.declare || parent.ambient || /\.d\.[cm]?ts$/.test(reader.file.path),
  };
  for (const statement of node.body?.body ?? []) reader.visit(statement, scope);
}
