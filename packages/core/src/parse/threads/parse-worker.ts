import { parentPort, workerData } from 'node:worker_threads';
import { type ParseJob, work } from './parse-job.js';

work(workerData as ParseJob, (position, file) => parentPort?.postMessage([position, { ...file, text: undefined }]));
