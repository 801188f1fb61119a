import path from 'node:path';
import type { BuildResult } from '@docweave/core';
import { shortPath } from './report.js';
import { type Paint, count } from './terminal.js';

/** The one line that ends a run. */
export function summaryLine(
  { ok, inputs, symbols, written, removed = [], destination, diagnostics, examples, exampleCounts }: BuildResult,
  milliseconds: number,
  cwd: string,
  paint: Paint,
): string {
  const pages = written.filter((file) => /\.(html?|md)$/.test(file));
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  const problems = [
    ...Object.entries(exampleCounts ?? {}).map(([outcome, total]) => total && `${total} ${outcome}`),
    removed.length && `${count(removed.length, 'stale file')} removed`,
    errors && count(errors, 'error'),
    diagnostics.length - errors && count(diagnostics.length - errors, 'warning'),
  ].filter(Boolean);
  const home = destination && (written.find((file) => file === path.join(destination, 'index.html')) ?? destination);
  const figures = `${count(inputs.length, 'file')}, ${count(symbols, 'symbol')}, ${examples === undefined ? count(pages.length, 'page') : count(examples, 'example')} in ${(milliseconds / 1000).toFixed(2)} s`;
  const where = home && written.length ? ` → ${paint('cyan', shortPath(home, cwd))}` : '';
  return `${paint(ok ? 'green' : 'red', figures)}${problems.length ? ` (${problems.join(', ')})` : ''}${where}\n`;
}
