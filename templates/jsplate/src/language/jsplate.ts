import vm from 'node:vm';
import { JsPlateError, type Token, tokenize } from './tokenize.js';

/** Where a template comes from and what its code can see. */
export interface JsPlateOptions {
  /** Named in errors. */
  filename?: string;
  /** Values that the template's code can use by name. */
  globals?: Record<string, unknown>;
  /** A `node:vm` context to run in. */
  context?: object;
}

const MAX_DEPTH = 200;

const keys = (collection: unknown): string[] => Object.keys(collection ?? {});
const values = (collection: unknown): unknown[] => Object.values(collection ?? {});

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
      const { variable: name, body } = token;
      return `${at}; for (const $$step of $$.steps((${body}\n))) { var [$${name}_key, ${name}, $${name}_i, $${name}_last] = $$step;`;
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

/** A compiled JsPlate template. */
export class JsPlate {
  readonly #filename: string;
  readonly #globals: Record<string, unknown>;
  readonly #run: (...args: unknown[]) => string;

  /** @throws If the template is malformed. The message names the file and line. */
  constructor(source: string, { filename = 'template', globals = {}, context }: JsPlateOptions = {}) {
    const tokens = tokenize(source, filename);
    checkNesting(tokens, filename);
    this.#filename = filename;
    this.#globals = { keys, values, ...globals };
    const code = `var output = ''; ${tokens.map(statementOf).join('\n')}\nreturn output;`;
    try {
      this.#run = vm.compileFunction(code, ['data', '$$', ...Object.keys(this.#globals)], {
        parsingContext: context,
      }) as (...args: unknown[]) => string;
    } catch (error) {
      throw new JsPlateError(
        filename,
        tokens.find(({ kind }) => kind === 'run')?.line ?? 1,
        `The code in {! !}, here or below, does not parse: ${(error as Error).message}`,
      );
    }
  }

  /**
   * Renders the template with some `data`.
   * @param compact - Drop indentation and blank lines.
   */
  process(data?: unknown, compact = false): string {
    const steps = (collection: unknown): unknown[][] =>
      Object.entries(collection ?? {}).map(([key, value], i, all) => [key, value, i, i === all.length - 1]);
    const state = { line: 1, steps };
    try {
      const output = this.#run(data, state, ...Object.values(this.#globals));
      return compact
        ? output
            .split('\n')
            .map((line) => line.trim())
            .filter(Boolean)
            .join('\n')
        : output;
    } catch (error) {
      throw error instanceof JsPlateError
        ? error
        : new JsPlateError(this.#filename, state.line, (error as Error).message ?? String(error));
    }
  }
}
