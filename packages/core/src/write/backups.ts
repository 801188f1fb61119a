import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { isInside } from '@docweave/files';
import { Failure } from '../failure.js';

/** Keeps copies of the files that a build replaces, where neither the site nor git picks them up. */
export class Backups {
  readonly #root: string;
  #folder?: string;

  constructor(destination: string, cwd: string) {
    const state = process.env.XDG_STATE_HOME || path.join(os.homedir(), '.local', 'state');
    const local = path.join(cwd, '.docweave-backups');
    this.#root = isInside(local, destination) ? path.join(state, 'docweave', 'backups') : local;
  }

  #makeFolder(): string {
    fs.mkdirSync(this.#root, { recursive: true });
    fs.writeFileSync(path.join(this.#root, '.gitignore'), '*\n');
    return fs.mkdtempSync(path.join(this.#root, `${new Date().toISOString().slice(0, 10)}-`));
  }

  /** Gives the path of the copy. A link is kept as a link. */
  keep(file: string, name: string): string {
    try {
      const copy = path.join((this.#folder ??= this.#makeFolder()), name);
      fs.mkdirSync(path.dirname(copy), { recursive: true });
      if (fs.lstatSync(file).isSymbolicLink())
        fs.symlinkSync(path.resolve(path.dirname(file), fs.readlinkSync(file)), copy);
      else fs.copyFileSync(file, copy);
      return copy;
    } catch (error) {
      throw new Failure({
        code: 'backup-failed',
        message: `This file is not docweave's, and no copy of it can be kept, so it is not replaced: ${(error as Error).message}`,
        hint: 'Move the file, or choose another destination with -d.',
        file,
      });
    }
  }
}
