/** One difference between the public API of an earlier release and this one's. */
export interface ReleaseChange {
  /** The exported name, or `Class#member`. */
  name: string;
  change: 'added' | 'removed' | 'changed' | 'deprecated';
  bump: 'major' | 'minor' | 'patch';
  /** The symbol in this release. Absent where it was removed. */
  longname?: string;
  /** The entry point, where there are several. */
  entryPoint?: string;
  /** What happened, as plain text. */
  message?: string;
  /** The signature in the earlier release, and in this one. */
  before?: string;
  after?: string;
  /** For a removed symbol: its page in the earlier release, relative to this release's folder. */
  formerUrl?: string;
}

/** A site that lies in a folder named after its version, beside those of other releases. */
export interface Release {
  version: string;
  /** Present where an earlier release beside it has an `api.json`. */
  changes?: { since: string; list: readonly ReleaseChange[] };
}
