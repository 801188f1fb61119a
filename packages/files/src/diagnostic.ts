/** A problem found during a run. */
export interface Diagnostic {
  /** A stable identifier, such as `syntax-error`. */
  code: string;
  severity: 'error' | 'warning';
  /** A warning that only advises, and does not fail a `pedantic` build. */
  isAdvice?: boolean;
  message: string;
  /** What to do about it. */
  hint?: string;
  /** An absolute path. */
  file?: string;
  /** Counted from 1. */
  line?: number;
  /** Counted from 1. */
  column?: number;
  /** The text of that line. */
  snippet?: string;
  /** How many places have this problem, where that is more than one. */
  count?: number;
  /** The places after the first. */
  others?: Pick<Diagnostic, 'file' | 'line' | 'column'>[];
}
