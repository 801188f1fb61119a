import fs from 'node:fs';
import path from 'node:path';
import { Failure } from '../failure.js';

const DRAFT = '.docweave-draft';

/** Writes under another name first, so that a kill or a full disk leaves no half of a file. */
export function writeWhole(target: string, content: string | Uint8Array): void {
  const folder = path.dirname(target);
  const draft = folder + path.sep + DRAFT;
  try {
    try {
      fs.writeFileSync(draft, content, { flag: 'wx' });
    } catch {
      // The folder is new, or a killed run left its draft.
      fs.mkdirSync(folder, { recursive: true });
      fs.rmSync(draft, { force: true });
      fs.writeFileSync(draft, content, { flag: 'wx' });
    }
    fs.renameSync(draft, target);
  } catch (error) {
    if (fs.existsSync(draft)) fs.rmSync(draft);
    const { code, message } = error as NodeJS.ErrnoException;
    const hint =
      code === 'ENOSPC' || code === 'EDQUOT' || code === 'EFBIG'
        ? 'Free some disk space and run again.'
        : 'Check that the destination is a folder that you may write to, or choose another with -d.';
    throw new Failure({ code: 'write-failed', message: `Cannot write the file: ${message}`, hint, file: target });
  }
}
