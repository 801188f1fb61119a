import type { Entry, TypeNode, TypeToken } from '../types/type-node.js';

const named = (text: string, kind: 'name' | 'keyword' = 'name'): TypeNode => ({ form: 'atom', token: { kind, text } });
const ANY = named('any', 'keyword');
const PRIMITIVES = /^(String|Number|Boolean|Undefined|Null|Void)$/;

function strictParam({ key, type = ANY }: Entry, i: number, isJsdoc: boolean): Entry {
  const { variable, ...item } = strictSpelling(type, isJsdoc);
  if (!variable) return { key: key ?? `arg${i}`, type: item };
  return { key: '...rest', type: { form: 'application', base: named('Array'), args: [item] } };
}

/** Whether a part is a parameter that is destructured, such as the first in `({ a, b }: Options) => void`. */
function isPattern(parts: readonly (TypeNode | TypeToken)[], i: number): boolean {
  const [before, after] = [parts[i - 1], parts[i + 1]].map((part) => (part && 'text' in part ? part.text : ''));
  return (before === '(' || before === ', ') && after === ': ';
}

/** A type without the forms that only JSDoc and Closure know, so that a TypeScript parser can read its text. */
export function strictSpelling(type: TypeNode, isJsdoc: boolean): TypeNode {
  const strict = (inner: TypeNode): TypeNode => strictSpelling(inner, isJsdoc);
  switch (type.form) {
    case 'atom': {
      const { text } = type.token;
      if (text === '?') return { ...type, ...ANY };
      return isJsdoc && PRIMITIVES.test(text) ? { ...type, ...named(text.toLowerCase(), 'keyword') } : type;
    }
    case 'application': {
      const args = type.args.map(strict);
      const base = type.base.form === 'atom' ? type.base.token.text : '';
      if (base === 'array') return { ...type, base: named('Array'), args };
      if (!/^[Oo]bject$/.test(base)) return { ...type, args };
      return { ...type, base: named('Record'), args: args.length > 1 ? args : [named('string', 'keyword'), ...args] };
    }
    case 'union':
      return { ...type, members: type.members.map(strict) };
    case 'group':
      return { ...type, inner: strict(type.inner) };
    case 'function':
      return {
        ...type,
        params: type.params.map((param, i) => strictParam(param, i, isJsdoc)),
        result: type.result && strict(type.result),
      };
    case 'record':
      return { ...type, fields: type.fields.map((field) => ({ ...field, type: strict(field.type ?? ANY) })) };
    case 'sequence':
      return {
        ...type,
        parts: type.parts.map((part, i) =>
          'form' in part ? (isPattern(type.parts, i) ? { kind: 'key', text: `arg${i}` } : strict(part)) : part,
        ),
      };
  }
}
