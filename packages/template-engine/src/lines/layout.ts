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

/** A token or a gap, or the start of a group, which has no text. Each knows what it is inside. */
interface Step {
  token: Token | undefined;
  flat: string;
  broken: string;
  gap: boolean;
  depth: number;
  /** For the start of a group: the position after its last step. */
  end: number;
}

function addSteps(layout: Layout, depth: number, steps: Step[]): void {
  if (Array.isArray(layout)) for (const part of layout) addSteps(part, depth, steps);
  else if ('text' in layout)
    steps.push({ token: layout, flat: layout.text, broken: layout.text, gap: false, depth, end: 0 });
  else if ('indent' in layout) addSteps(layout.indent, depth + 1, steps);
  else if ('group' in layout) {
    const start: Step = { token: undefined, flat: '', broken: '', gap: false, depth, end: 0 };
    steps.push(start);
    addSteps(layout.group, depth, steps);
    start.end = steps.length;
  } else steps.push({ token: undefined, flat: layout.flat, broken: layout.broken, gap: layout.gap, depth, end: 0 });
}

/** Whether the group between two positions, and what follows it up to the next gap, fits into `room` characters. */
function fits(steps: readonly Step[], start: number, end: number, room: number): boolean {
  for (let at = start, step; room >= 0; at++) {
    if (!(step = steps[at]) || (at >= end && step.gap)) return true;
    room -= (at < end ? step.flat : step.broken).length;
  }
  return false;
}

/** The tokens of a layout, with line breaks among them. */
export function laidOut(whole: Layout, width: number): Token[] {
  const steps: Step[] = [];
  addSteps({ group: whole }, 0, steps);
  const tokens: Token[] = [];
  let column = 0;
  let flatUntil = 0;
  steps.forEach(({ token, flat, broken, gap, depth, end }, at) => {
    const isFlat = at < flatUntil;
    if (end && !isFlat && fits(steps, at, end, width - column)) flatUntil = end;
    const endsLine = gap && !isFlat;
    const text = isFlat ? flat : endsLine ? '  '.repeat(depth) + broken : broken;
    column = (endsLine ? 0 : column) + text.length;
    if (text || endsLine) tokens.push(token ?? { kind: 'punctuation', text: endsLine ? `\n${text}` : text });
  });
  return tokens;
}
