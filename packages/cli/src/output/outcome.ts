import fs from 'node:fs';
import path from 'node:path';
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

/** The folder that GitHub takes an annotation's path to start from. */
export function repositoryRoot(cwd: string, env: Environment['env']): string {
  for (let folder = cwd; ; folder = path.dirname(folder)) {
    if (fs.existsSync(path.join(folder, '.git')) || folder === env.GITHUB_WORKSPACE) return folder;
    if (folder === path.dirname(folder)) return cwd;
  }
}

/** A workflow command, which GitHub shows as an annotation on the line. */
export function annotation(
  { severity, file, line, column, code, message, hint }: Omit<Diagnostic, 'severity'> & { severity: string },
  root: string,
): string {
  const escaped = (text: string, special: RegExp): string => text.replace(special, encodeURIComponent);
  const fields = Object.entries({
    file: file && path.relative(root, file).replaceAll(path.sep, '/'),
    line,
    col: column,
    title: code,
  }).filter(([, value]) => value);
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

function appendLog(file: string, text: string, stderr: Environment['stderr']): void {
  try {
    fs.appendFileSync(file, text);
  } catch (error) {
    stderr.write(`docweave: cannot write the log: ${(error as Error).message}\n${text}`);
  }
}

/** Prints a run's problems and figures. Where standard output carries data, it carries nothing else. */
export function printOutcome(
  result: BuildResult,
  { format, verbose, printed, started }: Manner,
  { cwd, env, stdout, stderr }: Environment,
): void {
  const { ok, coverage, examples, exampleCounts, config } = result;
  const { quiet, logfile } = config?.opts ?? {};
  if (logfile)
    appendLog(
      path.resolve(cwd, logfile),
      formatDiagnostics(result.diagnostics, cwd, (_, text) => text, true),
      stderr,
    );
  const diagnostics =
    quiet || logfile ? result.diagnostics.filter(({ severity }) => severity === 'error') : result.diagnostics;
  if (format === 'json' && !config?.opts.explain)
    return void stdout.write(`${JSON.stringify({ ok, diagnostics, coverage, examples, exampleCounts }, null, 2)}\n`);
  if (format === 'github') {
    const root = repositoryRoot(cwd, env);
    stdout.write(diagnostics.map((diagnostic) => annotation(diagnostic, root)).join(''));
  } else
    stderr.write(
      formatDiagnostics(diagnostics, cwd, painterFor(stderr, env), verbose || config?.opts.check === true, verbose),
    );
  if (coverage) stdout.write(coverageTable(coverage, cwd));
  const stream = printed ? stderr : stdout;
  if (result.doclets.length && !quiet && !config?.opts.explain)
    stream.write(summaryLine(result, Date.now() - started, cwd, painterFor(stream, env)));
}
