import fs from 'node:fs';
import path from 'node:path';
import type { Diagnostic } from '@docweave/doclets';
import { statOf } from '@docweave/files';
import { unlessGone } from './disk.js';

const POLL_MS = 1000;

const WAYS_OUT: Readonly<Record<string, string>> = {
  ENOSPC: 'Raise the limit, as with `sudo sysctl fs.inotify.max_user_watches=524288`',
  EMFILE: 'Raise the limit with `ulimit -n`, or on Linux with `sudo sysctl fs.inotify.max_user_instances=1024`',
};

function warningOf({ code = '', message }: NodeJS.ErrnoException, folder: string): Diagnostic {
  const wayOut = WAYS_OUT[code];
  const cause = wayOut ? `The system has run out of file watches (${code})` : `Cannot watch the folder (${message})`;
  return {
    code: 'cannot-watch',
    severity: 'warning',
    message: `${cause}, so changes are looked for once a second.`,
    hint: `${wayOut ? `${wayOut}, close other programs that watch files, or leave` : 'Leave'} folders out with source.exclude.`,
    file: folder,
  };
}

/** Says when something may have changed in a set of folders. Where the system refuses to watch, it says so each second. */
export class FolderWatchers {
  readonly #watchers = new Map<string, { identity: string; watcher: fs.FSWatcher }>();
  readonly #warnings: Diagnostic[] = [];
  #poll?: NodeJS.Timeout;

  constructor(readonly onChange: () => void) {}

  #drop(folder: string): void {
    this.#watchers.get(folder)?.watcher.close();
    this.#watchers.delete(folder);
  }

  #open(folder: string): fs.FSWatcher {
    const watcher = fs.watch(folder, (event, name) => {
      // A folder that is removed and made again may get its old inode, but never its old watch.
      if (event === 'rename' && name) this.#drop(name === path.basename(folder) ? folder : path.join(folder, name));
      this.onChange();
    });
    return watcher.on('error', () => {
      this.#drop(folder);
      this.onChange();
    });
  }

  /** Watches exactly those of some folders that exist. */
  follow(folders: ReadonlySet<string>): void {
    if (this.#poll) return;
    const identities = new Map<string, string>();
    for (const folder of folders) {
      const stats = statOf(folder);
      if (stats?.isDirectory()) identities.set(folder, `${stats.dev} ${stats.ino}`);
    }
    // A watch stays with its folder when that moves, so it no longer serves the path.
    for (const [folder, { identity }] of this.#watchers) if (identities.get(folder) !== identity) this.#drop(folder);
    for (const [folder, identity] of identities) {
      try {
        const watcher = this.#watchers.has(folder) ? undefined : unlessGone(() => this.#open(folder));
        if (!watcher) continue;
        this.#watchers.set(folder, { identity, watcher });
        // Something may have happened between the look at the folder and now.
        this.onChange();
      } catch (error) {
        this.close();
        this.#warnings.push(warningOf(error as NodeJS.ErrnoException, folder));
        this.#poll = setInterval(this.onChange, POLL_MS);
        return;
      }
    }
  }

  /** Whether there is something that the user has not been told. */
  get hasWarnings(): boolean {
    return this.#warnings.length > 0;
  }

  /** Gives each warning once. */
  takeWarnings(): Diagnostic[] {
    return this.#warnings.splice(0);
  }

  close(): void {
    clearInterval(this.#poll);
    for (const folder of this.#watchers.keys()) this.#drop(folder);
  }
}
