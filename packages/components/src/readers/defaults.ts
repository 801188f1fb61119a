import type { Node } from '@oxc-project/types';
import type { Sketch } from '../sketch.js';
import type { Source } from '../source.js';

/** Notes the names and defaults in `{ size = 1, open = $bindable(false) }`. */
export function noteDestructured(source: Source, sketch: Sketch, pattern: Node | undefined): void {
  for (const { name, node, value } of pattern?.type === 'ObjectPattern' ? source.fieldsOf(pattern) : []) {
    const given = value.type === 'AssignmentPattern' ? value.right : undefined;
    const bound = given?.type === 'CallExpression' && source.nameOf(given) === '$bindable' ? given : undefined;
    const defaultvalue = source.defaultOf(bound ? bound.arguments[0] : given);
    sketch.note(name, {
      ...source.said(node),
      ...(defaultvalue && { defaultvalue }),
      ...(given && { optional: true }),
      ...(bound && { bindable: true }),
    });
  }
}

/** Notes the values of an object of defaults. Vue wants a function that makes each object or array. */
export function noteDefaults(
  source: Source,
  sketch: Sketch,
  object: Node | null | undefined,
  hasFactories = false,
): void {
  if (object && source.behind(object).type === 'Identifier') sketch.defaultsFrom = source.textOf(object);
  for (const { name, value } of source.fieldsOf(object))
    sketch.note(name, { defaultvalue: source.defaultOf(hasFactories ? madeBy(value) : value), optional: true });
}

/** The value of `() => value`. */
export const madeBy = (node: Node): Node =>
  node.type === 'ArrowFunctionExpression' && node.expression && node.params.length === 0 ? node.body : node;
