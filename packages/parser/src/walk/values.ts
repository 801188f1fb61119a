import type { Doclet } from '@docweave/doclets';
import { ANONYMOUS, CONTAINER_KINDS, foldPrototype } from '@docweave/doclets/internal';
import type { Node } from '@oxc-project/types';
import { type AnyFunction, isClass, isFunction, unwrap } from '../code/expressions.js';
import { codeParams } from '../code/params.js';
import { visitAssignment } from './assignments.js';
import { classFacts, visitClassBody } from './classes.js';
import { type Declaration, declare } from './declare.js';
import type { FileReader } from './file-reader.js';
import { visitObject } from './objects.js';
import { localIn } from './placement.js';
import type { LexicalScope } from './scope.js';

/** The path under which a doclet's members go. `@lends` and `@alias` may name a prototype. */
export function ownerPath({ alias, longname, name, memberof }: Doclet): string {
  if (alias && (alias.startsWith('<') || /(#|\.prototype)$/.test(alias))) return foldPrototype(alias);
  return name || !memberof ? longname : `${memberof}#`;
}

/** What `this` means in the function that a doclet describes, where that differs from the enclosing scope. */
function receiverOf(holder: Doclet, mayConstruct: boolean): string | undefined {
  if (holder.this) return `${holder.this.replace(/^\{[!?]?|\}$/g, '')}#`;
  if (CONTAINER_KINDS.has(holder.kind) || mayConstruct || holder.name.startsWith('module:'))
    return `${holder.longname}#`;
  return holder.memberof && `${holder.memberof}#`;
}

/** Walks a function's body as a new scope. */
export function visitFunction(
  reader: FileReader,
  node: AnyFunction,
  parent: LexicalScope,
  owner: string,
  receiver: string | undefined,
  constructs = false,
): void {
  // Most bodies have no comments, and only a constructor's uncommented insides are ever shown.
  if (!node.body || !(constructs || reader.options.locals || reader.comments.hasBefore(node.end))) return;
  const scope: LexicalScope = { parent, owner, receiver: receiver ?? parent.receiver, bindings: new Map() };
  for (const { name, node: param } of codeParams(node.params)) {
    if (!name || !/@(exports|alias|lends)\b/.test(reader.comments.peek(param.start)?.text ?? '')) continue;
    scope.bindings.set(
      name,
      ownerPath(declare(reader, { place: localIn(reader, scope, name), node: param, comments: reader.claim(param) })),
    );
  }
  reader.visit(node.body, scope);
}

/** What a value needs to know of the symbol that holds it. */
export interface Holding {
  holder: Doclet;
  /** The enum that the value's properties are the members of. */
  enumeration?: Doclet;
  /** The function may be a constructor though no tag says so. */
  mayConstruct?: boolean;
}

/** Walks a value whose members belong to its holder. */
export function visitHeld(reader: FileReader, expression: Node, scope: LexicalScope, holding: Holding): void {
  const value = unwrap(expression);
  const { holder, mayConstruct = false } = holding;
  const enumeration = holder.isEnum ? holder : holding.enumeration;
  const renamed = /@(lends|alias|exports|constructs)\b/.test(reader.comments.peek(value.start)?.text ?? '');
  if (renamed) reader.visit(value, scope);
  else if (value.type === 'AssignmentExpression') visitAssignment(reader, value, scope, { holder, enumeration });
  else if (value.type === 'ObjectExpression') visitObject(reader, value, scope, ownerPath(holder), enumeration);
  else if (isClass(value)) visitClassBody(reader, value, scope, holder);
  else if (isFunction(value)) {
    const receiver =
      value.type === 'ArrowFunctionExpression' && !holder.this ? undefined : receiverOf(holder, mayConstruct);
    visitFunction(reader, value, scope, ownerPath(holder), receiver, holder.kind === 'class');
  } else reader.visit(expression, scope);
}

/** Declares a symbol, together with what its value says of it if that is a class. */
export function declareValue(reader: FileReader, declaration: Declaration): Doclet {
  return declare(reader, classFacts(reader, declaration));
}

/** Walks a function, class or object that nothing holds. A comment or its own name may still make it a symbol. */
export function visitLoose(reader: FileReader, node: Node, scope: LexicalScope): void {
  const name = (isFunction(node) || isClass(node) ? node.id?.name : undefined) ?? '';
  const named = name !== '' || /@(lends|alias|exports|constructs)\b/.test(reader.comments.peek(node.start)?.text ?? '');
  if (named) {
    const holder = declareValue(reader, {
      place: localIn(reader, scope, name || ANONYMOUS),
      node,
      comments: reader.claim(node),
      value: node,
    });
    visitHeld(reader, node, scope, { holder });
  } else if (node.type === 'ObjectExpression') visitObject(reader, node, scope, undefined, undefined);
  else if (isClass(node)) visitClassBody(reader, node, scope, undefined);
  else if (isFunction(node)) visitFunction(reader, node, scope, ANONYMOUS, undefined);
}
