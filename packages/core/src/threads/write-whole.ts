import fs from 'node:fs';
import path from 'node:path';

/** Why a file could not be written. */
export interface WriteFault {
  target: string;
  code?: string;
  message: string;
}

/** Writes under another name first, so that a kill or a full disk leaves no half of a file. */
export function writeWhole(
  target: string,
  content: string | Uint8Array,
  madeFolders: Set<string>,
): WriteFault | undefined {
  const folder = path.dirname(target);
  const draft = path.join(folder, '.docweave-draft');
  try {
    if (!madeFolders.has(folder)) fs.mkdirSync(folder, { recursive: true });
    madeFolders.add(folder);
    fs.writeFileSync(draft, content);
    fs.renameSync(draft, target);
    return undefined;
  } catch (error) {
    if (fs.existsSync(draft)) fs.rmSync(draft);
    const { code, message } = error as NodeJS.ErrnoException;
    return { target, code, message };
  }
}
