// Wadler's way to lay out code: a group stays on one line if it fits, and else breaks at all of its own gaps.
import type { Token } from '../signatures.js';

/** Tokens, and the places where they may break. */
export type Layout =
  | Token
  | Layout[]
  | { group: Layout }
  | { indent: Layout }
  /** Text that depends on whether the group around it is broken. A `gap` then also ends the line. */
  | { flat: string; broken: string; gap: boolean };

interface Step {
  layout: Layout;
  depth: number;
  isFlat: boolean;
}

/** Whether a group, and what follows it up to the next gap, fits into `room` characters. */
function fits(group: Layout, following: readonly Step[], room: number): boolean {
  const pending = [group];
  let isFlat = true;
  for (let at = following.length; room >= 0;) {
    const next = pending.pop();
    if (!next) {
      const step = following[--at];
      if (!step) return true;
      isFlat = step.isFlat;
      pending.push(step.layout);
    } else if (Array.isArray(next)) for (const part of next.toReversed()) pending.push(part);
    else if ('text' in next) room -= next.text.length;
    else if (!('gap' in next)) pending.push('group' in next ? next.group : next.indent);
    else if (next.gap && !isFlat) return true;
    else room -= (isFlat ? next.flat : next.broken).length;
  }
  return false;
}

/** The tokens of a layout, with line breaks among them. */
export function laidOut(whole: Layout, width: number): Token[] {
  const tokens: Token[] = [];
  const steps: Step[] = [{ layout: { group: whole }, depth: 0, isFlat: false }];
  let column = 0;
  for (let step; (step = steps.pop());) {
    const { layout, depth, isFlat } = step;
    if (Array.isArray(layout)) for (const part of layout.toReversed()) steps.push({ layout: part, depth, isFlat });
    else if ('indent' in layout) steps.push({ layout: layout.indent, depth: depth + 1, isFlat });
    else if ('group' in layout)
      steps.push({ layout: layout.group, depth, isFlat: isFlat || fits(layout.group, steps, width - column) });
    else if ('text' in layout) {
      tokens.push(layout);
      column += layout.text.length;
    } else {
      const endsLine = layout.gap && !isFlat;
      const text = isFlat ? layout.flat : (endsLine ? '  '.repeat(depth) : '') + layout.broken;
      column = (endsLine ? 0 : column) + text.length;
      if (text || endsLine) tokens.push({ kind: 'punctuation', text: endsLine ? `\n${text}` : text });
    }
  }
  return tokens;
}
