import fs from 'node:fs';
import path from 'node:path';
import { Failure } from '../failure.js';

// Two processes may write to one destination, as when a build runs beside a watch.
const DRAFT = '.docweave-draft-';

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Makes a folder, or clears it of the drafts that killed runs left. */
function prepare(folder: string): void {
  fs.mkdirSync(folder, { recursive: true });
  for (const name of fs.readdirSync(folder))
    if (name.startsWith(DRAFT) && !isRunning(Number(name.slice(DRAFT.length))))
      fs.rmSync(path.join(folder, name), { force: true });
}

/**
 * Writes under another name first, so that a kill or a full disk leaves no half of a file.
 * @param prepared - The folders that this build has written to so far.
 */
export function writeWhole(target: string, content: string | Uint8Array, prepared = new Set<string>()): void {
  const folder = path.dirname(target);
  const draft = folder + path.sep + DRAFT + process.pid;
  try {
    if (!prepared.has(folder)) prepare(folder);
    prepared.add(folder);
    fs.writeFileSync(draft, content, { flag: 'wx' });
    fs.renameSync(draft, target);
  } catch (error) {
    if (fs.existsSync(draft)) fs.rmSync(draft);
    const { code, message } = error as NodeJS.ErrnoException;
    const hint =
      code === 'ENOSPC' || code === 'EDQUOT' || code === 'EFBIG'
        ? 'Free some disk space and run again.'
        : 'Check that the destination is a folder that you may write to, or choose another with -d.';
    throw new Failure({
      code: 'write-failed',
      message: `Cannot write the file: ${message.replaceAll(draft, target)}`,
      hint,
      file: target,
    });
  }
}
