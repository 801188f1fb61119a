import type { SourceComment } from './syntax-tree.js';

/** A doc comment and whether code has claimed it. */
export interface DocComment {
  text: string;
  start: number;
  end: number;
  claimed: boolean;
  /** Plugins have seen it. */
  announced?: boolean;
}

const NONE: readonly DocComment[] = [];
const SPACE = /\s*/y;
/** Comments for other tools, which often stand between a doc comment and its code. */
const DIRECTIVE = /^\/\*[\s*]*(?:[#@]__|eslint|istanbul |[cv]8 |prettier-|biome-|@ts-|@import\b|webpack|jshint|tslint)/;

function skipSpace(text: string, from: number): number {
  SPACE.lastIndex = from;
  SPACE.test(text);
  return SPACE.lastIndex;
}

/** Knows which doc comments belong to the code at an offset, and hands out the rest in source order. */
export class DocComments {
  readonly all: DocComment[] = [];
  readonly #byTarget = new Map<number, DocComment[]>();
  readonly #byStart = new Map<number, DocComment>();
  #cursor = 0;

  constructor(text: string, comments: readonly SourceComment[]) {
    let attached: DocComment[] = [];
    comments.forEach(({ type, start, end }, i) => {
      const written = type === 'Block' ? text.slice(start, end) : '';
      const comment = /^\/\*\*[^*/]/.test(written) ? { text: written, start, end, claimed: false } : undefined;
      if (comment) {
        this.all.push(comment);
        this.#byStart.set(start, comment);
      }
      if (written && !DIRECTIVE.test(written)) {
        // Only the last comment describes the code, unless those before it are further signatures.
        const previous = attached.at(-1);
        if (!comment || !previous || (previous.end !== start && !/@overload\b/.test(previous.text))) attached = [];
        if (comment) attached.push(comment);
      }
      const target = skipSpace(text, end);
      if (comments[i + 1]?.start === target) return;
      if (attached.length) this.#byTarget.set(target, attached);
      attached = [];
    });
  }

  /** The last comment in front of the code that starts at an offset. */
  peek(offset: number): DocComment | undefined {
    return this.#byTarget.get(offset)?.at(-1);
  }

  /** Claims the comments in front of the code that starts at an offset. */
  claim(offset: number): readonly DocComment[] {
    const attached = this.#byTarget.get(offset);
    if (!attached) return NONE;
    this.#byTarget.delete(offset);
    for (const comment of attached) comment.claimed = true;
    return attached;
  }

  /** Claims a comment wherever it stands. */
  claimOne(comment: DocComment): void {
    comment.claimed = true;
    for (const [target, attached] of this.#byTarget) if (attached.includes(comment)) this.#byTarget.delete(target);
  }

  /** The comment that follows an offset after one space at most. */
  trailing(offset: number): readonly DocComment[] {
    const comment = this.#byStart.get(offset) ?? this.#byStart.get(offset + 1);
    return comment && !comment.text.includes('\n') && !/@(?!type\b)/.test(comment.text) ? [comment] : NONE;
  }

  /** Whether any comment before an offset is still unclaimed. */
  hasBefore(offset: number): boolean {
    while (this.all[this.#cursor]?.claimed) this.#cursor++;
    return (this.all[this.#cursor]?.start ?? Infinity) < offset;
  }

  /** The next unclaimed comment before an offset. Those in front of the code there are left for it to claim. */
  nextBefore(offset: number): DocComment | undefined {
    for (let next = this.all[this.#cursor]; next && next.start < offset; next = this.all[this.#cursor]) {
      if (!next.claimed && this.#byTarget.get(offset)?.includes(next)) break;
      this.#cursor++;
      if (!next.claimed) return next;
    }
    return undefined;
  }
}
