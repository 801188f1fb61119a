/** Thrown for text that is not a type. */
export class TypeSyntaxError extends Error {}

const SPACE = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;

/** A cursor over a type's text that passes over white space and comments. */
export class TypeScanner {
  readonly #text: string;
  position = 0;
  /** The character at the cursor. Most patterns can be ruled out by it alone. */
  next = '';

  constructor(text: string) {
    this.#text = text;
    this.#advance(0);
  }

  #advance(to: number): void {
    this.position = to;
    this.next = this.#text.charAt(to);
    if (this.next > ' ' && this.next <= '~' && this.next !== '/') return;
    SPACE.lastIndex = to;
    SPACE.test(this.#text);
    this.position = SPACE.lastIndex;
    this.next = this.#text.charAt(this.position);
  }

  get done(): boolean {
    return this.position >= this.#text.length;
  }

  /** Whether a line break precedes the cursor. */
  get onNewLine(): boolean {
    let at = this.position - 1;
    while (this.#text[at] === ' ' || this.#text[at] === '\t') at--;
    return this.#text[at] === '\n';
  }

  /** What `pattern` matches at the cursor. A regular expression must be sticky. */
  peek(pattern: string | RegExp): string | undefined {
    if (typeof pattern === 'string')
      return pattern[0] === this.next && this.#text.startsWith(pattern, this.position) ? pattern : undefined;
    pattern.lastIndex = this.position;
    return pattern.test(this.#text) ? this.#text.slice(this.position, pattern.lastIndex) : undefined;
  }

  /** Like `peek`, but moves past the match. */
  take(pattern: string | RegExp): string | undefined {
    const text = this.peek(pattern);
    if (text !== undefined) this.#advance(this.position + text.length);
    return text;
  }

  /** Like `take`, for a pattern that can only start with one of some characters. */
  takeFrom(starts: string, pattern: RegExp): string | undefined {
    return starts.includes(this.next) ? this.take(pattern) : undefined;
  }

  expect(text: string): void {
    if (!this.take(text)) this.fail(`"${text}"`);
  }

  /** Whether the parenthesis at the cursor opens the parameters of an arrow function. */
  opensArrow(): boolean {
    let depth = 0;
    for (let at = this.position; at < this.#text.length; at++) {
      if (this.#text[at] === '(') depth++;
      else if (this.#text[at] === ')' && --depth === 0) return /^\s*=>/.test(this.#text.slice(at + 1, at + 80));
    }
    return false;
  }

  fail(expected: string): never {
    const found = this.done ? 'the end' : `"${this.#text.slice(this.position, this.position + 12)}"`;
    throw new TypeSyntaxError(`expected ${expected} but found ${found}`);
  }
}
