// Schemas and components are made by calls such as `z.object({ … })`, and their authors comment the properties inside.
// Those are no members of the result, so they are kept as rows of the symbol that holds it.
import { placesItself } from '../naming/naming-tags.js';
import type { Doclet, Property } from '@docweave/doclets';
import type { Node, ObjectExpression } from '@oxc-project/types';
import { keyName, unwrap } from '../../code/expressions.js';
import type { FileReader } from '../file-reader.js';
import { readInType } from '../types/type-members.js';
import { isRenamed } from './values.js';

/** The object literals that an expression is made of, through calls, their chains and lists. */
function objectsIn(reader: FileReader, expression: Node, always = false): ObjectExpression[] {
  const node = unwrap(expression);
  if (!always && !reader.comments.hasWithin(node)) return [];
  const below = (nodes: readonly (Node | null)[]): ObjectExpression[] =>
    nodes.flatMap((each) => (each ? objectsIn(reader, each, always) : []));
  if (node.type === 'ObjectExpression') return isRenamed(reader, node) ? [] : [node];
  if (node.type === 'CallExpression') return below([node.callee, ...node.arguments]);
  if (node.type === 'MemberExpression') return below([node.object]);
  return node.type === 'ArrayExpression' ? below(node.elements) : [];
}

/**
 * The properties in an expression that have a comment, or hold some that do.
 * @param always - Also list the outermost ones that have none.
 */
export function commentedIn(reader: FileReader, expression: Node, always = false): Property[] {
  return objectsIn(reader, expression, always).flatMap(({ properties }) =>
    properties.flatMap((node): Property[] => {
      if (node.type !== 'Property' || placesItself(reader.comments.peek(node.start)?.text)) return [];
      const said = readInType(reader, reader.comments.claim(node.start));
      const inner = commentedIn(reader, node.value);
      if (!always && !said && inner.length === 0) return [];
      const name = keyName(node.key, node.computed, reader.text);
      return [{ ...said, name, ...(inner.length > 0 && { properties: [...(said?.properties ?? []), ...inner] }) }];
    }),
  );
}

/** Keeps the comments in the arguments of the call that gives a top-level symbol its value. */
export function keepArgumentComments(reader: FileReader, holder: Doclet, call: Node): void {
  // Elsewhere they describe inner symbols of the module, and have JSDoc's addresses.
  if (reader.isNamedAsInJsdoc || (holder.scope === 'inner' && !reader.typescript)) return;
  if (holder.kind !== 'constant' && holder.kind !== 'member') return;
  const properties = commentedIn(reader, call);
  if (properties.length) holder.parts = [...(holder.parts ?? []), { name: 'arguments', properties }];
}
