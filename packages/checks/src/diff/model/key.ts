import type { Call, Slot, Type } from './type.js';

const keys = new WeakMap<Type | Call, string>();

const optionalKey = (type: Type | undefined): string => (type ? keyOf(type) : '');
const listKey = (types: readonly Type[]): string => types.map(keyOf).join();
const setKey = (types: readonly Type[], separator: string): string =>
  [...new Set(types.map(keyOf))].sort().join(separator);
const slotKey = ({ name, type, optional, rest }: Slot): string =>
  `${rest ? '...' : ''}${name}${optional ? '?' : ''}:${keyOf(type)}`;

export function keyOfCall(call: Call): string {
  const generics = call.typeParams.map(
    ({ name, constraint, fallback }) => `${name}:${optionalKey(constraint)}=${optionalKey(fallback)}`,
  );
  return `<${generics.join()}>(${optionalKey(call.self)};${call.params.map(slotKey).join()})${keyOf(call.result)}`;
}

/** Names the side that a type is from, so that it never equals one of the other side without a closer look. */
const sideOf = (type: Type | undefined): string => (type?.form === 'reference' ? type.model.side : '');

function write(type: Type): string {
  switch (type.form) {
    case 'keyword':
      return type.name;
    case 'literal':
      return type.text;
    case 'variable':
      return `$${type.id}`;
    case 'reference':
      return `${type.isValue ? 'typeof ' : ''}@${type.model.identityOf(type.longname)}<${listKey(type.args)}>`;
    case 'foreign':
      // An optional property that is harmless in its own type is required here.
      return `${type.name}${type.name === 'Required' ? sideOf(type.args[0]) : ''}<${listKey(type.args)}>`;
    case 'union':
      return `(${setKey(type.members, '|')})`;
    case 'intersection':
      return `(${setKey(type.members, '&')})`;
    case 'tuple':
      return `${type.readonly ? 'readonly' : ''}[${type.items.map(slotKey).join()}]`;
    case 'computed':
      return `${type.operator}(${listKey(type.parts)})`;
    case 'object': {
      const fields = [...type.fields].map(
        ([name, { type: inner, written, optional, readonly, symbol }]) =>
          `${name} ${[optional, readonly, symbol?.abstract, symbol?.writeonly].map((flag) => (flag ? 1 : 0)).join('')}${symbol?.access ?? ''}:${keyOf(inner)}=${optionalKey(written)}`,
      );
      return `{${fields.sort().join()};${type.calls.map(keyOfCall).join()};${type.news.map(keyOfCall).join()};${listKey(type.bases)}}`;
    }
  }
}

/** Types with one key are the same. Those with two may still be. */
export function keyOf(type: Type): string {
  let key = keys.get(type);
  if (key === undefined) keys.set(type, (key = write(type)));
  return key;
}
