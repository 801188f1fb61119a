import type { Entry, TypeNode, TypeToken } from './type-node.js';

type Part = TypeToken | TypeNode;

/** Gives what takes a name's place. `isValue` holds after `typeof`. */
export type Replacer = (name: TypeToken, isValue: boolean) => TypeNode | undefined;

export const textOfPart = (part: Part | undefined): string | undefined =>
  part && 'text' in part ? part.text : undefined;

const bindsLoosely = (type: TypeNode): boolean => type.form === 'sequence' && type.loose === true;

/** The name that `T` or `T extends U` declares. */
function declaredName(part: Part | undefined): string | undefined {
  if (!part || !('form' in part)) return undefined;
  return part.form === 'sequence' ? declaredName(part.parts[0]) : part.form === 'atom' ? part.token.text : undefined;
}

/** A generic signature and a mapped type declare names, which hide outer ones to the end of their member. */
function replaceInParts(parts: readonly Part[], replace: Replacer): Part[] {
  const hidden = new Set<string | undefined>();
  const visible: Replacer = (name, isValue) => (hidden.has(name.text) ? undefined : replace(name, isValue));
  let isInTypeParams = false;
  return parts.map((part, i) => {
    const [before, after] = [textOfPart(parts[i - 1]), textOfPart(parts[i + 1])];
    if ('text' in part) {
      if (part.text === '; ') hidden.clear();
      if (part.text === '<' || part.text === '>') isInTypeParams = part.text === '<';
      if (isInTypeParams && part.text !== ' = ') hidden.add(declaredName(parts[i + 1]));
      if (after === ' in ') hidden.add(part.text);
      return part;
    }
    if (before === 'infer ') return part;
    if (before === 'typeof ') return replaceNames(part, (name) => visible(name, true));
    const isOperand = [before, after].some((text) => /^( & |keyof |readonly |\[| extends )$/.test(text ?? ''));
    return isOperand ? replaceOperand(part, visible) : replaceNames(part, visible);
  });
}

function replaceOperand(type: TypeNode, replace: Replacer): TypeNode {
  const inner = replaceNames(type, replace);
  return type.form === 'atom' && bindsLoosely(inner) ? { form: 'group', inner } : inner;
}

/** A type with other types in place of some of its names, in parentheses where they need them. */
export function replaceNames(type: TypeNode, replace: Replacer): TypeNode {
  const inEntry = (entry: Entry): Entry => ({ ...entry, type: entry.type && replaceNames(entry.type, replace) });
  switch (type.form) {
    case 'atom': {
      const { form, token, ...modifiers } = type;
      const replacement = token.kind === 'name' ? replace(token, false) : undefined;
      return replacement ? { ...replacement, ...modifiers } : type;
    }
    case 'application':
      return { ...type, base: replaceNames(type.base, replace), args: type.args.map((a) => replaceNames(a, replace)) };
    case 'union':
      return { ...type, members: type.members.map((member) => replaceOperand(member, replace)) };
    case 'group':
      return { ...type, inner: replaceNames(type.inner, replace) };
    case 'function':
      return { ...type, params: type.params.map(inEntry), result: type.result && replaceNames(type.result, replace) };
    case 'record':
      return { ...type, fields: type.fields.map(inEntry) };
    case 'sequence':
      return { ...type, parts: replaceInParts(type.parts, replace) };
  }
}
