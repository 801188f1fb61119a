import { Worker } from 'node:worker_threads';
import type { ParsedFile } from '@docweave/doclets';
import { type ParseJob, work } from './parse-job.js';

/** Parses on this thread and others at once. The result is in the order of the files, whoever parsed them. */
export async function parseInThreads(
  given: Omit<ParseJob, 'next'>,
  count: number,
  onParsed: (file: string) => void,
): Promise<ParsedFile[]> {
  const job = { ...given, next: new Int32Array(new SharedArrayBuffer(4)) };
  const parsed: ParsedFile[] = [];
  const deliver = (position: number, file: ParsedFile): void => {
    parsed[position] = file;
    onParsed(file.path);
  };
  const workers = Array.from({ length: count }, () => {
    // The native parser needs as much stack here as on the main thread.
    const worker = new Worker(new URL('parse-worker.js', import.meta.url), {
      workerData: job,
      execArgv: [],
      resourceLimits: { stackSizeMb: 8 },
    });
    return new Promise((resolve, reject) =>
      worker
        .on('message', ([position, file]: [number, ParsedFile]) => deliver(position, file))
        .on('error', reject)
        .on('exit', resolve),
    );
  });
  work(job, deliver);
  await Promise.all(workers);
  return parsed;
}
