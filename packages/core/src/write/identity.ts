import fs from 'node:fs';
import path from 'node:path';
import { isInside, slashed } from '@docweave/files';
import { digestOf } from './digest.js';

/** What tells one build from another that shares its destination. A ledger is published, so this has no machine's paths. */
export interface BuildIdentity {
  template: string;
  /** A digest of the working directory and the configuration file. Unknown for what a ledger of format 1 lists. */
  origin?: string;
  /** The paths that were named. One outside the working directory is only a digest. */
  paths: string[];
}

/** What a build is made from. All paths but `named` are absolute. */
export interface BuildSource {
  template: string;
  cwd: string;
  configFile?: string;
  named: readonly string[];
}

const OUTSIDE = '?';

const pathFrom = (from: string, to: string): string => slashed(path.relative(from, to));
const hidden = (text: string): string => digestOf(Buffer.from(text));

export function identify({ template, cwd, configFile, named }: BuildSource, destination: string): BuildIdentity {
  const files = named.map((entry) => path.resolve(cwd, entry));
  const paths = files.map((file) =>
    isInside(file, cwd) ? pathFrom(cwd, file) || '.' : OUTSIDE + hidden(pathFrom(destination, file)),
  );
  // Where nothing is read from the working directory, a build is the same from any.
  const folder = files.length > 0 && !files.some((file) => isInside(file, cwd)) ? '' : pathFrom(destination, cwd);
  return {
    template,
    origin: hidden(`${folder}\n${configFile ? pathFrom(destination, configFile) : ''}`),
    paths: [...new Set(paths)].sort(),
  };
}

export const keyOf = ({ template, origin, paths }: BuildIdentity): string =>
  origin === undefined ? template : `${template} ${origin} ${hidden(paths.join('\n'))}`;

/** Whether a build is an earlier one run again. A shell's glob names other files as they come and go, so those may differ. */
export function continues(build: BuildIdentity, earlier: BuildIdentity, cwd: string): boolean {
  if (earlier.template !== build.template) return false;
  if (earlier.origin === undefined || keyOf(earlier) === keyOf(build)) return true;
  const named = new Set(build.paths);
  const isGone = (entry: string): boolean => !/[?*{]/.test(entry) && !fs.existsSync(path.resolve(cwd, entry));
  return (
    earlier.origin === build.origin &&
    earlier.paths.some((entry) => named.has(entry)) &&
    earlier.paths.every((entry) => named.has(entry) || isGone(entry))
  );
}
