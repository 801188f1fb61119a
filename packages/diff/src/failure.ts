import type { Diagnostic } from '@docweave/files';

/** Ends a comparison with an error for the user. */
export class Failure extends Error {
  readonly diagnostic: Diagnostic;

  constructor(problem: Omit<Diagnostic, 'severity'>) {
    super(problem.message);
    this.diagnostic = { severity: 'error', ...problem };
  }
}
