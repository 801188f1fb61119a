/** The part of a version that a change must raise. */
export type Bump = 'none' | 'patch' | 'minor' | 'major';

/** One difference between two APIs. */
export interface ApiChange {
  /** The exported name, `default`, `Class#member` or an entry point's specifier. In the file view, the longname. */
  name: string;
  change: 'added' | 'removed' | 'changed' | 'deprecated';
  bump: Bump;
  /** A sentence on what has happened. */
  reason: string;
  /** The signature before. */
  old?: string;
  /** The signature now. */
  new?: string;
  /** Relative to the project's folder. For what was removed, the place in the old version. */
  file?: string;
  line?: number;
  /** The symbol's longname in the current API. Absent where it was removed. */
  longname?: string;
  package?: string;
  /** The specifier that the symbol is imported from. */
  entryPoint?: string;
  /** The type that has changed, where users cannot import it. The change is told once, under an export that has it. */
  via?: string;
  /** The change could not be judged, and so counts as major. */
  unsure?: true;
  /** The mark that keeps the change from being major. */
  stability?: 'alpha' | 'beta' | 'experimental';
  /** The configuration accepts the change, so it asks for no bump. */
  accepted?: true;
}

/** How two APIs differ. */
export interface ApiDiff {
  /** The greatest that a change asks for. */
  bump: Bump;
  /** The gravest first. */
  changes: ApiChange[];
}

export const RANKS: Readonly<Record<Bump, number>> = { none: 0, patch: 1, minor: 2, major: 3 };

/** The greatest bump that some changes ask for. */
export const bumpOf = (changes: readonly Pick<ApiChange, 'bump' | 'accepted'>[]): Bump =>
  changes.reduce<Bump>((most, { bump, accepted }) => (!accepted && RANKS[bump] > RANKS[most] ? bump : most), 'none');
