// Keeps signatures short: an object type whose members are rows is written `{ … }`.
import type { Property } from '@docweave/doclets';
import type { Token } from '../signatures.js';

const OPENERS = new Set(['{ ', '<', '(', '[']);
const CLOSERS = new Set([' }', '>', ')', ']']);

const stepOf = ({ kind, text }: Token): number =>
  kind === 'punctuation' ? Number(OPENERS.has(text)) - Number(CLOSERS.has(text)) : 0;

/** Cuts tokens at a separator, wherever no bracket encloses it. */
export function splitTokens(tokens: readonly Token[], separator: string): Token[][] {
  const runs: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += stepOf(token);
    if (depth === 0 && token.text === separator) runs.push([]);
    else runs.at(-1)?.push(token);
  }
  return runs;
}

/** Call and index signatures all count as one name. */
const comparable = (name = ''): string => (name.startsWith('[') ? '' : name.replace(/^["']|["']$/g, ''));

function rowNames({ properties = [], variants = [], parts = [] }: Property): string[] {
  return [...properties.map(({ name }) => comparable(name)), ...[...variants, ...parts].flatMap(rowNames)];
}

function nameOf(member: readonly Token[]): string {
  const first = member.find(({ kind }) => kind !== 'keyword');
  return first?.kind === 'key' ? comparable(first.text) : '';
}

/** Whether a member such as `ok: true` tells its object from the others of a union. */
const isTag = ([key, colon, value, more]: readonly Token[]): boolean =>
  key?.kind === 'key' &&
  colon?.text === ': ' &&
  !more &&
  (value?.kind === 'literal' || /^(true|false)$/.test(value?.text ?? ''));

/** A type's tokens, without the members that its rows spell out. */
export function folded(tokens: Token[], typed: Property): Token[] {
  if (!(typed.properties ?? typed.variants ?? typed.parts)) return tokens;
  const names = new Set(rowNames(typed));
  const mark = (text: string): Token => ({ kind: 'punctuation', text });
  const short: Token[] = [];
  for (let at = 0, depth = 0; at < tokens.length; at++) {
    const token = tokens[at] as Token;
    let end = at;
    if (token.text === '{ ')
      for (let open = 1; open > 0 && ++end < tokens.length;) open += stepOf(tokens[end] as Token);
    const members = end > at ? splitTokens(tokens.slice(at + 1, end), '; ') : [];
    const listed = members.filter((member) => names.has(nameOf(member))).length;
    // Tags may hide some of a type's members. Inside brackets, a shared name may be mere chance.
    if (listed > 0 && (depth === 0 || listed === members.length)) {
      const tag = members.find((member) => isTag(member) && names.has(nameOf(member)));
      short.push(mark('{ '), ...(tag ?? []), mark(!tag ? '…' : members.length > 1 ? '; …' : ''), mark(' }'));
      at = end;
    } else {
      depth += stepOf(token);
      short.push(token);
    }
  }
  return short;
}
