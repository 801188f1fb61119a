import type { PreparedExample } from './code/prepare.js';

/** All that a process needs to run one example. */
export interface Job extends PreparedExample {
  /** The documented file. */
  file: string;
  /** What the example may call that file's default export. */
  ownNames: string[];
  /** The name of the documented symbol. */
  symbol: string;
  /** Names that stand for the whole library, such as the `R` of `@memberof R`. */
  libraryNames: string[];
  /** The index files above the documented one, nearest first, and then the package's entry. */
  entries: string[];
  packageName?: string;
  /** For names that the example uses, the documented file that exports each and the name of that export. */
  providers: [name: string, file: string, exported: string][];
}

/** Something to say about a line of an example. */
export interface Remark {
  line: number;
  message: string;
  /** What the example gave, where that is not what it states. Two runs that gave the same have the same text. */
  result?: string;
}

/** How an example went. */
export interface Outcome {
  failures: Remark[];
  /** Expectations that could be neither confirmed nor refuted. */
  unchecked: Remark[];
  /** The lines of the expectations that were confirmed. */
  held?: number[];
  /** The name that nothing defines, or the package that is not installed, at which it stopped. */
  missing?: { name: string; line: number };
  /** Why the documented file could not be loaded. */
  unloadable?: string;
  /** It left something running, so its process is not fit for another. */
  isTainted?: boolean;
}

export const TIME_LIMIT_S = 10;
