import type { BuildResult } from '@docweave/core';
import type { Diagnostic } from '@docweave/doclets';
import { formatDiagnostics, shortPath } from './report.js';
import { summaryLine } from './summary.js';
import { type Environment, painterFor } from './terminal.js';

/** How a run was asked to speak, and how it went. */
export interface Manner {
  format?: string;
  verbose: boolean;
  /** A template has used standard output. */
  printed: boolean;
  started: number;
}

/** A workflow command, which GitHub shows as an annotation on the line. */
function annotation({ severity, file, line, column, code, message, hint }: Diagnostic, cwd: string): string {
  const escaped = (text: string, special: RegExp): string => text.replace(special, encodeURIComponent);
  const fields = Object.entries({ file: file && shortPath(file, cwd), line, col: column, title: code }).filter(
    ([, value]) => value,
  );
  return `::${severity} ${fields.map(([key, value]) => `${key}=${escaped(String(value), /[%\r\n:,]/g)}`).join(',')}::${escaped([message, hint].join(' ').trim(), /[%\r\n]/g)}\n`;
}

function coverageTable(coverage: NonNullable<BuildResult['coverage']>, cwd: string): string {
  const sum = (field: 'documented' | 'total'): number => coverage.reduce((total, row) => total + row[field], 0);
  const rows = [
    ...coverage.map((row) => ({ ...row, file: shortPath(row.file, cwd) })),
    { file: 'Total', documented: sum('documented'), total: sum('total') },
  ];
  const width = rows.reduce((widest, { file }) => Math.max(widest, file.length), 0);
  return rows
    .map(
      ({ file, documented, total }) =>
        `${file.padEnd(width)} ${`${documented}/${total}`.padStart(11)} ${(total ? Math.floor((1000 * documented) / total) / 10 : 100).toFixed(1).padStart(6)}%\n`,
    )
    .join('');
}

/** Prints a run's problems and figures. Where standard output carries data, it carries nothing else. */
export function printOutcome(
  result: BuildResult,
  { format, verbose, printed, started }: Manner,
  { cwd, env, stdout, stderr }: Environment,
): void {
  const { ok, diagnostics, coverage, examples, config } = result;
  if (format === 'json' && !config?.opts.explain)
    return void stdout.write(`${JSON.stringify({ ok, diagnostics, coverage, examples }, null, 2)}\n`);
  if (format === 'github') stdout.write(diagnostics.map((diagnostic) => annotation(diagnostic, cwd)).join(''));
  else
    stderr.write(formatDiagnostics(diagnostics, cwd, painterFor(stderr, env), verbose || config?.opts.check === true));
  if (coverage) stdout.write(coverageTable(coverage, cwd));
  const stream = printed ? stderr : stdout;
  if (result.doclets.length && !config?.opts.explain)
    stream.write(summaryLine(result, Date.now() - started, cwd, painterFor(stream, env)));
}
