import vm from 'node:vm';
import { compile } from './compile.js';
import { JsPlateError, tokenize } from './tokenize.js';

/** Where a template comes from and what its code can see. */
export interface JsPlateOptions {
  /** Named in errors. */
  filename?: string;
  /** Values that the template's code can use by name. */
  globals?: Record<string, unknown>;
  /** A `node:vm` context to run in. */
  context?: object;
}

/** An array's keys are its positions, as numbers, whatever other properties it has. */
const entries = (collection: unknown): [string | number, unknown][] =>
  Array.isArray(collection) ? Array.from(collection, (value, i) => [i, value]) : Object.entries(collection ?? {});

export const keys = (collection: unknown): (string | number)[] => entries(collection).map(([key]) => key);
export const values = (collection: unknown): unknown[] => entries(collection).map(([, value]) => value);

/** The key, value, position and whether it is the last, for each turn of a loop. */
export function steps(collection: unknown, sortby: 'keys' | 'values' | 'asis'): unknown[][] {
  const all = entries(collection);
  const sortKey = ([key, value]: (typeof all)[number]): string | number => (sortby === 'keys' ? key : String(value));
  if (sortby !== 'asis') all.sort((a, b) => Number(sortKey(a) > sortKey(b)) - Number(sortKey(a) < sortKey(b)));
  return all.map(([key, value], i) => [key, value, i, i === all.length - 1]);
}

/** A compiled JsPlate template. */
export class JsPlate {
  readonly #filename: string;
  readonly #globals: Record<string, unknown>;
  readonly #run: (...args: unknown[]) => string;

  /** @throws If the template is malformed. The message names the file and line. */
  constructor(source: string, { filename = 'template', globals = {}, context }: JsPlateOptions = {}) {
    const tokens = tokenize(source, filename);
    this.#filename = filename;
    this.#globals = { keys, values, ...globals };
    const code = `${compile(tokens, filename)}\nreturn output;`;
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
