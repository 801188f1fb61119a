import type { Writable } from 'node:stream';

/** Standard output or standard error. */
export type Stream = Writable & { isTTY?: boolean; columns?: number };

/** Where the command runs. */
export interface Environment {
  cwd: string;
  env: Record<string, string | undefined>;
  stdout: Stream;
  stderr: Stream;
}

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };

export type Paint = (style: keyof typeof CODES, text: string) => string;

/** Colours text where the stream is a terminal that wants it. */
export function painterFor(stream: Stream, { NO_COLOR, FORCE_COLOR, TERM }: Environment['env']): Paint {
  const coloured = !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY === true && TERM !== 'dumb');
  return (style, text) => (coloured ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text);
}

export const count = (amount: number, noun: string): string =>
  `${String(amount).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${amount === 1 ? '' : 's'}`;
