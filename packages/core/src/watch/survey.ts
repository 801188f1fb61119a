import fs from 'node:fs';
import path from 'node:path';
import { type ResolvedConfig, configFileOf, findInputs } from '@docweave/config';
import { type ReadRecord, type Stats, foldersUp, isFile, isInside, namesIn, scanFolder, statOf } from '@docweave/files';
import { unlessGone } from './disk.js';
import { withLocalImports } from './local-imports.js';
import { namedScripts, namedTrees } from './named-paths.js';

/** What is known of the next build. */
export interface Plan {
  cwd: string;
  configFile?: string | false;
  /** The last configuration that was valid. */
  config?: ResolvedConfig;
  /** What only a build can tell: the paths that it, or the checker, read or looked for. */
  read: ReadonlySet<string>;
  listings?: ReadRecord['listings'];
}

/** The state of everything that a build would read now. */
export interface Survey {
  /** For each file that exists, a text that changes whenever the file does. */
  stamps: Map<string, string>;
  /** The folders in which a change may matter. Some may be missing. */
  folders: Set<string>;
  /** The configuration, the plugins, the template and what they import. */
  scripts: string[];
}

const identityOf = ({ dev, ino }: Stats): string => `${dev} ${ino}`;

/** The files that this process's messages go to. Reading one would make each build start the next. */
function logsOf({ cwd, config }: Plan): Set<string> {
  const streams = [1, 2].flatMap((descriptor) => {
    try {
      return fs.fstatSync(descriptor);
    } catch {
      return [];
    }
  });
  const named = config?.opts.logfile ? statOf(path.resolve(cwd, config.opts.logfile)) : undefined;
  return new Set([...streams, ...(named ? [named] : [])].filter((stats) => stats.isFile()).map(identityOf));
}

/** The files that a configuration selects, and the paths that were searched for them. */
function selectedBy(config: ResolvedConfig, cwd: string, homes: string[]): { files: string[]; searched: string[] } {
  const inputs = unlessGone(() => findInputs(config, cwd));
  const named = [inputs?.readme, inputs?.package?.path, ...(inputs?.problems ?? []).map(({ file }) => file)];
  const files = [inputs?.files ?? [], named.filter((file) => file !== undefined)];
  const searched = [inputs?.searched ?? []];
  const destination = path.resolve(cwd, config.opts.destination);
  for (const { root, depth = Infinity, takes = () => true } of namedTrees(config, cwd, homes)) {
    const isOutput = (folder: string): boolean => folder === destination;
    const scan = statOf(root)?.isDirectory() ? scanFolder(root, depth, isOutput, [], true) : undefined;
    files.push(scan ? scan.files.filter(takes) : [root]);
    searched.push(scan?.folders ?? []);
  }
  return { files: files.flat(), searched: searched.flat() };
}

/** Some folders, and those that lead to them from `cwd`. Moving any of these changes what a path means. */
function withParents(folders: Iterable<string>, cwd: string): Set<string> {
  const all = new Set([cwd, ...folders]);
  for (const folder of all) if (!isInside(cwd, folder)) all.add(path.dirname(folder));
  return all;
}

/** Whether a path is one that builds write. The destination may be the project's own folder, or hold it. */
function isOutput(file: string, { cwd, config }: Plan): boolean {
  const destination = path.resolve(cwd, config?.opts.destination ?? '.');
  return isInside(file, destination) && !isInside(cwd, destination);
}

/** Of the paths that a build looked at, those whose change is news. Above the outermost package, only what is there counts. */
export function worthWatching(paths: ReadonlySet<string>, plan: Plan): string[] {
  const top = foldersUp(plan.cwd).findLast((folder) => isFile(path.join(folder, 'package.json'))) ?? plan.cwd;
  return [...paths].filter((file) => !isOutput(file, plan) && (isInside(file, top) || isFile(file)));
}

/** Looks at everything that a build would read, and reads none of the sources. */
export function survey(plan: Plan): Survey {
  const { cwd, config, read } = plan;
  const configFile = configFileOf(cwd, plan.configFile);
  const homes = [...new Set([cwd, path.dirname(configFile ?? path.join(cwd, 'none'))])];
  const scripts = withLocalImports([
    ...(configFile ? [configFile] : []),
    ...(config ? namedScripts(config, homes) : []),
  ]);
  const { files = [], searched = [] } = config ? selectedBy(config, cwd, homes) : {};
  const logs = logsOf(plan);
  const stamps = new Map<string, string>();
  const folders = new Set(searched);
  for (const file of new Set([...files, ...scripts, ...read])) {
    folders.add(path.dirname(file));
    let stats: Stats | undefined = unlessGone(() => fs.lstatSync(file, { throwIfNoEntry: false }));
    if (stats?.isSymbolicLink()) {
      // A change to a link's target is heard only in the target's folder.
      const target = unlessGone(() => fs.realpathSync(file)) ?? unlessGone(() => fs.readlinkSync(file)) ?? file;
      folders.add(path.dirname(path.resolve(path.dirname(file), target)));
      stats = statOf(file);
    }
    if (stats?.isFile() && !logs.has(identityOf(stats)))
      stamps.set(file, `${identityOf(stats)} ${stats.size} ${stats.ctimeMs}`);
    else if (stats?.isDirectory() && read.has(file)) stamps.set(file, 'folder');
  }
  for (const [folder, patterns] of plan.listings ?? []) {
    folders.add(folder);
    const names = [...patterns]
      .flatMap((pattern) => namesIn(folder, pattern))
      .filter((name) => !isOutput(path.join(folder, name), plan));
    stamps.set(folder + path.sep, names.join('/'));
  }
  return { stamps, folders: withParents(folders, cwd), scripts };
}

/** The files that came, went or changed between two surveys. */
export function differences({ stamps: before }: Survey, { stamps: after }: Survey): string[] {
  return [...new Set([...before.keys(), ...after.keys()])].filter((file) => before.get(file) !== after.get(file));
}
