/** Thrown for code that is nested more deeply than a parser's stack allows. */
export class TooDeep extends Error {}

/** No parser comes near the end of its stack on code that scores less. */
const SAFE_SCORE = 1000;
const BRACKET_SCORE = 4;
/** Long unions and sums are common, and take little stack. */
const CHAIN_SCORE = 0.25;
const PROBE_SECONDS = 60;
const STATEMENT = /^(export|import|const|let|var|function|class|type) /;

/** For each ASCII character: 0 in a word, 1 for a space, 2 for a mark. A table, because every file is read through it. */
const CLASSES = Uint8Array.from({ length: 128 }, (_, unit) =>
  unit <= 32 ? 1 : /\w/.test(String.fromCharCode(unit)) ? 0 : 2,
);

/** A string in a place where a value may start, and with what may follow a value. Any other quote counts as a mark. */
const STRING =
  /(?<=[ \t(=,:[])(?:"[^"\\\n]*(?:\\.[^"\\\n]*){0,500}"|'[^'\\\n]*(?:\\.[^'\\\n]*){0,500}')(?=[\s,;:)\]])/y;

/** After a brace: a new line that starts another statement or member. */
const NEXT_STATEMENT = /[ \t]*\n\s*(?:\/[*/]|(?!else\b|in\b|instanceof\b|as\b|satisfies\b|extends\b)[\w$#])/y;

function matchesAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

/** Each `else if` is a level too, though brackets and semicolons seem to end it. */
const hasManyBranches = (text: string): boolean =>
  text.length > 4 * SAFE_SCORE && text.split(/\belse\b(?!\s*\{)/, SAFE_SCORE).length === SAFE_SCORE;

/** A quick guess that errs towards yes. It counts open brackets, and the marks and words since a `;` or `,`. */
export function mayBeDeep(text: string): boolean {
  const outer: number[] = [];
  let [floor, score, angles] = [0, 0, 0];
  for (
    let at = 0, before = 1, current: number;
    at < text.length && score + angles < SAFE_SCORE;
    at++, before = current
  ) {
    const unit = text.charCodeAt(at);
    current = unit < 128 ? (CLASSES[unit] ?? 0) : 0;
    if (current === 1 && before === 0) score++;
    // Code without semicolons has its statements' ends at line starts.
    if (unit === 10 && score - floor > SAFE_SCORE / 2 && STATEMENT.test(text.slice(at + 1, at + 10))) score = floor;
    if (current !== 2) continue;
    const char = text.charAt(at);
    if (char === '/' && before === 1 && (text[at + 1] === '*' || text[at + 1] === '/')) {
      at = Math.max(at, text.indexOf(text[at + 1] === '*' ? '*/' : '\n', at + 2));
    } else if ((char === '"' || char === "'") && matchesAt(STRING, text, at)) {
      at = STRING.lastIndex - 1;
    } else if (char === '(' || char === '[' || char === '{') {
      outer.push(floor, score);
      floor = score += BRACKET_SCORE;
    } else if (char === ')' || char === ']' || char === '}') {
      score = (outer.pop() ?? score) + 1;
      floor = outer.pop() ?? 0;
      if (char === '}' && score - floor > SAFE_SCORE / 2 && matchesAt(NEXT_STATEMENT, text, at + 1)) score = floor;
    } else if (char === ',' || char === ';') score = floor;
    else score += char === '|' || char === '+' ? CHAIN_SCORE : 1;
    angles = char === '<' ? angles + 1 : char === ';' ? 0 : char === '>' ? Math.max(angles - 1, 0) : angles;
  }
  return score + angles >= SAFE_SCORE || hasManyBranches(text);
}

/**
 * Refuses code that would overflow a parser's stack, which can end the process with no error to catch. Doubtful code
 * is tried in another process first.
 * @param parse - Gives an expression that parses the variable `text`.
 */
export function guardNesting(text: string, parse: () => string): void {
  if (text.length < SAFE_SCORE / BRACKET_SCORE || !mayBeDeep(text)) return;
  const script = `const text = require('fs').readFileSync(0, 'utf8');
    try { ${parse()} } catch (error) { process.exitCode = String(error).includes('stack') ? 1 : 0; }`;
  const { status, signal } = process
    .getBuiltinModule('node:child_process')
    .spawnSync(process.execPath, ['--stack-size=900', '--input-type=commonjs', '--eval', script], {
      input: text,
      stdio: ['pipe', 'ignore', 'ignore'],
      timeout: PROBE_SECONDS * 1000,
    });
  if (status || signal) throw new TooDeep();
}
