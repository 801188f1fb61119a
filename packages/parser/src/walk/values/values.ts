import { namesParameter, renames } from '../naming/naming-tags.js';
import { ANONYMOUS, CONTAINER_KINDS, type Doclet, foldPrototype } from '@docweave/doclets';
import type { Node } from '@oxc-project/types';
import { type AnyFunction, isClass, isFunction, isInCall, unwrap } from '../../code/expressions.js';
import { codeParams } from '../../code/params.js';
import { noteHolder } from '../naming/aliases.js';
import { visitAssignment } from './assignments.js';
import { visitCall } from './calls.js';
import { classFacts, visitClassBody } from '../classes/classes.js';
import { type Declaration, declare } from '../declare.js';
import type { FileReader } from '../file-reader.js';
import { noteSpreads } from '../classes/heritage.js';
import { visitObject } from './objects.js';
import { localIn } from '../naming/placement.js';
import { resultOwnerOf, visitResult } from './returns.js';
import type { LexicalScope } from '../scope.js';
import { noteMixin } from './value-origins.js';
import { enterWrapper } from '../naming/wrappers.js';

/** The path under which a doclet's members go. `@lends` and `@alias` may name a prototype. */
export function ownerPath({ alias, longname, name, memberof }: Doclet): string {
  if (alias && (alias.startsWith('<') || /(#|\.prototype)$/.test(alias))) return foldPrototype(alias);
  return name || !memberof ? longname : `${memberof}#`;
}

/** What `this` means in the function that a doclet describes, where that differs from the enclosing scope. */
function receiversOf(holder: Doclet, mayConstruct: boolean): Pick<LexicalScope, 'receiver' | 'formerReceiver'> {
  const { longname, name, kind, memberof, scope } = holder;
  if (holder.this) return { receiver: `${holder.this.replace(/^\{[!?]?|\}$/g, '')}#` };
  if (CONTAINER_KINDS.has(kind) || mayConstruct || name.startsWith('module:')) return { receiver: `${longname}#` };
  if (!memberof) return {};
  // A capital marks a constructor, as in `Lib.Pump = function () {}`.
  if (scope !== 'instance' && /^[A-Z]/.test(name))
    return { receiver: `${longname}#`, formerReceiver: { released: `${memberof}#` } };
  return { receiver: `${memberof}#` };
}

/** Whether the comment in front of a value gives it a name or an owner. */
export const isRenamed = (reader: FileReader, node: Node): boolean => renames(reader.comments.peek(node.start)?.text);

/** Walks a function's body as a new scope. */
export function visitFunction(
  reader: FileReader,
  node: AnyFunction,
  parent: LexicalScope,
  inside: Pick<LexicalScope, 'owner' | 'receiver' | 'formerReceiver' | 'result'>,
  constructs = false,
): void {
  // Most bodies have no comments, and only a constructor's uncommented insides are ever shown.
  const mayExport = reader.showsExports && reader.invocations.has(node);
  if (!node.body || !(constructs || mayExport || reader.options.locals || reader.comments.hasBefore(node.end))) return;
  const { receiver, formerReceiver } = inside.receiver ? inside : parent;
  const scope: LexicalScope = {
    parent,
    owner: inside.owner,
    result: inside.result,
    receiver,
    formerReceiver,
    range: [node.start, node.end],
    bindings: new Map(),
  };
  enterWrapper(reader, node, scope);
  for (const { name, node: param } of codeParams(node.params)) {
    if (!name || !namesParameter(reader.comments.peek(param.start)?.text)) continue;
    scope.bindings.set(
      name,
      ownerPath(declare(reader, { place: localIn(reader, scope, name), node: param, comments: reader.claim(param) })),
    );
  }
  if (node.body.type === 'BlockStatement') reader.visit(node.body, scope);
  else visitResult(reader, node.body, scope);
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
  noteHolder(reader, scope, holder);
  if (value.type === 'ObjectExpression') noteSpreads(reader, holder, value, scope);
  const mixedIn = noteMixin(reader, holder, value);
  if (mixedIn) visitClassBody(reader, mixedIn, scope, holder);
  if (isRenamed(reader, value)) reader.visit(value, scope);
  else if (value.type === 'AssignmentExpression') visitAssignment(reader, value, scope, { holder, enumeration });
  else if (value.type === 'ObjectExpression')
    visitObject(reader, value, scope, { owner: ownerPath(holder), enumeration, isFrozen: isInCall(expression) });
  else if (isClass(value)) visitClassBody(reader, value, scope, holder);
  else if (isFunction(value)) {
    const isArrow = value.type === 'ArrowFunctionExpression' && !holder.this;
    const receivers = isArrow ? {} : receiversOf(holder, mayConstruct);
    const inside = { owner: ownerPath(holder), result: resultOwnerOf(holder), ...receivers };
    visitFunction(reader, value, scope, inside, holder.kind === 'class');
  } else if (value.type === 'CallExpression') visitCall(reader, value, scope, ownerPath(holder), holder);
  else reader.visit(expression, scope);
}

/** Declares a symbol, together with what its value says of it if that is a class. */
export function declareValue(reader: FileReader, declaration: Declaration): Doclet {
  return declare(reader, classFacts(reader, declaration));
}

/** Walks a function, class or object that nothing holds. A comment or its own name may still make it a symbol. */
export function visitLoose(reader: FileReader, node: Node, scope: LexicalScope): void {
  const name = (isFunction(node) || isClass(node) ? node.id?.name : undefined) ?? '';
  if (name !== '' || isRenamed(reader, node)) {
    const holder = declareValue(reader, {
      place: localIn(reader, scope, name || ANONYMOUS),
      node,
      comments: reader.claim(node),
      value: node,
    });
    visitHeld(reader, node, scope, { holder });
  } else if (node.type === 'ObjectExpression') visitObject(reader, node, scope, {});
  else if (isClass(node)) visitClassBody(reader, node, scope, undefined);
  else if (isFunction(node)) visitFunction(reader, node, scope, { owner: ANONYMOUS });
}
