import os from 'node:os';

const FEWEST_FILES_FOR_WORKERS = 300;
const MOST_WORKERS = 3;

/** How many threads should help to parse. Each needs two cores, since V8 compiles and collects beside it. */
export function workerCount(files: number): number {
  const asked = Number.parseInt(process.env.DOCWEAVE_WORKERS ?? '');
  if (asked >= 0) return Math.min(asked, files);
  if (files < FEWEST_FILES_FOR_WORKERS) return 0;
  return Math.min(MOST_WORKERS, Math.floor(os.availableParallelism() / 2) - 1);
}
