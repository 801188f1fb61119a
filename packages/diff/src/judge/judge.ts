import path from 'node:path';
import { type CompileError, Compiler } from '@docweave/infer';
import { DeclarationWriter, opaqueDeclaration, withForeign, withoutMarks } from './declarations.js';
import type { Names } from './names.js';

/** Why the checker refuses a line. */
export interface Refusal {
  code: number;
  /** How many characters before the end of the line. */
  fromEnd: number;
  /** The message, and then what it comes down to. */
  messages: string[];
}

/** A type argument that breaks its constraint, or a wrong number of them in a type. Users could not write such a line. */
const UNWRITABLE: ReadonlySet<number> = new Set([2344, 2314, 2315, 2707]);
/** A value that does not fit, a call that no signature takes, or a member that is missing. */
const REFUSING: ReadonlySet<number> = new Set([
  2322, 2339, 2345, 2349, 2351, 2353, 2375, 2379, 2412, 2554, 2555, 2556, 2558, 2559, 2560, 2575, 2684, 2719, 2739,
  2740, 2741, 2743, 2769, 2820, 4104,
]);
const UNRESOLVED: ReadonlySet<number> = new Set([
  2304, 2307, 2503, 2552, 2580, 2583, 2591, 2694, 2724, 2749, 2693, 2709, 2339, 7016,
]);

/**
 * Lets TypeScript's checker accept or refuse lines of code. Starting it for each would take minutes, so a line that is new
 * counts as accepted until `settle` has checked all such lines at once. The caller then asks again.
 */
export class Judge {
  readonly #writer: DeclarationWriter;
  readonly #compiler = new Compiler();
  readonly #known = new Map<string, Refusal[]>();
  readonly #waiting = new Set<string>();
  readonly #isResolved = new Map<string, boolean>();
  /** Why the checker cannot judge, as the end of a sentence. */
  failure: string | undefined;

  /** @param cwd - Where dependencies are looked for. */
  constructor(
    readonly names: Names,
    readonly cwd: string,
  ) {
    this.#writer = new DeclarationWriter(names);
  }

  /** Nothing, while the line waits to be checked. */
  refusalsOf(line: string): Refusal[] | undefined {
    if (!this.#known.has(line)) this.#waiting.add(line);
    return this.#known.get(line);
  }

  /** @param declarations - What the lines need. It is a file of its own, so that it is not checked itself. */
  #errorsByLine(lines: readonly string[], declarations = ''): CompileError[][] {
    const byLine = lines.map((): CompileError[] => []);
    const result = this.#compiler.errorsIn(
      { path: path.join(this.cwd, 'docweave-consumer.ts'), text: `${lines.join('\n')}\nexport {};` },
      [{ path: path.join(this.cwd, 'docweave-api.d.ts'), text: declarations }],
    );
    if ('failure' in result) this.failure = result.failure;
    else for (const error of result.errors) byLine[error.line]?.push(error);
    return byLine;
  }

  /** Finds out which foreign names mean something here. */
  #lookUp(names: readonly string[]): void {
    const fresh = names.filter((name) => !this.#isResolved.has(name));
    const lines = fresh.map((name, i) => {
      const { source, isValue } = this.names.foreign.get(name) ?? {};
      return `type Found${i} = ${isValue ? 'typeof ' : ''}${source};`;
    });
    const errors = lines.length ? this.#errorsByLine(lines) : [];
    fresh.forEach((name, i) => this.#isResolved.set(name, !errors[i]?.some(({ code }) => UNRESOLVED.has(code))));
  }

  /** Checks the lines that wait. False if there were none. */
  settle(): boolean {
    const lines = [...this.#waiting];
    this.#waiting.clear();
    if (lines.length === 0 || this.failure !== undefined) return false;
    const { text, foreign } = this.#writer.declarationsFor(lines.join('\n'));
    this.#lookUp(foreign);
    const specifiers = new Map<string, string>();
    const sourceOf = (name: string): string | undefined =>
      this.#isResolved.get(name) ? this.names.foreign.get(name)?.source : undefined;
    // An interface cannot extend an `import()`, so the declarations import each dependency under a name.
    const named = withForeign(text, (name) =>
      sourceOf(name)?.replace(
        /^import\(("[^"]*")\)/,
        (_, from: string) =>
          specifiers.get(from) ?? (specifiers.set(from, `Dependency${specifiers.size}`).get(from) as string),
      ),
    );
    const imports = Array.from(specifiers, ([from, name]) => `import type * as ${name} from ${from};`);
    const body = [named, ...foreign.filter((name) => !sourceOf(name)).map(opaqueDeclaration)].join('\n');
    const code = lines.map((line) => `{ ${withForeign(line, sourceOf)} }`);
    const errors = this.#errorsByLine(code, `${imports.join('\n')}\ndeclare global {\n${body}\n}\nexport {};`);
    lines.forEach((line, i) => {
      const own = errors[i] ?? [];
      const refusing = own.some(({ code }) => UNWRITABLE.has(code)) ? [] : own.filter(({ code }) => REFUSING.has(code));
      const fromEnd = ({ column }: CompileError): number => (code[i]?.length ?? 0) - ' }'.length - column;
      this.#known.set(
        line,
        refusing.map((error) => ({
          code: error.code,
          fromEnd: fromEnd(error),
          messages: error.messages.map(withoutMarks),
        })),
      );
    });
    return true;
  }

  close(): void {
    this.#compiler.close();
  }
}
