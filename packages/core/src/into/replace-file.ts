import fs from 'node:fs';
import { Failure } from '../failure.js';
import { writeWhole } from '../write/write-whole.js';

/** Whether a new file of this process can be given the owner and the group of `stats`. */
function mayOwnLike({ uid, gid }: fs.Stats): boolean {
  const user = process.geteuid?.();
  return user === undefined || user === 0 || (user === uid && process.getgroups?.().includes(gid) === true);
}

/** Writes into the file itself. It is cut to length only at the end, so a full disk leaves room to undo the write. */
function overwrite(file: string, content: Uint8Array): void {
  const before = fs.readFileSync(file);
  const put = (bytes: Uint8Array): void => {
    fs.writeFileSync(file, bytes, { flag: 'r+' });
    fs.truncateSync(file, bytes.length);
  };
  try {
    put(content);
  } catch (error) {
    put(before);
    throw error;
  }
}

/** Gives a user's file new content. It keeps its owner, its permissions and the links to it. */
export function replaceFile(file: string, content: Uint8Array): void {
  try {
    const target = fs.realpathSync(file);
    const stats = fs.statSync(target);
    fs.accessSync(target, fs.constants.W_OK);
    // A new file would have neither the hard links nor an owner that only root may give it.
    if (stats.nlink > 1 || !mayOwnLike(stats)) return overwrite(target, content);
    writeWhole(target, content, undefined, (draft) => {
      const { uid, gid } = fs.statSync(draft);
      if (uid !== stats.uid || gid !== stats.gid) fs.chownSync(draft, stats.uid, stats.gid);
      fs.chmodSync(draft, stats.mode);
    });
  } catch (error) {
    const message =
      error instanceof Failure ? error.message : `Cannot write the file (${(error as NodeJS.ErrnoException).code}).`;
    const hint = 'Check that you may write to it and to its folder, and that the disk has room.';
    throw new Failure({ code: 'write-failed', message, hint, file });
  }
}
