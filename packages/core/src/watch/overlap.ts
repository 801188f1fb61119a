import fs from 'node:fs';
import path from 'node:path';
import { isFile, statOf } from '@docweave/files';
import { unlessGone } from './disk.js';
import { type Survey, differences } from './survey.js';

/** What surrounds one build. */
interface Span {
  started: number;
  /** Taken once the configuration was loaded. */
  before: Survey;
  after: Survey;
  /** The files that the build reported as read or missed. */
  read: ReadonlySet<string>;
}

/** Finds the edits that were made while a build ran, which it may not have seen. */
export class Overlap {
  #contents = new Map<string, Buffer | undefined>();

  /** Whether the build is out of date already. */
  outdates({ started, before, after, read }: Span): boolean {
    // A file may join or leave the survey only because this build named it, or no longer did.
    const moved = differences(before, after).filter((file) =>
      after.stamps.has(file) ? before.stamps.has(file) || !(read.has(file) || file.endsWith(path.sep)) : !statOf(file),
    );
    // These were read before any survey knew of them.
    const early = [...read, ...after.scripts].filter(
      (file) => after.stamps.has(file) && isFile(file) && Math.floor(statOf(file)?.ctimeMs ?? 0) > started,
    );
    const earlier = this.#contents;
    this.#contents = new Map([...moved, ...early].map((file) => [file, unlessGone(() => fs.readFileSync(file))]));
    // A plugin that writes the same file in every build must not keep the watch busy.
    return [...this.#contents].some(([file, content]) => !content || !earlier.get(file)?.equals(content));
  }
}
