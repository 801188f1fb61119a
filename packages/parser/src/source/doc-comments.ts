import { type SourceComment, hasTag } from '@docweave/doclets';

/** A doc comment and whether code has claimed it. */
export interface DocComment extends SourceComment {
  claimed: boolean;
  /** A plain comment stands between it and its code, so JSDoc does not read it. */
  isBeforeRemark?: boolean;
  /** Plugins have seen it. */
  announced?: boolean;
}

const NONE: readonly DocComment[] = [];
const SPACE = /\s*/y;
/** Comments for other tools, which often stand between a doc comment and its code. */
const DIRECTIVE = /^\/\*[\s*]*(?:[#@]__|eslint|istanbul |[cv]8 |prettier-|biome-|@ts-|@import\b|webpack|jshint|tslint)/;

const isOverload = hasTag('overload');
const IMPORT = /^\/\*\*[\s*]*@import\b/;

export const isDocComment = (text: string): boolean => /^\/\*\*[^*/]/.test(text);

function skipSpace(text: string, from: number): number {
  SPACE.lastIndex = from;
  SPACE.test(text);
  return SPACE.lastIndex;
}

/** Whether a plain comment is one short line between a doc comment and the code, with no blank line on either side. */
function isRemarkWithin(text: string, commentEnd: number, start: number, end: number): boolean {
  return !text.slice(start, end).includes('\n') && !/\n\s*\n/.test(text.slice(commentEnd, skipSpace(text, end)));
}

/** Knows which doc comments belong to the code at an offset, and hands out the rest in source order. */
export class DocComments {
  readonly all: DocComment[] = [];
  readonly #byTarget = new Map<number, DocComment[]>();
  readonly #byStart = new Map<number, DocComment>();
  #cursor = 0;

  /** @param importsDescribe - Whether an `@import` comment stands for the code after it, where no other comment does. */
  constructor(text: string, comments: readonly SourceComment[], importsDescribe: boolean) {
    let attached: DocComment[] = [];
    comments.forEach(({ text: whole, start, end }, i) => {
      // Minifiers keep a comment that opens with `/*!`, so `/*!*` opens a doc comment too.
      const written = whole.startsWith('/*') ? whole.replace(/^\/\*!\*(?!\/)/, '/**') : '';
      const comment = isDocComment(written) ? { text: written, start, end, claimed: false } : undefined;
      if (comment) {
        this.all.push(comment);
        this.#byStart.set(start, comment);
      }
      const describes = importsDescribe && attached.length === 0 && IMPORT.test(written);
      const isDirective = DIRECTIVE.test(written);
      const remarked = written && !comment && !isDirective ? attached.at(-1) : undefined;
      if (remarked && isRemarkWithin(text, remarked.end, start, end)) remarked.isBeforeRemark = true;
      else if (written && (describes || !isDirective)) {
        // Only the last comment describes the code, unless those before it are further signatures.
        const previous = attached.at(-1);
        if (!comment || !previous || (previous.end !== start && !isOverload(previous.text))) attached = [];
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
    const unclaimed = attached.filter(({ claimed }) => !claimed);
    for (const comment of attached) comment.claimed = true;
    return unclaimed;
  }

  /** The position of the first comment that starts at or after an offset. */
  #firstFrom(offset: number): number {
    let [low, high] = [0, this.all.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.all[middle] as DocComment).start < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Whether an unclaimed comment stands inside some code, or right in front of it. */
  hasWithin({ start, end }: { start: number; end: number }): boolean {
    for (let i = this.#firstFrom(start); (this.all[i]?.start ?? end) < end; i++) if (!this.all[i]?.claimed) return true;
    return this.peek(start)?.claimed === false;
  }

  /** Claims the unclaimed comments between two offsets. */
  claimBetween(start: number, end: number): DocComment[] {
    const found = this.all.slice(this.#firstFrom(start), this.#firstFrom(end)).filter(({ claimed }) => !claimed);
    for (const comment of found) comment.claimed = true;
    return found;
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
