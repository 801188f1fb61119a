// Where JSDoc 4 puts the members that we place differently. Links to those addresses must keep working.
import { type Doclet, hasTag } from '@docweave/doclets';
import type { Node } from '@oxc-project/types';
import { pathOf } from '../../code/expressions.js';
import type { Placement } from '../declare.js';
import type { FileReader } from '../file-reader.js';
import { memberOf } from './placement.js';

const saysStatic = hasTag('static');
const saysInstance = hasTag('instance');

interface Keyed {
  key: Node;
  computed: boolean;
}

/** JSDoc drops the brackets of a computed key, and the quotes of a string. */
function bareName({ key, computed }: Keyed, text: string): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  return computed ? pathOf(key, text)?.join('.') : undefined;
}

/** Where JSDoc puts a field or method of the class that `holder` describes. */
export function classMemberInJsdoc(
  { text, file }: FileReader,
  node: Node & Keyed & { static: boolean },
  ownName: string,
  holder: Doclet,
  comment: string,
): Placement {
  const name = bareName(node, text) ?? ownName;
  // Every field is an instance member to JSDoc.
  if (!('kind' in node)) return memberOf(`${holder.longname}#`, name);
  const isDefaultExport = file.exports.get('default') === holder.longname && !holder.alias;
  if (isDefaultExport && !file.module) return memberOf(undefined, name);
  const path = `${holder.alias ?? holder.meta?.code.name}${node.static ? '.' : '#'}${name}`;
  // Only in a class with an alias does JSDoc let a tag change a method's scope.
  const isStatic = holder.alias ? saysStatic(comment) || (node.static && !saysInstance(comment)) : node.static;
  return { path, ...memberOf(isStatic ? holder.longname : `${holder.longname}#`, name) };
}

/** Where JSDoc puts a property of an object literal, if its key is computed. */
export function propertyInJsdoc({ text }: FileReader, node: Keyed, owner: string | undefined): Placement | undefined {
  const name = node.computed && node.key.type !== 'Literal' ? bareName(node, text) : undefined;
  return name ? memberOf(owner, name.includes('.') ? `"${name}"` : name) : undefined;
}

/** JSDoc takes `table[key] = …` for a symbol with no parent. */
export function computedTargetInJsdoc([first, key, ...more]: readonly string[]): Placement | undefined {
  const isComputed = first !== 'this' && more.length === 0 && /^\[[\w$]+\]$/.test(key ?? '');
  return isComputed ? memberOf(undefined, `${first}[undefined]`) : undefined;
}
