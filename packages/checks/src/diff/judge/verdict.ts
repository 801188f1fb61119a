import { type Bump, RANKS } from '../change.js';
import { type Flow, RETURNED, TAKEN } from '../model/type.js';

/** How one piece of an API has changed. */
export interface Verdict {
  bump: Bump;
  /** What has happened to the innermost piece, as in "accepts less". */
  what: string;
  /** The way to that piece, outermost first. */
  path: readonly string[];
  unsure?: true;
}

export const verdict = (bump: Bump, what: string): Verdict => ({ bump, what, path: [] });

export const SAME = verdict('none', '');
export const UNSURE: Verdict = {
  ...verdict('major', 'has changed in a way that cannot be judged, which counts as major'),
  unsure: true,
};

export const breaks = ({ bump }: Verdict): boolean => bump === 'major';
export const isAlike = ({ bump }: Verdict): boolean => RANKS[bump] <= RANKS.patch;

const weightOf = ({ bump, unsure }: Verdict): number => RANKS[bump] - (unsure ? 0.5 : 0);

export const worst = (verdicts: readonly Verdict[]): Verdict =>
  verdicts.reduce((most, each) => (weightOf(each) > weightOf(most) ? each : most), SAME);

export const best = (verdicts: readonly Verdict[]): Verdict | undefined =>
  verdicts.length ? verdicts.reduce((least, each) => (weightOf(each) < weightOf(least) ? each : least)) : undefined;

export const at = (step: string, found: Verdict): Verdict =>
  found.bump === 'none' ? found : { ...found, path: [step, ...found.path] };

/** A change that breaks users where the type passes one of some ways, and else only gives them more. */
export const breaking = (ways: Flow, flow: Flow, what: string): Verdict =>
  verdict(flow & ways ? 'major' : 'minor', what);

export const widened = (flow: Flow): Verdict =>
  breaking(RETURNED, flow, flow & RETURNED ? 'may be more than before' : 'accepts more');
export const narrowed = (flow: Flow): Verdict => breaking(TAKEN, flow, flow & TAKEN ? 'accepts less' : 'is narrower');
export const REPLACED = verdict('major', 'has another type');

/** A verdict as a sentence. */
export function reasonOf({ path, what }: Verdict): string {
  const subject = path.length ? path.toReversed().join(' of ') : 'it';
  return `${subject.charAt(0).toUpperCase()}${subject.slice(1)} ${what}.`;
}
