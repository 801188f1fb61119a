import type { SourceComment } from '@docweave/doclets';
import { lends, takeRenames, withJsdocTitles, withShared } from './respell.js';

/** What holds from an offset until the next comment that changes it. */
export interface Stretch {
  start: number;
  /** The text of the open shared comment. */
  shared: string;
  /** Only comments count here, not code. */
  nocode: boolean;
  /** Local names, and the names that `@exports` gives them. */
  renames: [from: string, to: string][];
}

const MARKER = /^\/\*\*#(@|nocode)([+-])([^]*)\*\/$/;
const NEXT_BRACE = /[^{}/;]*(?=\{)/y;
/** An object that is a statement of its own, after `@lends`. To JavaScript it is a malformed block. */
const LOOSE_OBJECT = /(^|[;}])(\s*)(?=\/\*\*[\s*]*@(?:lends|scope)\s+[^\s*]+[\s*]*\*\/\s*\{)/g;

/** Makes an expression of each object that stands alone to lend its members, which Toolkit accepts. */
export const withLooseObjects = (text: string): string =>
  /@(lends|scope)/.test(text) ? text.replace(LOOSE_OBJECT, '$1$2;0,') : text;

/** Toolkit lends the next object, wherever the comment stands before it. */
function atNextObject(comment: SourceComment, text: string): SourceComment {
  NEXT_BRACE.lastIndex = comment.end;
  const between = NEXT_BRACE.exec(text)?.[0] ?? '';
  if (!between.trim() || /\b(function|class)\b|=>|\)\s*$/.test(between)) return comment;
  return { ...comment, start: comment.end + between.length, end: comment.end + between.length };
}

/** Carries out the comments that speak about other comments or about a stretch of code, and leaves the rest. */
export function applyDirectives(
  found: readonly SourceComment[],
  text: string,
): { comments: SourceComment[]; stretches: Stretch[] } {
  let current: Stretch = { start: 0, shared: '', nocode: false, renames: [] };
  const stretches = [current];
  const comments = found.flatMap((comment) => {
    // Further stars make a banner to JSDoc, but not to Toolkit.
    const written = /^\/\*{3,}[^@]*@\w/.test(comment.text) ? comment.text.replace(/\*+/, '** ') : comment.text;
    if (!/^\/\*\*[^*/]/.test(written)) return comment;
    const change = (changes: Partial<Stretch>): void =>
      void stretches.push((current = { ...current, ...changes, start: comment.start }));

    const [, marker, sign, body = ''] = MARKER.exec(written) ?? [];
    if (marker === '@') change({ shared: sign === '+' ? body.trimEnd() : '' });
    if (marker === 'nocode') change({ nocode: sign === '+' });
    if (marker) return [];

    const { rest, renames } = takeRenames(written);
    if (renames.length) change({ renames: [...renames, ...current.renames] });
    if (!rest) return [];
    const own = withJsdocTitles(rest);
    if (lends(own)) return atNextObject({ ...comment, text: own }, text);
    return { ...comment, text: withJsdocTitles(withShared(rest, current.shared)) };
  });
  return { comments, stretches };
}
