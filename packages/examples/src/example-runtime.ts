// The process that runs examples. Node loads this file again, in a thread of its own, for the hooks.
import { register } from 'node:module';
import { pathToFileURL } from 'node:url';
import { isMainThread } from 'node:worker_threads';
import type { Job } from './job.js';
import { runJob } from './run-job.js';
import { watchSurroundings } from './surroundings.js';

export { load, resolve } from './hooks.js';

if (isMainThread) {
  const [, self = '', flag] = process.argv;
  if (flag === '--hooks') register(pathToFileURL(self));
  watchSurroundings();
  const send = process.send?.bind(process);
  process.on('message', (job: Job) => void runJob(job).then((outcome) => send?.(outcome)));
  process.on('disconnect', () => process.exit());
}
