import { type Bump, RANKS } from '../change.js';

/** How grave a change is, and why. */
export interface Verdict {
  bump: Bump;
  /** The rest of a sentence about `subject`, such as `was removed`. */
  what: string;
  /** Default: `It`. */
  subject?: string;
  /** A sentence on what a consumer must change. */
  remedy?: string;
  unsure?: true;
  /** The type behind the change, where users cannot import it. */
  via?: string;
}

export const SAME: Verdict = { bump: 'none', what: 'has not changed' };

export const minor = (what: string, subject?: string): Verdict => ({ bump: 'minor', what, subject });
export const major = (what: string, remedy: string, subject?: string): Verdict => ({
  bump: 'major',
  what,
  remedy,
  subject,
});

/** The gravest of some verdicts, and of equal ones the first. */
export const worst = (verdicts: readonly Verdict[]): Verdict =>
  verdicts.reduce((most, next) => (RANKS[next.bump] > RANKS[most.bump] ? next : most), SAME);

export const reasonOf = ({ subject = 'It', what, remedy }: Verdict): string =>
  `${subject} ${what}.${remedy ? ` ${remedy}` : ''}`;
