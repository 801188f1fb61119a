import path from 'node:path';
import type { Diagnostic } from '@docweave/doclets';
import { type Paint, count } from './terminal.js';

const SHOWN_PER_CODE = 5;
const SHOWN_PLACES = 2;
const SNIPPET_WIDTH = 120;

/** A path as short as it can be from the working directory. */
export function shortPath(file: string, cwd: string): string {
  const relative = path.relative(cwd, file);
  return relative.startsWith(`..${path.sep}..`) ? file : relative || '.';
}

/** Source text must not steer the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, ' ');

function excerpt({ line = 1, column = 1, snippet }: Diagnostic, paint: Paint): string[] {
  if (!snippet || column > snippet.length + SNIPPET_WIDTH / 2) return [];
  const start = column > SNIPPET_WIDTH ? column - SNIPPET_WIDTH / 2 : 0;
  const gutter = ' '.repeat(String(line).length);
  return [
    `  ${paint('dim', `${line} |`)} ${printable(snippet.slice(start, start + SNIPPET_WIDTH))}`,
    `  ${paint('dim', `${gutter} |`)} ${' '.repeat(column - 1 - start)}${paint('cyan', '^')}`,
  ];
}

type Place = Pick<Diagnostic, 'file' | 'line' | 'column'>;

const placeText = ({ file, line, column }: Place, cwd: string): string =>
  file ? [shortPath(file, cwd), line, line && column].filter(Boolean).join(':') : 'docweave';

/** The further places of a cause that is reported once. */
function otherPlaces({ others = [] }: Diagnostic, cwd: string, paint: Paint, all: boolean): string[] {
  const listed = others.slice(0, all ? undefined : SHOWN_PLACES).map((place) => placeText(place, cwd));
  const rest = others.length > listed.length ? ` and ${others.length - listed.length} more, which --verbose lists` : '';
  return listed.length ? [paint('dim', `  also: ${listed.join(all ? '\n        ' : ', ')}${rest}`)] : [];
}

function format(diagnostic: Diagnostic, cwd: string, paint: Paint, allPlaces: boolean): string {
  const { severity, message, code, hint } = diagnostic;
  const place = placeText(diagnostic, cwd);
  const heading = `${paint('bold', `${place}:`)} ${paint(severity === 'error' ? 'red' : 'yellow', `${severity}:`)} ${printable(message)} ${paint('dim', `[${code}]`)}`;
  return [
    heading,
    ...excerpt(diagnostic, paint),
    ...(hint ? [`  ${paint('cyan', 'hint:')} ${hint}`] : []),
    ...otherPlaces(diagnostic, cwd, paint, allPlaces),
    '',
  ].join('\n');
}

/** Diagnostics as text. Unless `all` is set, the many of one kind are counted rather than listed. */
export function formatDiagnostics(
  diagnostics: readonly Diagnostic[],
  cwd: string,
  paint: Paint,
  all: boolean,
  allPlaces = all,
): string {
  const seen = new Map<string, number>();
  const listed = diagnostics.filter(({ code }) => {
    seen.set(code, (seen.get(code) ?? 0) + 1);
    return all || (seen.get(code) ?? 0) <= SHOWN_PER_CODE;
  });
  const repeated = all ? [] : [...seen].filter(([, total]) => total > SHOWN_PER_CODE);
  const tails = repeated.map(([code, total]) =>
    paint('dim', `… and ${count(total - SHOWN_PER_CODE, `more ${code} message`)}. --verbose lists them all.\n`),
  );
  return [...listed.map((diagnostic) => format(diagnostic, cwd, paint, allPlaces)), ...tails].join('');
}
