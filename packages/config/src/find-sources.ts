import path from 'node:path';
import { type Scan, isDeclarationFile, scanFolder, slashed, statOf } from '@docweave/files';
import type { Problem, ResolvedConfig } from './config.js';
import { SourceFilter, looksLikeGlob, micromatch } from './source-filter.js';

/** What decides which files an entry of `source.include` stands for. */
interface Search {
  cwd: string;
  depth: number;
  filter: SourceFilter;
  destination: string;
  problems: Problem[];
}

/** The files that one entry stands for, before the filter has seen them. */
function expand(entry: string, search: Search): Scan & { root: string; isMissing?: true } {
  const { cwd, depth, filter, destination, problems } = search;
  const named = path.resolve(cwd, entry);
  const stats = statOf(named);
  if (stats && !stats.isDirectory()) return { root: named, files: [named], folders: [], cutShort: false };

  const { base, glob } = stats || !looksLikeGlob(entry) ? { base: entry, glob: '' } : micromatch().scan(entry);
  const root = path.resolve(cwd, base);
  if (!statOf(root)) return { root, files: [], folders: [root], cutShort: false, isMissing: true };
  // The scripts of an earlier site are not sources.
  const skips = (folder: string): boolean => folder === destination || filter.excludes(folder, root);
  const scan = scanFolder(root, glob ? Infinity : depth, skips, problems, true);
  const matchers = glob ? [glob, ...(depth > 1 ? [`${glob}/**`] : [])].map((form) => micromatch().matcher(form)) : [];
  const matches = (file: string): boolean =>
    !glob || matchers.some((matcher) => matcher(slashed(path.relative(root, file))));
  const files = scan.files.filter((file) => matches(file) && (!isDeclarationFile(file) || glob.includes('.d.')));
  return { ...scan, root, files };
}

/** Warns of a folder that gave no source, if it has some further down that no other entry gave. */
function warnOfDeeperSources(entry: string, found: ReadonlySet<string>, search: Search): void {
  const { root, files } = expand(entry, { ...search, depth: Infinity, problems: [] });
  const missed = files.find((file) => !found.has(file) && !search.filter.reasonToDrop(file, root));
  if (missed)
    search.problems.push({
      code: 'sources-in-subfolders',
      severity: 'warning',
      message: `Nothing was read from ${entry}: its sources, such as ${slashed(path.relative(search.cwd, missed))}, are in subfolders.`,
      hint: search.depth > 1 ? `Raise recurseDepth, which is ${search.depth}.` : 'Add -r (--recurse) to read them.',
    });
}

/** The source files that some entries of `source.include` select, and the paths that were searched for them. */
export function findSources(
  entries: readonly string[],
  config: ResolvedConfig,
  cwd: string,
  problems: Problem[],
): { files: string[]; searched: string[] } {
  const negated = entries.filter((entry) => entry.startsWith('!')).map((entry) => entry.slice(1));
  const filter = new SourceFilter({ ...config.source, exclude: [...config.source.exclude, ...negated] }, cwd);
  const depth = config.opts.recurse ? config.recurseDepth : 1;
  const search = { cwd, depth, filter, destination: path.resolve(cwd, config.opts.destination), problems };
  const found = new Set<string>();
  const reasons = new Set<string>();
  const searched: string[][] = [];
  const tooShallow: string[] = [];

  for (const entry of entries.filter((each) => !each.startsWith('!'))) {
    const scan = expand(entry, search);
    searched.push(scan.folders);
    if (scan.isMissing)
      problems.push({
        code: 'missing-input',
        severity: 'error',
        message: `${entry} does not exist.`,
        hint: `Paths are relative to the working directory, ${cwd}.`,
      });
    else if (scan.cutShort)
      reasons.add(
        config.opts.recurse
          ? `${entry} has folders deeper than recurseDepth (${depth}).`
          : `${entry} has subfolders, which are read only with -r (--recurse).`,
      );
    else if (scan.files.length === 0) reasons.add(`${entry} matches no file.`);
    let hasSource = false;
    for (const file of scan.files) {
      const reason = filter.reasonToDrop(file, scan.root);
      if (reason) reasons.add(`Files were dropped by ${reason}.`);
      else found.add(file);
      hasSource ||= !reason;
    }
    if (scan.cutShort && !hasSource) tooShallow.push(entry);
  }
  if (found.size > 0) for (const entry of tooShallow) warnOfDeeperSources(entry, found, search);
  else if (reasons.size || problems.length === 0) {
    const hint =
      [...reasons].join(' ') ||
      'Name files or folders, as in `docweave -r src`, or run docweave beside a package.json.';
    problems.push({ code: 'no-input', severity: 'error', message: 'There are no input files.', hint });
  }
  return { files: [...found], searched: searched.flat() };
}
