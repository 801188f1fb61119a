const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const TOKENS = /\[([^\]]*)\]|YYYY|YY|M{1,4}|Do|DD?|dddd?|HH?|hh?|mm|ss|[aA]/g;

const padded = (value: number): string => String(value).padStart(2, '0');
const ordinal = (day: number): string =>
  day + ((day < 11 || day > 13 ? ['th', 'st', 'nd', 'rd'][day % 10] : undefined) ?? 'th');

/** The time of the build: `SOURCE_DATE_EPOCH` where it is set, so that builds can be repeated. */
export function buildTime(): Date {
  const seconds = Number(process.env.SOURCE_DATE_EPOCH || NaN);
  return Number.isFinite(seconds) ? new Date(seconds * 1000) : new Date();
}

/** Writes a date in UTC, with the tokens that Moment made common. */
export function formatDate(date: Date, format = 'YYYY-MM-DD'): string {
  const [year, month, day, hour] = [date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate(), date.getUTCHours()];
  const values: Record<string, string | number | undefined> = {
    YYYY: year,
    YY: padded(year % 100),
    MMMM: MONTHS[month],
    MMM: MONTHS[month]?.slice(0, 3),
    MM: padded(month + 1),
    M: month + 1,
    Do: ordinal(day),
    DD: padded(day),
    D: day,
    dddd: DAYS[date.getUTCDay()],
    ddd: DAYS[date.getUTCDay()]?.slice(0, 3),
    HH: padded(hour),
    H: hour,
    hh: padded(hour % 12 || 12),
    h: hour % 12 || 12,
    mm: padded(date.getUTCMinutes()),
    ss: padded(date.getUTCSeconds()),
    a: hour < 12 ? 'am' : 'pm',
    A: hour < 12 ? 'AM' : 'PM',
  };
  return format.replace(TOKENS, (token, literal?: string) => literal ?? String(values[token]));
}
