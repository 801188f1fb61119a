import fs from 'node:fs';
import path from 'node:path';
import { Failure } from '../failure.js';

// Two processes may write to one destination, as when a build runs beside a watch.
const DRAFT = '.docweave-draft-';

const REFUSED_FOR_NOW = /^(EPERM|EBUSY|EACCES)$/;
const PAUSES_MS = [10, 30, 100, 300, 1000];

export function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Clears a folder of the drafts that killed runs left. */
export function removeDrafts(folder: string): void {
  for (const name of fs.existsSync(folder) ? fs.readdirSync(folder) : [])
    if (name.startsWith(DRAFT) && !isRunning(Number(name.slice(DRAFT.length))))
      fs.rmSync(path.join(folder, name), { force: true });
}

/** On Windows, a virus scanner or an indexer holds a new file for a moment. */
function rename(from: string, to: string, [pause, ...later] = PAUSES_MS): void {
  try {
    fs.renameSync(from, to);
  } catch (error) {
    if (!pause || !REFUSED_FOR_NOW.test((error as NodeJS.ErrnoException).code ?? '')) throw error;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    rename(from, to, later);
  }
}

export function asWriteFailure(error: unknown, file: string): Failure {
  const { code, message } = error as NodeJS.ErrnoException;
  const hint = /^(ENOSPC|EDQUOT|EFBIG)$/.test(code ?? '')
    ? 'Free some disk space and run again.'
    : 'Check that the destination is a folder that you may write to, or choose another with -d.';
  // The paths in the system's message are those of drafts.
  const cause = message.replace(/, \w+ '.*/, '');
  return new Failure({ code: 'write-failed', message: `Cannot write the file: ${cause}`, hint, file });
}

/**
 * Writes under another name first, so that a kill or a full disk leaves no half of a file.
 * @param prepared - The folders that this build has written to so far.
 * @param adjust - Gets the path of the draft, before that takes the target's place.
 */
export function writeWhole(
  target: string,
  content: string | Uint8Array,
  prepared = new Set<string>(),
  adjust?: (draft: string) => void,
): void {
  const folder = path.dirname(target);
  const draft = folder + path.sep + DRAFT + process.pid;
  try {
    if (!prepared.has(folder)) {
      fs.mkdirSync(folder, { recursive: true });
      removeDrafts(folder);
    }
    prepared.add(folder);
    fs.writeFileSync(draft, content, { flag: 'wx' });
    adjust?.(draft);
    rename(draft, target);
  } catch (error) {
    if (fs.existsSync(draft)) fs.rmSync(draft);
    throw asWriteFailure(error, target);
  }
}
