import fs from 'node:fs';
import path from 'node:path';
import type { Diagnostic, Doclet } from '@docweave/doclets';
import type { TemplateContext } from '@docweave/template-engine';
import type { Opts } from '../options.js';

/** Toolkit's `LOG`. `-q` silences it, `-v` lets it inform, and `-o` sends it to a file. */
export interface Log {
  warnings: string[];
  verbose: boolean;
  warn(message: unknown): void;
  inform(message: unknown): void;
  /** The host's own warning about a comment. */
  warnAt(doclet: Doclet, message: string, hint: string): void;
}

export function createLog(
  { quiet, verbose = false, logfile }: Opts,
  { cwd, print, report }: Pick<TemplateContext, 'cwd' | 'print' | 'report'>,
): Log {
  const file = logfile && path.resolve(cwd, logfile);
  if (file) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.appendFileSync(file, '');
  }
  const warn = (warning: Omit<Diagnostic, 'code' | 'severity'>): void => {
    if (quiet) return;
    log.warnings.push(warning.message);
    if (file) fs.appendFileSync(file, `warning: ${warning.message}\n`);
    else report({ code: 'toolkit-log', severity: 'warning', ...warning });
  };
  const log: Log = {
    warnings: [],
    verbose,
    warn: (message) => warn({ message: String(message) }),
    warnAt: ({ meta }, message, hint) =>
      warn({ message, hint, ...(meta && { file: path.join(meta.path, meta.filename), line: meta.lineno }) }),
    inform(message) {
      if (quiet) return;
      if (file) fs.appendFileSync(file, `${String(message)}\n`);
      else if (log.verbose) print(`${String(message)}\n`);
    },
  };
  return log;
}
