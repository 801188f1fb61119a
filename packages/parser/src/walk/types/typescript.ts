import type { Doclet } from '@docweave/doclets';
import type {
  TSEnumDeclaration,
  TSInterfaceDeclaration,
  TSSignature,
  TSTypeAliasDeclaration,
} from '@oxc-project/types';
import { keyName } from '../../code/expressions.js';
import { Accessors } from '../classes/accessors.js';
import { declare, describe } from '../declare.js';
import type { FileReader } from '../file-reader.js';
import { addToEnum } from '../values/objects.js';
import { memberOf } from '../naming/placement.js';
import type { LexicalScope } from '../scope.js';
import { applySignature, applyTypeParams } from './signatures.js';
import { addPart, applyStructure } from './structure.js';
import { signatureName } from './type-members.js';
import { type ExportPrefix, declareLocal } from '../values/variables.js';

/** The members of an interface. They are its whole meaning, so they are shown whenever it is. */
function describeMembers(reader: FileReader, members: readonly TSSignature[], owner: Doclet): Doclet[] {
  const accessors = new Accessors(reader.options.hooks);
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
    if (node.extends.length) doclet.augments = node.extends.map((parent) => reader.typeText(parent));
    for (const parent of node.extends) addPart(reader, doclet, 'extends', parent);
  };
  const owner = declareLocal(reader, scope, node.id.name, prefix, { node, kind: 'interface', refine });
  (scope.interfaces ??= new Set()).add(node.id.name);
  for (const member of describeMembers(reader, node.body.body, owner)) reader.add(member);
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
    doclet.type = aliased.type === 'TSTypeLiteral' ? { names: ['Object'] } : reader.typeOf(aliased);
    if (aliased.type !== 'TSFunctionType') return applyStructure(reader, doclet, aliased, true);
    applySignature(reader, doclet, { ...aliased, typeParameters: node.typeParameters ?? aliased.typeParameters });
    doclet.type = { names: ['function'] };
  };
  declareLocal(reader, scope, node.id.name, prefix, { node, kind: 'typedef', refine });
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
    refine: (doclet) => void Object.assign(doclet, { isEnum: true, readonly: true }, node.const && { constEnum: true }),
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
