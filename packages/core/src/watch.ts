import type { BuildOptions } from './options.js';
import type { BuildResult } from './result.js';

/** What to watch, and who hears of it. */
export interface WatchOptions extends BuildOptions {
  /** Called after every build, the first included. `written` lists only the files that changed. */
  onBuild(result: BuildResult): void;
  /**
   * For a server. It is called with nothing when the folder has become outdated, and with pages as soon as some can be made
   * on request. Both hold until `onBuild`.
   */
  onPages?(pages?: ReadonlyMap<string, () => string>): void;
}

/**
 * Builds, and builds again whenever something changes that a build reads. Only changed files are parsed and written,
 * and stale pages are removed.
 */
export async function watch(options: WatchOptions): Promise<{ close(): Promise<void> }> {
  const { Watching } = await import('./watch/watching.js');
  const watching = new Watching(options);
  await watching.start();
  return { close: () => watching.close() };
}
