import type { TypeReader } from '@docweave/doclets';

/** The names that a type refers to, and those that it declares for its own use. */
export function namesIn(text: string, types: TypeReader): { used: string[]; declared: string[] } {
  const tokens = types.tokens(text);
  const declared: string[] = [];
  // For each open bracket: whether it lists type parameters, as in `<S, A extends Action>(state: S) => A`.
  const open: boolean[] = [];
  for (const [i, { kind, text: token }] of tokens.entries()) {
    const [previous, before, after] = [tokens[i - 1], tokens[i - 1]?.text ?? '', tokens[i + 1]?.text];
    if (kind === 'punctuation' && /^[<([{] ?$/.test(token)) open.push(token === '<' && previous?.kind !== 'name');
    else if (kind === 'punctuation' && /^ ?[>)\]}]$/.test(token)) open.pop();
    // A template literal type is one token.
    else if (kind === 'literal') for (const [, name = ''] of token.matchAll(/\binfer\s+([\w$]+)/g)) declared.push(name);
    else if (kind === 'key' || (open.at(-1) && (before === '<' || before === ', '))) declared.push(token);
    // `typeof`, `asserts` and `is` name values.
    else if (/^(infer|typeof|asserts) $/.test(before) || after === ' is ') declared.push(token);
  }
  return { used: tokens.filter(({ kind }) => kind === 'name').map((token) => token.text), declared };
}
