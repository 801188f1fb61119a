import type { Outcome, Remark } from './job.js';

/** Far to the west and to the east, with summer time, and with other rules for numbers, dates, order and case. */
const PLACES: readonly NodeJS.ProcessEnv[] = [
  { TZ: 'America/Adak', LC_ALL: 'sv_SE.UTF-8' },
  { TZ: 'Pacific/Chatham', LC_ALL: 'tr_TR.UTF-8' },
];

const isWrongResult = ({ result }: Remark): boolean => result !== undefined;

/** Whether another run got as far as a wrong result, and had a different one there. */
function differsIn(other: Outcome, { line, result }: Remark): boolean {
  const again = other.failures.find((each) => each.line === line);
  if (again) return isWrongResult(again) && again.result !== result;
  return other.held?.includes(line) === true;
}

/**
 * An example's author may live anywhere, so a wrong result that changes with the place is unchecked.
 * @param runIn - Runs the example again, with these variables in its environment.
 */
export async function allowForPlace(
  outcome: Outcome,
  runIn: (place: NodeJS.ProcessEnv) => Promise<Outcome>,
): Promise<Outcome> {
  let { failures } = outcome;
  for (const place of PLACES) {
    if (!failures.some(isWrongResult)) break;
    const other = await runIn(place);
    failures = failures.filter((failure) => !isWrongResult(failure) || !differsIn(other, failure));
  }
  const varying = outcome.failures
    .filter((failure) => !failures.includes(failure))
    .map(({ line, message }) => ({
      line,
      message: `a result is unchecked: it changes with the time zone or locale. ${message}.`,
    }));
  return { ...outcome, failures, unchecked: [...outcome.unchecked, ...varying] };
}
