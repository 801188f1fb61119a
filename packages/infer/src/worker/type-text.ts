// Small changes to the types that the checker prints.

const MARKS = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|=>|[([{<]|[)\]}>]/g;

/** The brackets and arrows of a type, each with the number of brackets around it. */
function marksIn(text: string): { mark: string; at: number; depth: number }[] {
  let depth = 0;
  return Array.from(text.matchAll(MARKS), ({ 0: mark, index: at }) => {
    if (')]}>'.includes(mark)) depth--;
    return { mark, at, depth: '([{<'.includes(mark) ? depth++ : depth };
  });
}

/** The type of an optional member, without the `| undefined` that its question mark says already. */
export function withoutUndefined(text: string): string {
  const bare = text.replace(/ \| undefined$/, '');
  if (bare === text) return text;
  const outer = marksIn(bare).filter(({ depth }) => depth === 0);
  // Then the ending belongs to a function's result.
  if (outer.some(({ mark }) => mark === '=>')) return text;
  return bare.startsWith('(') && bare.endsWith(')') && outer.length === 2 ? bare.slice(1, -1) : bare;
}

/** A printed type is cut to about this many characters. */
const LONGEST = 4000;

function foldedAt(text: string, marks: ReturnType<typeof marksIn>, level: number): string {
  const parts: string[] = [];
  let from: number | undefined = 0;
  let opened = 0;
  for (const { mark, at, depth } of marks) {
    // A `<` after anything but a name begins type parameters, which must stay.
    const opens = mark === '{' || (mark === '<' && /[\w$]/.test(text.charAt(at - 1)));
    if (from !== undefined && opens && depth >= level) {
      parts.push(text.slice(from, at + 1), mark === '{' ? ' … ' : '…');
      [from, opened] = [undefined, depth];
    } else if (from === undefined && depth === opened) from = at;
  }
  return parts.join('') + text.slice(from ?? text.length);
}

/** A huge type, with `…` for the object types and arguments that are nested most deeply. */
export function limited(text: string): string {
  if (text.length <= LONGEST) return text;
  const marks = marksIn(text);
  let shown = foldedAt(text, marks, 0);
  for (let level = 1, more = foldedAt(text, marks, 1); more.length <= LONGEST; more = foldedAt(text, marks, ++level))
    shown = more;
  return shown;
}

/** What the checker writes for the parts that it leaves out. A rest parameter or a spread has no space or bracket after it. */
const CUT = /"(?:[^"\\]|\\.)*"|\.\.\. \d+ more \.\.\.|\.\.\.(?![\w$[({])/g;

/** Whether the checker has cut a type short. */
export const isTruncated = (text: string): boolean =>
  text.endsWith('...') || (text.includes('...') && withEllipses(text) !== text);

/** A type that the checker has cut short, with `…` for what is left out. */
export const withEllipses = (text: string): string => text.replace(CUT, (cut) => (cut.startsWith('"') ? cut : '…'));
