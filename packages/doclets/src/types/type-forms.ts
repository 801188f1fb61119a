// Reads the forms that have members out of the parser's sequences.
import { textOfPart } from './replace-names.js';
import type { TypeNode, TypeToken } from './type-node.js';

type Part = TypeToken | TypeNode;

/** A named member of an object type, or a parameter. */
export interface Field {
  name: string;
  type?: TypeNode;
  optional?: boolean;
  readonly?: boolean;
}

const isNode = (part: Part | undefined): part is TypeNode => part !== undefined && 'form' in part;
const partsOf = (type: TypeNode): readonly Part[] => (type.form === 'sequence' ? type.parts : []);

export const ungrouped = (type: TypeNode): TypeNode => (type.form === 'group' ? ungrouped(type.inner) : type);

function splitAt(parts: readonly Part[], separator: string): Part[][] {
  const lists: Part[][] = [[]];
  for (const part of parts)
    if (textOfPart(part) === separator) lists.push([]);
    else lists.at(-1)?.push(part);
  return lists.filter(({ length }) => length);
}

/** The sides of `A & B`. */
export const intersected = (type: TypeNode): TypeNode[] | undefined =>
  textOfPart(partsOf(type)[1]) === ' & ' ? partsOf(type).filter(isNode) : undefined;

/** The `T` of `keyof T`. */
export const keyofOperand = (type: TypeNode): TypeNode | undefined =>
  textOfPart(partsOf(type)[0]) === 'keyof ' ? partsOf(type).find(isNode) : undefined;

/** The `a` of `typeof a`. */
export function typeofOperand(type: TypeNode): TypeToken | undefined {
  const [operator, operand] = partsOf(type);
  return textOfPart(operator) === 'typeof ' && isNode(operand) && operand.form === 'atom' ? operand.token : undefined;
}

/** The parts of `T['key']`. */
export function indexedOf(type: TypeNode): { object: TypeNode; key: string } | undefined {
  const [object, bracket, key] = partsOf(type);
  const isLiteral = isNode(key) && key.form === 'atom' && key.token.kind === 'literal';
  return isNode(object) && textOfPart(bracket) === '[' && isLiteral
    ? { object, key: key.token.text.replace(/^["']|["']$/g, '') }
    : undefined;
}

/** The one result of a conditional type whose other branch is `never`, or `{}`, which makes its members optional. */
export function soleBranch(type: TypeNode): { branch: TypeNode; isOptional: boolean } | undefined {
  const parts = partsOf(type);
  const [yes, no] = [parts[4], parts[6]];
  if (textOfPart(parts[3]) !== ' ? ' || !isNode(yes) || !isNode(no)) return undefined;
  for (const [branch, other] of [
    [yes, no],
    [no, yes],
  ] as const) {
    if (other.form === 'atom' && other.token.text === 'never') return { branch, isOptional: false };
    if (other.form === 'record' && other.fields.length === 0) return { branch, isOptional: true };
  }
  return undefined;
}

/** The properties and methods of `{ a?: A; b(): B }`. */
export function fieldsOf(type: TypeNode): Field[] {
  if (type.form === 'record') return type.fields.map(({ key = '', type }) => ({ name: key, type }));
  if (textOfPart(partsOf(type)[0]) !== '{ ') return [];
  return splitAt(partsOf(type).slice(1, -1), '; ').flatMap((member) => {
    const readonly = textOfPart(member[0]) === 'readonly ';
    const [key, ...rest] = member.slice(readonly ? 1 : 0);
    if (!key || isNode(key) || key.kind !== 'key') return [];
    const optional = textOfPart(rest[0]) === '?';
    const [result, signature] = [rest.at(-1), rest.slice(optional ? 1 : 0, -2)];
    if (!isNode(result)) return { name: key.text, optional, readonly };
    const parts: Part[] = [...signature, { kind: 'punctuation', text: ' => ' }, result];
    const value: TypeNode = signature.length ? { form: 'sequence', parts, loose: true } : result;
    return { name: key.text, type: value, optional, readonly };
  });
}

/** The parts of `{ readonly [key in keys]?: value }`. */
export interface Mapped {
  key: string;
  keys: TypeNode;
  value: TypeNode;
  /** Such as `readonly` and `-?`. */
  marks: string[];
  /** The `T` of a value `T[key]`, with which members keep their types. */
  kept?: TypeNode;
}

/** The parts of a mapped type that does not rename its members. */
export function mappedOf(type: TypeNode): Mapped | undefined {
  const parts = partsOf(type);
  const at = parts.findIndex((part) => textOfPart(part) === ' in ');
  const [key = '', keys, value] = [textOfPart(parts[at - 1]), parts[at + 1], parts.at(-2)];
  if (at < 0 || at > 4 || textOfPart(parts[at + 2]) !== ']' || !isNode(keys) || !isNode(value)) return undefined;
  const [object, bracket, index, ...rest] = partsOf(value);
  const isOwnKey = isNode(index) && index.form === 'atom' && index.token.text === key;
  const isKept = isNode(object) && textOfPart(bracket) === '[' && isOwnKey && rest.length <= 1;
  const marks = [parts[at - 3], parts[at + 3]].map((part) => textOfPart(part)?.trim().replace('+', '') ?? '');
  return { key, keys, value, marks, ...(isKept && { kept: object }) };
}

/** The `T` of `new () => T` or `{ new (): T }`. */
export function constructedBy(type: TypeNode): TypeNode | undefined {
  const parts = partsOf(type);
  const calls = textOfPart(parts[0]) === '{ ' ? splitAt(parts.slice(1, -1), '; ') : [parts];
  const result = calls.find(([first]) => /^(?:abstract )?new ?$/.test(textOfPart(first) ?? ''))?.at(-1);
  return isNode(result) ? result : undefined;
}

/** The parts of `<T>(a: A, b?: B) => C`. A parameter that repeats has its dots in its name. */
export function signatureOf(type: TypeNode): { typeParams: Part[][]; params: Field[]; result: TypeNode } | undefined {
  const parts = partsOf(type);
  const [open, result] = [parts.findIndex((part) => textOfPart(part) === '('), parts.at(-1)];
  if (!/^[(<]$/.test(textOfPart(parts[0]) ?? '') || textOfPart(parts.at(-2)) !== ' => ' || !isNode(result))
    return undefined;
  const params = splitAt(parts.slice(open + 1, -3), ', ').map(([first, , last]): Field => {
    const label = textOfPart(first) ?? (isNode(first) && first.form === 'atom' ? first.token.text : 'options');
    return { name: label.replace(/\?$/, ''), optional: label.endsWith('?'), ...(isNode(last) && { type: last }) };
  });
  return { typeParams: splitAt(parts.slice(1, Math.max(1, open - 1)), ', '), params, result };
}
