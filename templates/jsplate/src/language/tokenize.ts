/** A piece of a JsPlate template, with the line on which it starts. */
export type Token = { line: number } & (
  | { kind: 'text' | 'insert' | 'run' | 'if' | 'elseif'; body: string }
  | { kind: 'for'; variable: string; body: string; sortby?: string }
  | { kind: 'else' | '/if' | '/for' }
);

/** A fault in a template, at a line of its file. */
export class JsPlateError extends Error {
  constructor(file: string, line: number, cause: string) {
    super(`${file}:${line}: ${cause}`);
  }
}

const OPENER =
  /\{[+!#]|<\/(?:if|for)\s*>|<else\s*\/>|<(?:if|elseif)\s+test\s*=\s*"|<for\s+each\s*=\s*"([\w$]+)"\s+in\s*=\s*"/g;
const STRING = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/y;
const TAG_END = /"(?:\s+sortby="(?:keys|values|asis)")?\s*\/?>/y;

function matchAt(pattern: RegExp, source: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(source)?.[0];
}

/** Where some JavaScript ends and how long its closer is. A closer inside a string does not count. */
function endOfCode(source: string, start: number, closer: RegExp): [end: number, length: number] | undefined {
  for (let at = start; at < source.length; at++) {
    const found = matchAt(closer, source, at);
    if (found) return [at, found.length];
    if (source[at] === '\\') at++;
    // After these characters, a quote is part of a regular expression or a word.
    else if (!/[\w/[]/.test(source.charAt(at - 1)) || source[at + 1] !== '/')
      at += (matchAt(STRING, source, at)?.length ?? 1) - 1;
  }
  return undefined;
}

/** The same, for code whose quotes do not pair up, as in `/['"]/`. */
function firstCloser(source: string, start: number, closer: RegExp): [end: number, length: number] | undefined {
  const search = new RegExp(closer.source, 'g');
  search.lastIndex = start;
  const found = search.exec(source);
  return found ? [found.index, found[0].length] : undefined;
}

function parses(code: string, isExpression: boolean): boolean {
  try {
    return Boolean(new Function(isExpression ? `(${code}\n)` : code));
  } catch {
    return false;
  }
}

/** The JavaScript that follows an opener. An attribute may escape its quotes, and an insertion may end like a statement. */
function codeIn(opener: string, written: string): string {
  if (opener === '{+') return written.trimEnd().replace(/;+$/, '');
  return opener.startsWith('<') && !parses(written, true) ? written.replaceAll('\\"', '"') : written;
}

export function tokenize(source: string, file: string): Token[] {
  const tokens: Token[] = [];
  const opener = new RegExp(OPENER);
  let [done, line] = [0, 1];
  const advance = (to: number): void => {
    for (; done < to; done++) if (source[done] === '\n') line++;
  };

  for (let match; (match = opener.exec(source)); opener.lastIndex = done) {
    const [written, variable] = match;
    if (match.index > done) tokens.push({ kind: 'text', body: source.slice(done, match.index), line });
    advance(match.index);
    const start = match.index + written.length;
    const name = /^<(\/?\w+)/.exec(written)?.[1];
    if (name === 'else' || name === '/if' || name === '/for') {
      tokens.push({ kind: name, line });
      advance(start);
      continue;
    }

    const closer = name ? TAG_END : new RegExp(`\\${written.charAt(1)}\\}`, 'y');
    const first = firstCloser(source, start, closer);
    if (!first) throw new JsPlateError(file, line, `${name ? `<${name}` : written} is never closed.`);
    const codeTo = (end: number): string => codeIn(written, source.slice(start, end));
    const suffices =
      written === '{#' ||
      parses(codeTo(first[0]), written !== '{!') ||
      (written === '{!' && !/['"]/.test(codeTo(first[0]).split('\n').at(-1) ?? ''));
    const [end, length] = (suffices ? first : endOfCode(source, start, closer)) ?? first;
    const body = codeTo(end);
    const sortby = /sortby="(\w+)/.exec(source.slice(end, end + length))?.[1];
    if (variable) tokens.push({ kind: 'for', variable, body, sortby, line });
    else if (name === 'if' || name === 'elseif') tokens.push({ kind: name, body, line });
    else if (written !== '{#') tokens.push({ kind: written === '{+' ? 'insert' : 'run', body, line });
    if (written !== '{#' && written !== '{!' && !parses(body, true))
      throw new JsPlateError(file, line, `This is not a JavaScript expression: ${body.trim().slice(0, 60)}`);
    advance(end + length);
  }
  return done < source.length ? [...tokens, { kind: 'text', body: source.slice(done), line }] : tokens;
}
