import type { Entry, TypeNode, TypeToken } from './type-node.js';

const mark = (text: string): TypeToken => ({ kind: 'punctuation', text });
const keyword = (text: string): TypeToken => ({ kind: 'keyword', text });
const joined = (items: TypeToken[][], separator: string): TypeToken[] =>
  items.flatMap((item, i) => (i ? [mark(separator), ...item] : item));
const enclosed = (tokens: TypeToken[]): TypeToken[] => [mark('('), ...tokens, mark(')')];

const isArrow = (type: TypeNode): boolean => type.form === 'function' && !type.bare;
const needsParentheses = (type: TypeNode): boolean =>
  type.form === 'union' || type.nullable === true || isArrow(type) || (type.form === 'sequence' && type.loose === true);

function entry({ key, type }: Entry): TypeToken[] {
  if (!key || !type) return type ? inList(type) : [{ kind: 'key', text: key ?? '' }];
  return [{ kind: 'key', text: key }, mark(type.optional ? '?: ' : ': '), ...typescriptTokens(type)];
}

function inList(type: TypeNode): TypeToken[] {
  return [...(type.variable ? [mark('...')] : []), ...typescriptTokens(type), ...(type.optional ? [mark('?')] : [])];
}

function bare(type: TypeNode): TypeToken[] {
  switch (type.form) {
    case 'atom':
      return [type.token.text === '*' ? keyword('any') : type.token.text === '?' ? keyword('unknown') : type.token];
    case 'application': {
      const [item] = type.args;
      if (item && type.args.length === 1 && type.base.form === 'atom' && type.base.token.text === 'Array') {
        return [...(needsParentheses(item) ? enclosed(inList(item)) : inList(item)), mark('[]')];
      }
      return [...bare(type.base), mark('<'), ...joined(type.args.map(inList), ', '), mark('>')];
    }
    case 'union':
      return joined(
        type.members.map((member) => (isArrow(member) ? enclosed(inList(member)) : inList(member))),
        ' | ',
      );
    case 'group':
      return enclosed(inList(type.inner));
    case 'function':
      if (type.bare) return [{ kind: 'name', text: 'Function' }];
      return [
        ...enclosed(joined(type.params.map(entry), ', ')),
        mark(' => '),
        ...(type.result ? inList(type.result) : [keyword('void')]),
      ];
    case 'record':
      return type.fields.length ? [mark('{ '), ...joined(type.fields.map(entry), '; '), mark(' }')] : [mark('{}')];
    case 'sequence':
      return type.parts.flatMap((part, i) => {
        if (!('form' in part)) return [part];
        const binds = [type.parts[i - 1], type.parts[i + 1]].some(
          (next) => next && 'text' in next && /^( & |keyof )$/.test(next.text),
        );
        const indexed = i === 0 && !type.loose;
        return part.form === 'union' && (binds || indexed) ? enclosed(inList(part)) : inList(part);
      });
  }
}

/** A type as TypeScript would write it. Whether it is optional or repeats is left to the caller. */
export function typescriptTokens(type: TypeNode): TypeToken[] {
  if (!type.nullable) return bare(type);
  return [...(isArrow(type) ? enclosed(bare(type)) : bare(type)), mark(' | '), keyword('null')];
}
