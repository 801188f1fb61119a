import type { Entry, TypeNode } from './type-node.js';

const spellEntry = ({ key, type }: Entry, colon: string): string =>
  [key, type && spell(type)].filter(Boolean).join(colon);

function spellBare(type: TypeNode): string {
  switch (type.form) {
    case 'atom':
      return type.token.text;
    case 'application':
      return `${spell(type.base)}.<${type.args.map(spell).join(', ')}>`;
    case 'union':
      return `(${type.members.map(spell).join('|')})`;
    case 'group':
      return `(${spell(type.inner)})`;
    case 'function':
      return `function(${type.params.map((param) => spellEntry(param, ':')).join(', ')})${type.result ? `: ${spell(type.result)}` : ''}`;
    case 'record':
      return `{${type.fields.map((field) => spellEntry(field, ': ')).join(', ')}}`;
    case 'sequence':
      return type.parts.map((part) => ('form' in part ? spell(part) : part.text)).join('');
  }
}

function spell(type: TypeNode): string {
  const nullability = type.nullable === undefined ? '' : type.nullable ? '?' : '!';
  return (type.variable ? '...' : '') + nullability + spellBare(type) + (type.optional ? '=' : '');
}

/** The alternatives of a type, as JSDoc lists them in `type.names`. */
export function jsdocNames(type: TypeNode): string[] {
  if (type.form === 'union') return type.members.flatMap(jsdocNames);
  if (type.form === 'group') return jsdocNames(type.inner);
  return [type.form === 'function' ? 'function' : type.form === 'record' ? 'Object' : spellBare(type)];
}

/** Whether {@link jsdocNames} drops anything that a reader would want. */
export function losesDetail(type: TypeNode): boolean {
  if (type.form === 'union') return type.members.some((member) => member.nullable === true || losesDetail(member));
  if (type.form === 'group') return losesDetail(type.inner);
  return (type.form === 'function' && !type.bare) || type.form === 'record' || type.form === 'sequence';
}
