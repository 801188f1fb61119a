import { format } from 'node:util';
import type { Expectation } from './code/expectations.js';
import { claimsToPrint, comparableText, listsAll, matches, printsAs, show } from './compare.js';
import type { Outcome, Remark } from './job.js';
import { chance } from './surroundings.js';

type Evaluate = (() => unknown) | undefined;
type Expected = { value: unknown } | undefined;

export const describeError = (error: unknown): string =>
  error instanceof Error
    ? `${error.name}: ${error.message.replace(/\n[^]*| imported from \S*example-runtime.*/, '')}`
    : `It throws ${show(error)}.`;

const oneLine = (text: string): string => text.replace(/\s*\n\s*/g, ' ');

function evaluated(evaluate: Evaluate): Expected {
  try {
    return evaluate && { value: evaluate() };
  } catch {
    // Then it is text, such as `[Function]`.
    return undefined;
  }
}

/** Compares what an example does with what its comments say. The example's script calls these methods. */
export class ResultChecker {
  /** The arguments of each call of the console. */
  readonly logs: unknown[][] = [];
  readonly #failures = new Map<number, Remark>();
  readonly #unchecked = new Map<number, string>();
  readonly #judged = new Set<number>();
  readonly #atEnd: (() => void)[] = [];

  /** @param isMissing - Whether an error is about a placeholder, which proves nothing. */
  constructor(
    readonly expectations: readonly Expectation[],
    readonly isMissing: (error: unknown) => boolean,
  ) {}

  #get(id: number): Expectation {
    return this.expectations[id] as Expectation;
  }

  #record(id: number, holds: boolean, got: string, isClear: boolean, actual: unknown = got): void {
    const { line, written, isLoose } = this.#get(id);
    this.#judged.add(id);
    if (holds) return;
    if (chance.wasUsed) this.#unchecked.set(id, `it depends on the clock or on chance, and the example gave ${got}`);
    else if (!isClear || isLoose) this.#unchecked.set(id, `it is not an exact value, and the example gave ${got}`);
    else if (!this.#failures.has(id))
      this.#failures.set(id, {
        line,
        message: `It expected ${oneLine(written)} but got ${got}`,
        result: comparableText(actual, written),
      });
  }

  #agrees(id: number, expected: Expected, actual: unknown): boolean {
    const { written, source } = this.#get(id);
    if (!expected) return printsAs(actual, written);
    // Unquoted text may only start like a value, as `2031. 7. 9.` does.
    if (actual === written && written !== source) return true;
    // Text is also written with its backslashes as they are, or unquoted where it looks like a sum: 10/4/2019.
    const asText = /^(['"]).*\1$/.test(written) ? written.slice(1, -1) : /^\d+[/-]\d/.test(written) && written;
    return matches(actual, expected.value) || (asText !== false && actual === asText);
  }

  #judge(id: number, expected: Expected, actual: unknown): void {
    const { hasArrow, written } = this.#get(id);
    const isClear = expected ? typeof expected.value !== 'function' : hasArrow && claimsToPrint(actual, written);
    this.#record(id, this.#agrees(id, expected, actual), show(actual), isClear, actual);
  }

  #judgeLogs(id: number, expected: Expected, logs: unknown[][]): void {
    const { written } = this.#get(id);
    const texts = logs.map((items) => format(...items));
    const holds =
      logs.some((items) => this.#agrees(id, expected, items.length === 1 ? items[0] : items)) ||
      [...texts, texts.join('\n'), texts.join(', '), texts.join(' ')].some(
        (text) => text === written || text === expected?.value,
      ) ||
      logs.some(([first]) => first instanceof Error && [first.name, first.message].includes(String(expected?.value))) ||
      listsAll(logs, written);
    const [only] = logs.length === 1 ? logs : [];
    const isClear = expected !== undefined || (only !== undefined && claimsToPrint(only[0], written));
    this.#record(
      id,
      holds,
      logs.length ? logs.map((items) => items.map(show).join(' ')).join(', ') : 'no output',
      isClear,
      logs,
    );
  }

  /** Checks a variable. */
  see(id: number, evaluate: Evaluate, actual: unknown): void {
    this.#judge(id, evaluated(evaluate), actual);
  }

  /** Checks the result of an expression: what it gives, what that resolves to, or else what it logs. */
  watch(id: number, evaluate: Evaluate): (actual: unknown) => unknown {
    const from = this.logs.length;
    const settle = (expected: Expected, actual: unknown): void => {
      const logs = this.logs.slice(from);
      if (actual === undefined && logs.length) this.#judgeLogs(id, expected, logs);
      else this.#judge(id, expected, actual);
    };
    return (actual) => {
      const expected = evaluated(evaluate);
      if (actual instanceof Promise && expected?.value !== Promise)
        actual.then(
          (value) => settle(expected, value),
          (error: unknown) => {
            const holds = this.#get(id).written.startsWith('Promise') && this.#agrees(id, expected, error);
            this.#record(id, holds, `a rejection with ${show(error)}`, !this.isMissing(error));
          },
        );
      else settle(expected, actual);
      return actual;
    };
  }

  /** Checks what an expression logs, at once or else later. After a loop or the like, all output counts. */
  listen(id: number, evaluate: Evaluate, fromStart = false): (actual: unknown) => unknown {
    const from = fromStart ? 0 : this.logs.length;
    const later = (): unknown =>
      this.#atEnd.push(() =>
        this.logs.length > from || !evaluate
          ? this.#judgeLogs(id, evaluated(evaluate), this.logs.slice(from))
          : this.#record(id, false, 'no output', true),
      );
    if (fromStart) later();
    return (actual) => {
      if (this.logs.length > from) this.#judgeLogs(id, evaluated(evaluate), this.logs.slice(from));
      // "Output:" also introduces a plain result.
      else if (actual !== undefined && this.#agrees(id, evaluated(evaluate), actual)) this.#judged.add(id);
      else later();
      return actual;
    };
  }

  /** Checks that an expression throws or rejects. */
  attempt(id: number, rethrows: boolean, run: () => unknown): unknown {
    const { written } = this.#get(id);
    const caught = (error: unknown): void => {
      if (this.isMissing(error)) throw error;
      const name = /\b[A-Z]\w+Error\b/.exec(written)?.[0];
      const message = /(?:Error|throws):? *\(?(['"])(.+)\1/i.exec(written)?.[2] ?? /Error: ([^(]+)/.exec(written)?.[1];
      const isNamed = !name || (error instanceof Error && [error.name, error.constructor.name].includes(name));
      const saysSo = !message || String(error).includes(message.replace(/[.…\s]+$/, ''));
      this.#record(id, isNamed && saysSo, describeError(error), true);
      if (rethrows) throw error;
    };
    const returned = (value: unknown): unknown => {
      const isReturned = value instanceof Error && !/throw|reject|raise/i.test(written);
      if (isReturned) caught(value);
      else this.#record(id, false, show(value), !/\b(?:if|when|unless|after|on)\b/.test(written));
      return value;
    };
    let result: unknown;
    try {
      result = run();
    } catch (error) {
      return caught(error);
    }
    return result instanceof Promise ? result.then(returned, caught) : returned(result);
  }

  /** Each expectation has by now held, failed or is named as unchecked. */
  verdict(ranToEnd: boolean): Pick<Outcome, 'failures' | 'unchecked' | 'held'> {
    if (ranToEnd) for (const judge of this.#atEnd) judge();
    const unchecked = this.expectations.flatMap(({ line, written }, id) => {
      const reason = this.#judged.has(id) ? this.#unchecked.get(id) : 'no result reached it';
      return reason && !this.#failures.has(id)
        ? { line, message: `"${oneLine(written)}" is unchecked: ${reason}.` }
        : [];
    });
    const held = [...this.#judged].filter((id) => !this.#failures.has(id) && !this.#unchecked.has(id));
    return { failures: [...this.#failures.values()], unchecked, held: held.map((id) => this.#get(id).line) };
  }
}
