import fs from 'node:fs';
import path from 'node:path';
import { commonFolder } from '@docweave/parser/internal';
import { type BuildResult, buildIn } from './build.js';
import type { BuildOptions } from './options.js';
import { Session } from './session.js';

/** What to watch, and who hears of it. */
export interface WatchOptions extends BuildOptions {
  /** Called after every build, the first included. `written` lists only the files that changed. */
  onBuild(result: BuildResult): void;
}

const SETTLE_MS = 30;

/** What an action on the disk gives, or nothing where its file has just gone or may not be read. */
function unlessGone<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (!/^(ENOENT|ENOTDIR|EACCES|EPERM|ELOOP)$/.test((error as NodeJS.ErrnoException).code ?? '')) throw error;
    return undefined;
  }
}

function foldersBelow(folder: string, skipped: string | undefined): string[] {
  const entries = folder === skipped ? undefined : unlessGone(() => fs.readdirSync(folder, { withFileTypes: true }));
  if (!entries) return [];
  const inside = entries.filter(
    (entry) => entry.isDirectory() && !entry.name.startsWith('.') && entry.name !== 'node_modules',
  );
  return [folder, ...inside.flatMap(({ name }) => foldersBelow(path.join(folder, name), skipped))];
}

/** The folders in which a change may matter: those of the sources, README, guides, configuration and template. */
function foldersOf(
  { config, inputs }: BuildResult,
  cwd: string,
  configFile: string | false | undefined,
  destination: string | undefined,
): string[] {
  const { opts, source, docs, plugins = [] } = config ?? {};
  const site = { ...config?.templates, ...Object(config?.templates.default) } as Record<string, unknown>;
  const styles = [site.views, site.css, site.cssFile, site.layoutFile, site.logo].flat();
  const named = [
    configFile,
    opts?.readme,
    opts?.package,
    opts?.tutorials,
    opts?.template,
    ...plugins,
    ...styles,
    ...(source?.include ?? []),
    ...(docs?.resources ?? []),
    ...(docs?.content ?? []).map(({ src }) => src),
  ];
  const paths = named.flatMap((entry) => (typeof entry === 'string' ? path.resolve(cwd, entry) : []));
  // A named file may be missing for now, and a source may be reached through a link.
  const files = [...paths.filter((entry) => !unlessGone(() => fs.statSync(entry))?.isDirectory()), ...inputs];
  const trees = [...paths, ...(inputs.length ? [commonFolder(inputs)] : [])].flatMap((entry) =>
    foldersBelow(entry, destination),
  );
  return [...new Set([cwd, ...files.map((file) => path.dirname(file)), ...trees])];
}

/** Builds, and builds again after each change. Only changed files are parsed and written, and stale pages are removed. */
export async function watch(options: WatchOptions): Promise<{ close(): Promise<void> }> {
  const cwd = path.resolve(options.cwd ?? '.');
  const session = new Session();
  const watchers = new Map<string, fs.FSWatcher>();
  let destination: string | undefined;
  let timer: NodeJS.Timeout | undefined;
  let closed = false;

  const isOutput = (file: string): boolean =>
    session.written.has(file) ||
    file === destination ||
    path.basename(file).startsWith('.docweave') ||
    /[/\\](\.git|node_modules)$/.test(file);
  const onEvent = (folder: string, name: string | null): void => {
    const file = path.join(folder, name ?? '');
    // A folder that is made again needs a new watcher.
    watchers.get(file)?.close();
    watchers.delete(file);
    if (isOutput(file) || closed) return;
    clearTimeout(timer);
    timer = setTimeout(() => (building = building.then(rebuild)), SETTLE_MS);
  };

  const watchFolder = (folder: string): fs.FSWatcher =>
    fs.watch(folder, (_, name) => onEvent(folder, name)).on('error', () => watchers.delete(folder));

  async function rebuild(): Promise<void> {
    if (closed) return;
    session.changed.clear();
    const result = await buildIn(options, session);
    if (result.config) destination = path.resolve(cwd, result.config.opts.destination);
    for (const folder of foldersOf(result, cwd, options.configFile, destination)) {
      const watcher = watchers.get(folder) ?? unlessGone(() => watchFolder(folder));
      if (watcher) watchers.set(folder, watcher);
    }
    options.onBuild(result);
  }

  let building = rebuild();
  await building;
  return {
    async close() {
      closed = true;
      clearTimeout(timer);
      await building;
      for (const watcher of watchers.values()) watcher.close();
    },
  };
}
