import { ANONYMOUS, type Doclet } from '@docweave/doclets';
import type { Class, ClassElement, MethodDefinition, Node } from '@oxc-project/types';
import { finalValue, isClass, isFunction, keyName, pathOf, unwrap } from '../../code/expressions.js';
import { codeParams } from '../../code/params.js';
import { Accessors } from './accessors.js';
import { isConstructor, mergeConstructor } from './constructors.js';
import { type Declaration, declare, describe } from '../declare.js';
import type { FileReader } from '../file-reader.js';
import { classMemberInJsdoc } from '../naming/jsdoc-places.js';
import { memberOf } from '../naming/placement.js';
import { resultOwnerOf } from '../values/returns.js';
import type { LexicalScope } from '../scope.js';
import { applyTypeParams } from '../types/signatures.js';
import { noteMixinCall } from '../values/value-origins.js';
import { visitFunction, visitHeld } from '../values/values.js';

type Member = Exclude<ClassElement, { type: 'StaticBlock' | 'TSIndexSignature' }>;

/** Extends a declaration whose value is a class with that class's constructor and heritage. */
export function classFacts(reader: FileReader, declaration: Declaration): Declaration {
  const node = declaration.value ? finalValue(declaration.value) : undefined;
  if (!isClass(node)) return declaration;
  const refine = (doclet: Doclet): void => {
    declaration.refine?.(doclet);
    mergeConstructor(reader, doclet, node);
    applyTypeParams(reader, doclet, node.typeParameters);
    if (node.abstract) doclet.virtual = true;
    if (node.implements?.length) doclet.implements = node.implements.map((contract) => reader.source(contract));
    noteMixinCall(reader, doclet, node);
    const parent = node.superClass && pathOf(node.superClass, reader.text)?.join('.');
    // In TypeScript the code says all that a tag could, and is never out of date.
    if (parent && (reader.typescript || !doclet.augments))
      doclet.augments = [parent + (node.superTypeArguments ? reader.source(node.superTypeArguments) : '')];
  };
  return { ...declaration, refine };
}

function applyModifiers(doclet: Doclet, node: Node): void {
  if ('key' in node && node.key.type === 'PrivateIdentifier') doclet.access = 'private';
  if ('accessibility' in node && node.accessibility) doclet.access ??= node.accessibility;
  if ('readonly' in node && node.readonly) doclet.readonly = true;
  if ('optional' in node && node.optional) doclet.optional = true;
  if ('override' in node && node.override) doclet.override = true;
  if (node.type.startsWith('TSAbstract')) doclet.virtual = true;
}

/** Declares the members that TypeScript makes of `constructor(private size: number)`. */
function declareParameterProperties(reader: FileReader, { value }: MethodDefinition, owner: Doclet): void {
  for (const { name, node, annotation, optional, initial } of codeParams(value.params)) {
    if (node.type !== 'TSParameterProperty') continue;
    const refine = (doclet: Doclet): void => {
      applyModifiers(doclet, node);
      if (optional) doclet.optional = true;
      const description = [owner, ...(owner.constructorOverloads ?? [])]
        .flatMap(({ params = [] }) => params)
        .find((param) => param.name === name && param.description)?.description;
      if (!description || !doclet.undocumented) return;
      doclet.description = description;
      delete doclet.undocumented;
    };
    declare(reader, {
      place: memberOf(`${owner.longname}#`, name),
      node,
      comments: reader.claim(node),
      annotation,
      value: initial,
      refine,
    });
  }
}

function visitMember(
  reader: FileReader,
  node: Member,
  scope: LexicalScope,
  parent: Doclet | undefined,
  accessors: Accessors,
): void {
  const owner = parent?.longname;
  const receiver = owner && (node.static ? owner : `${owner}#`);
  // JSDoc leaves a quoted method name bare, which is safe unless it holds a separator.
  const name = keyName(node.key, node.computed, reader.text).replace(/^"([^.#~"]+)"$/, '$1');
  const half = 'kind' in node && (node.kind === 'get' || node.kind === 'set') ? node.kind : undefined;
  const declaration: Declaration = {
    place: memberOf(receiver, name),
    node,
    comments: reader.claim(node),
    value: node.value,
    kind: half && 'member',
    annotation: 'typeAnnotation' in node ? node.typeAnnotation?.typeAnnotation : undefined,
    refine: (doclet) => applyModifiers(doclet, node),
  };
  const comment = declaration.comments.at(-1);
  if (parent && comment) declaration.place.inJsdoc = classMemberInJsdoc(reader, node, name, parent, comment.text);
  const doclets = describe(reader, classFacts(reader, declaration));
  const holder = doclets.at(-1) as Doclet;
  for (const doclet of doclets) {
    if (doclet.meta && 'kind' in node)
      Object.assign(doclet.meta.code, { type: 'MethodDefinition', name: doclet.longname });
    if (!half || accessors.admit(doclet, half)) reader.add(doclet);
  }

  const value = node.value ? unwrap(node.value) : undefined;
  if (isFunction(value)) {
    if (!value.body && !half) reader.bodiless.add(holder);
    const formerReceiver = owner && node.static ? { inJsdoc: `${owner}#` } : undefined;
    visitFunction(reader, value, scope, { owner: ANONYMOUS, receiver, formerReceiver, result: resultOwnerOf(holder) });
  } else if (value) visitHeld(reader, value, scope, { holder });
}

/** Walks the members of a class that `holder` describes. */
export function visitClassBody(
  reader: FileReader,
  node: Class,
  parent: LexicalScope,
  holder: Doclet | undefined,
): void {
  const owner = holder?.longname;
  const scope: LexicalScope = { ...parent, parent, bindings: new Map(node.id && owner ? [[node.id.name, owner]] : []) };
  const accessors = new Accessors(reader.options.hooks);
  for (const element of node.body.body) {
    if (element.type === 'StaticBlock') {
      const block: LexicalScope = { parent: scope, owner: ANONYMOUS, receiver: owner, bindings: new Map() };
      for (const statement of element.body) reader.visit(statement, block);
    } else if (isConstructor(element)) {
      if (holder) declareParameterProperties(reader, element, holder);
      visitFunction(reader, element.value, scope, { owner: ANONYMOUS, receiver: owner && `${owner}#` }, true);
    } else if (element.type !== 'TSIndexSignature') visitMember(reader, element, scope, holder, accessors);
  }
}
