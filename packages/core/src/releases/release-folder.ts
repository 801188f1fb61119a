import fs from 'node:fs';
import path from 'node:path';
import { isInside } from '@docweave/files';
import { Failure } from '../failure.js';
import { realPath } from '../write/real-path.js';
import { writeWhole } from '../write/write-whole.js';

/** Lies in the folder of a new release until a build of it succeeds, so a kill or a failure leaves it unlisted. */
const UNFINISHED = '.docweave-unfinished';

export const isFinished = (folder: string): boolean =>
  fs.existsSync(path.join(folder, 'index.html')) && !fs.existsSync(path.join(folder, UNFINISHED));

/** Ends the run where writing to a release's folder would change another release, or what is outside the destination. */
export function refuseLinks(folder: string, destination: string): void {
  const isLink =
    fs.existsSync(path.dirname(folder) + path.sep) && fs.lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink();
  if (!isLink && isInside(realPath(folder), realPath(destination))) return;
  throw new Failure({
    code: 'outside-destination',
    message: `The folder of this release leads through a link to ${realPath(folder)}, so nothing is written.`,
    hint: 'Remove the link, or choose another destination with -d.',
    file: folder,
  });
}

export function startRelease(folder: string): void {
  if (!isFinished(folder)) writeWhole(path.join(folder, UNFINISHED), '');
}

export function finishRelease(folder: string): void {
  fs.rmSync(path.join(folder, UNFINISHED), { force: true });
}
