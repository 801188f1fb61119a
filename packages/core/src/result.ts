import type { CheckResults } from '@docweave/checks';
import type { ResolvedConfig } from '@docweave/config';
import type { Diagnostic, Doclet } from '@docweave/doclets';

/** What came of a run. */
export interface BuildResult extends CheckResults {
  /** False if there was an error, or under `pedantic` a warning. */
  ok: boolean;
  diagnostics: Diagnostic[];
  /** Absent where the run ended before it had inputs. */
  config?: ResolvedConfig;
  /** The source files. All paths are absolute. */
  inputs: string[];
  /** The other files that the build read: the configuration, README, package.json, guides and what the template copied. */
  read?: string[];
  /** Every doclet. With `opts.explain`, also those of the uncommented insides of functions. */
  doclets: Doclet[];
  /** How many symbols are shown, without inherited copies. */
  symbols: number;
  /** Where the output went. Absent where no template ran. */
  destination?: string;
  written: string[];
  /** The files of an earlier run of this build that it no longer makes. */
  removed?: string[];
}

/** Whether a run has failed so far. Under `pedantic`, a warning is enough. */
export function hasFailed(diagnostics: readonly Diagnostic[], pedantic = false): boolean {
  return diagnostics.some(({ severity, isAdvice }) => (pedantic && !isAdvice) || severity === 'error');
}
