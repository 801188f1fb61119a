import { parentPort } from 'node:worker_threads';
import { type WriteFault, writeWhole } from './write-whole.js';

const madeFolders = new Set<string>();
let fault: WriteFault | undefined;

// An empty message asks how it all went.
parentPort?.on('message', (file: [string, string | Uint8Array] | null) => {
  if (file) fault ??= writeWhole(...file, madeFolders);
  else parentPort?.postMessage(fault);
});
