import { ANONYMOUS, type Doclet } from '@docweave/doclets';
import type { Node, ObjectExpression } from '@oxc-project/types';
import { isFunction, keyName, unwrap } from '../../code/expressions.js';
import { Accessors } from '../classes/accessors.js';
import { type Placement, describe } from '../declare.js';
import type { FileReader } from '../file-reader.js';
import { memberOf } from '../naming/placement.js';
import type { LexicalScope } from '../scope.js';
import { isRenamed, visitFunction } from './values.js';

/** One property that a descriptor defines. */
interface Definition {
  owner: string;
  /** The call or the property that a comment may stand in front of. */
  node: Node;
  key: Node;
  descriptor: Node;
}

/** Walks the definition of a property. Its comment may stand in front of it, or on its getter, setter or value. */
export function visitDescriptor(reader: FileReader, scope: LexicalScope, definition: Definition): void {
  const { owner, node, key, descriptor } = definition;
  const name = keyName(key, node.type === 'Property' && node.computed, reader.text);
  const fields = descriptor.type === 'ObjectExpression' ? descriptor.properties : [];
  const parts = new Map<string, Extract<Node, { type: 'Property' }>>();
  for (const field of fields)
    if (field.type === 'Property') parts.set(keyName(field.key, field.computed, reader.text), field);
  const accessors = new Accessors(reader.options.hooks);

  const declareAt = (commented: Node, looseName: string | undefined, half?: 'get' | 'set'): void => {
    const comments = reader.comments.peek(commented.start) ? reader.claim(commented) : [];
    if (comments.length === 0) return;
    const released = looseName === undefined ? undefined : memberOf(undefined, looseName);
    // With `@memberof`, JSDoc already finds the right name for a property of `defineProperties`.
    const place: Placement = { ...memberOf(owner, name), released, yieldsToTags: looseName === name };
    const value = parts.get(half ?? 'value')?.value;
    const refine = (doclet: Doclet): void => {
      if (!half && parts.has('get')) doclet.accessor = parts.has('set') ? 'both' : 'get';
    };
    const declaration = { place, node: commented, comments, value, kind: half && 'member', refine };
    for (const doclet of describe(reader, declaration)) if (!half || accessors.admit(doclet, half)) reader.add(doclet);
  };

  declareAt(node, node.type === 'Property' ? name : undefined);
  if (descriptor.type !== 'ObjectExpression') return reader.visit(descriptor, scope);
  for (const [part, field] of parts) {
    if (part === 'get' || part === 'set') declareAt(field, part, part);
    else if (part === 'value') declareAt(field, part);
    const value = unwrap(field.value);
    if (isFunction(value)) visitFunction(reader, value, scope, { owner: ANONYMOUS, receiver: owner });
    else reader.visit(value, scope);
  }
}

/** Walks an object that holds a descriptor for each property. */
export function visitDescriptors(reader: FileReader, node: ObjectExpression, scope: LexicalScope, owner: string): void {
  if (isRenamed(reader, node)) return reader.visit(node, scope);
  for (const property of node.properties) {
    if (property.type === 'Property')
      visitDescriptor(reader, scope, { owner, node: property, key: property.key, descriptor: property.value });
    else reader.visit(property, scope);
  }
}
