import type { Param } from '@docweave/doclets';
import type { Node, TSTypeAnnotation } from '@oxc-project/types';
import { keyName } from './expressions.js';
import { briefSource, literalValue } from './values.js';

/** A parameter as the code declares it. */
export interface CodeParam {
  /** Empty for a destructuring pattern. */
  name: string;
  node: Node;
  /** What the parameter binds: an identifier or a pattern. */
  target: Node;
  initial?: Node;
  rest: boolean;
  optional: boolean;
  annotation?: Node;
}

export function codeParam(node: Node): CodeParam {
  const declared = node.type === 'TSParameterProperty' ? node.parameter : node;
  const target =
    declared.type === 'AssignmentPattern'
      ? declared.left
      : declared.type === 'RestElement'
        ? declared.argument
        : declared;
  const [outer, inner] = [declared, target] as { optional?: boolean; typeAnnotation?: TSTypeAnnotation | null }[];
  return {
    name: target.type === 'Identifier' ? target.name : '',
    node,
    target,
    initial: declared.type === 'AssignmentPattern' ? declared.right : undefined,
    rest: declared.type === 'RestElement',
    optional: inner?.optional === true,
    annotation: (inner?.typeAnnotation ?? outer?.typeAnnotation)?.typeAnnotation,
  };
}

/** A function's parameters, without TypeScript's `this`. */
export function codeParams(params: readonly Node[]): CodeParam[] {
  return params.map(codeParam).filter(({ name }) => name !== 'this');
}

export const isTopLevel = ({ name = '' }: Param): boolean => !/.[.[]/.test(name.replace(/^\.\.\./, ''));

function fillDefaults(documented: Param[], param: Param, { initial, target }: CodeParam, text: string): void {
  if (initial && param.defaultvalue === undefined) {
    const literal = literalValue(initial);
    param.defaultvalue = literal === undefined || literal === '' ? briefSource(initial, text) : literal;
  }
  for (const property of target.type === 'ObjectPattern' ? target.properties : []) {
    if (property.type !== 'Property') continue;
    const name = `${param.name}.${keyName(property.key, property.computed, text)}`;
    const nested = documented.find((each) => each.name === name);
    if (nested) fillDefaults(documented, nested, codeParam(property.value), text);
  }
}

/**
 * Pairs each parameter of the code with its `@param`: by name, or by position for a pattern or a nameless tag.
 * The documented ones gain their names, defaults and repetition from the code.
 */
export function matchParams(documented: Param[], inCode: readonly CodeParam[], text: string): (Param | undefined)[] {
  if (documented.length === 0) return inCode.map(() => undefined);
  const topLevel = documented.filter(isTopLevel);
  const byName = new Map(topLevel.toReversed().map((param) => [param.name?.replace(/^\.\.\./, ''), param]));
  return inCode.map((code, position) => {
    const placed = topLevel[position];
    const isFree =
      placed && (!placed.name || ((!code.name || code.rest) && !inCode.some(({ name }) => name === placed.name)));
    const param = (code.name ? byName.get(code.name) : undefined) ?? (isFree ? placed : undefined);
    if (!param) return undefined;
    param.name ??= code.name;
    // Tags may list what `...args` holds one by one. Then only the last of them can repeat.
    if (code.rest && (param.name === code.name || param === topLevel.at(-1))) param.variable = true;
    fillDefaults(documented, param, code, text);
    return param;
  });
}
