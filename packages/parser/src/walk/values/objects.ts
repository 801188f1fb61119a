import type { Doclet } from '@docweave/doclets';
import type { Node, ObjectExpression } from '@oxc-project/types';
import { isFunction, keyName, unwrap } from '../../code/expressions.js';
import { briefSource, codeValue } from '../../code/values.js';
import { Accessors } from '../classes/accessors.js';
import { publishLocal } from '../naming/aliases.js';
import { classFacts } from '../classes/classes.js';
import { type Placement, describe } from '../declare.js';
import type { FileReader } from '../file-reader.js';
import { propertyInJsdoc } from '../naming/jsdoc-places.js';
import { memberOf } from '../naming/placement.js';
import { noteReference } from './references.js';
import type { LexicalScope } from '../scope.js';
import { isRenamed, visitHeld } from './values.js';
import { recordReturnedMember } from '../exports/wrapped-exports.js';

/** Makes a doclet a member of an enum: shown with or without a comment, with the enum's type and its own value. */
export function addToEnum(reader: FileReader, enumeration: Doclet, member: Doclet, value: Node | null): void {
  delete member.undocumented;
  if (enumeration.type) member.type ??= { ...enumeration.type };
  if (value && member.defaultvalue === undefined && !isFunction(value)) {
    const known = codeValue(unwrap(value), reader.text);
    member.defaultvalue = known === undefined ? briefSource(value, reader.text) : known;
  }
  (enumeration.properties ??= []).push(member);
}

/** Whom the properties of an object literal belong to. */
export interface Ownership {
  owner?: string;
  enumeration?: Doclet;
  /** It is inside `Object.freeze()` or the like, where JSDoc sees no owner. */
  isFrozen?: boolean;
  /** A call or a `return` gives the owner its commented properties. The others get one only in an export. */
  isLent?: boolean;
}

function lentTo(module: string | undefined, owner: string | undefined, name: string): Placement {
  const released = memberOf(undefined, name);
  // With no owner, a property is on the page of its module already.
  return !owner || owner === module ? released : { ...memberOf(owner, name), released, yieldsToTags: true };
}

/** Walks an object literal. */
export function visitObject(
  reader: FileReader,
  node: ObjectExpression,
  scope: LexicalScope,
  { owner, enumeration, isFrozen, isLent }: Ownership,
): void {
  const accessors = new Accessors(reader.options.hooks);
  const lendsAll = reader.showsExports && scope === reader.top;
  for (const property of node.properties) {
    if (property.type !== 'Property') {
      reader.visit(property, scope);
      continue;
    }
    const { key, computed, value, kind } = property;
    const name = keyName(key, computed, reader.text);
    const written = key.type === 'Literal' && typeof key.value === 'number' ? key.value : name;
    const comments = reader.claim(property);
    if (owner && comments.length === 0 && (scope.isWrapper || scope.result))
      publishLocal(reader, scope, value, owner.endsWith('#') ? owner + name : `${owner}.${name}`);
    const declaration = {
      place: isLent
        ? lentTo(lendsAll ? undefined : reader.file.module, comments.length || lendsAll ? owner : undefined, name)
        : memberOf(owner, name),
      node: property,
      comments,
      written,
      value,
      kind: kind === 'init' ? undefined : 'member',
    };
    if (declaration.comments.length)
      declaration.place.inJsdoc = isFrozen ? memberOf(undefined, name) : propertyInJsdoc(reader, property, owner);
    const doclets = describe(reader, classFacts(reader, declaration));
    for (const doclet of doclets) {
      if (kind !== 'init' && !accessors.admit(doclet, kind)) continue;
      if (enumeration && !enumeration.undocumented) addToEnum(reader, enumeration, doclet, value);
      reader.add(doclet);
    }
    const holder = doclets.at(-1) as Doclet;
    if (isLent && owner === reader.file.module) recordReturnedMember(reader, scope, name, holder, value);
    if (owner && !enumeration) noteReference(reader, scope, holder, value);
    visitHeld(reader, value, scope, { holder, mayConstruct: holder.scope === 'static' && kind === 'init' });
  }
}

/** Walks an object literal whose properties a call or a `return` gives to `owner`, unless its comment says otherwise. */
export function visitLent(reader: FileReader, node: ObjectExpression, scope: LexicalScope, owner: string): void {
  if (isRenamed(reader, node)) return reader.visit(node, scope);
  reader.readUpTo(node.start);
  visitObject(reader, node, scope, { owner, isLent: true });
}
