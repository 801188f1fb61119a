import { JsPlateError, type Token } from './tokenize.js';

const MAX_DEPTH = 200;

// Loop variables are `var`s, because code in `{! !}` may declare them again.
function statementOf(token: Token): string {
  const at = `$$.line = ${token.line}`;
  switch (token.kind) {
    case 'text':
      return `output += ${JSON.stringify(token.body)};`;
    case 'insert':
      return `${at}; output += (${token.body}\n) ?? '';`;
    case 'run':
      return `${at}; ${token.body}\n;`;
    case 'if':
      return `if (${at}, (${token.body}\n)) {`;
    case 'elseif':
      return `} else if (${at}, (${token.body}\n)) {`;
    case 'else':
      return '} else {';
    case 'for': {
      const { variable: name, body, sortby = 'asis' } = token;
      return `${at}; for (const $$step of $$.steps((${body}\n), '${sortby}')) { var [$${name}_key, ${name}, $${name}_i, $${name}_last] = $$step;`;
    }
    default:
      return '}';
  }
}

function checkNesting(tokens: readonly Token[], file: string): void {
  const open: (Token & { hasElse?: boolean })[] = [];
  for (const token of tokens) {
    const { kind, line } = token;
    const inner = open.at(-1);
    if (kind === 'if' || kind === 'for') open.push({ ...token });
    else if (kind === '/if' || kind === '/for') {
      if (open.pop()?.kind !== kind.slice(1))
        throw new JsPlateError(
          file,
          line,
          inner ? `<${kind}> closes the <${inner.kind}> of line ${inner.line}.` : `<${kind}> closes nothing.`,
        );
    } else if (kind === 'else' || kind === 'elseif') {
      if (inner?.kind !== 'if' || inner.hasElse)
        throw new JsPlateError(file, line, `<${kind} /> must be inside an <if>, before its <else />.`);
      inner.hasElse = kind === 'else';
    }
    if (open.length > MAX_DEPTH) throw new JsPlateError(file, line, `Tags are nested more than ${MAX_DEPTH} deep.`);
  }
  const unclosed = open.at(-1);
  if (unclosed) throw new JsPlateError(file, unclosed.line, `<${unclosed.kind}> is never closed.`);
}

/**
 * Turns tokens into statements that leave their result in `output`.
 * They need a variable `$$`, with the current `line` and a function that gives the `steps` of a loop.
 */
export function compile(tokens: readonly Token[], file: string): string {
  checkNesting(tokens, file);
  return `var output = ''; ${tokens.map(statementOf).join('\n')}`;
}
