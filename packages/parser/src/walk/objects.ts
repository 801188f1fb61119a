import type { Doclet } from '@docweave/doclets';
import type { Node, ObjectExpression } from '@oxc-project/types';
import { isFunction, keyName, unwrap } from '../code/expressions.js';
import { briefSource, codeValue } from '../code/values.js';
import { Accessors } from './accessors.js';
import { classFacts } from './classes.js';
import { describe } from './declare.js';
import type { FileReader } from './file-reader.js';
import { memberOf } from './placement.js';
import type { LexicalScope } from './scope.js';
import { visitHeld } from './values.js';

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

/** Walks an object literal whose properties belong to `owner`. */
export function visitObject(
  reader: FileReader,
  node: ObjectExpression,
  scope: LexicalScope,
  owner: string | undefined,
  enumeration: Doclet | undefined,
): void {
  const accessors = new Accessors();
  for (const property of node.properties) {
    if (property.type !== 'Property') {
      reader.visit(property, scope);
      continue;
    }
    const { key, computed, value, kind } = property;
    const name = keyName(key, computed, reader.text);
    const written = key.type === 'Literal' && typeof key.value === 'number' ? key.value : name;
    const declaration = {
      place: memberOf(owner, name),
      node: property,
      comments: reader.claim(property),
      written,
      value,
      kind: kind === 'init' ? undefined : 'member',
    };
    const doclets = describe(reader, classFacts(reader, declaration));
    for (const doclet of doclets) {
      if (kind !== 'init' && !accessors.admit(doclet, kind)) continue;
      if (enumeration && !enumeration.undocumented) addToEnum(reader, enumeration, doclet, value);
      reader.add(doclet);
    }
    const holder = doclets.at(-1) as Doclet;
    visitHeld(reader, value, scope, { holder, mayConstruct: holder.scope === 'static' && kind === 'init' });
  }
}
