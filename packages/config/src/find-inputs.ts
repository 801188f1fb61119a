import path from 'node:path';
import { type Problem, type ResolvedConfig, isObject } from './config.js';
import { entryPointsOf, readmeOf, rootEntriesOf, sourceFolderOf } from './package-layout.js';
import { readJson } from './read-config.js';
import { type Scan, scanFolder, statOf } from './scan.js';
import { SourceFilter, looksLikeGlob, micromatch, slashed } from './source-filter.js';

/** The files of a run. All paths are absolute. */
export interface Inputs {
  files: string[];
  readme?: string;
  /** The project's package.json. `named` says that the user gave it, rather than docweave finding it. */
  package?: { path: string; fields: Record<string, unknown>; named: boolean };
  /** Whether files are modules that show their exports. */
  modules: boolean;
  /** Source file to the specifier that users import. */
  entryPoints: Map<string, string>;
  problems: Problem[];
}

const isReadme = (entry: string): boolean => /(\bREADME|\.md|\.markdown)$/i.test(entry) && !entry.includes('*');
const isManifest = (entry: string): boolean => path.basename(entry) === 'package.json';
const isDeclarations = (file: string): boolean => /\.d\.[cm]?ts$/i.test(file);

function readManifest(file: string, named: boolean, encoding: string, problems: Problem[]): Inputs['package'] {
  const fields = readJson(file, encoding, problems);
  return isObject(fields) ? { path: file, fields, named } : undefined;
}

/** The files that one entry of `source.include` stands for, or nothing if it names nothing. */
function expand(
  entry: string,
  cwd: string,
  depth: number,
  filter: SourceFilter,
  problems: Problem[],
): (Scan & { root: string }) | undefined {
  const named = path.resolve(cwd, entry);
  const stats = statOf(named);
  if (stats && !stats.isDirectory()) return { root: named, files: [named], cutShort: false };
  if (!stats && !looksLikeGlob(entry)) return undefined;

  const { base, glob } = stats ? { base: entry, glob: '' } : micromatch().scan(entry);
  const root = path.resolve(cwd, base);
  if (!statOf(root)) return undefined;
  const { files, cutShort } = scanFolder(
    root,
    glob ? Infinity : depth,
    (folder) => filter.excludes(folder, root),
    problems,
  );
  const matchers = glob ? [glob, ...(depth > 1 ? [`${glob}/**`] : [])].map((form) => micromatch().matcher(form)) : [];
  const matches = (file: string): boolean =>
    !glob || matchers.some((matcher) => matcher(slashed(path.relative(root, file))));
  return {
    root,
    cutShort,
    files: files.filter((file) => matches(file) && (!isDeclarations(file) || glob.includes('.d.'))),
  };
}

function findSources(entries: readonly string[], config: ResolvedConfig, cwd: string, problems: Problem[]): string[] {
  const negated = entries.filter((entry) => entry.startsWith('!')).map((entry) => entry.slice(1));
  const filter = new SourceFilter({ ...config.source, exclude: [...config.source.exclude, ...negated] }, cwd);
  const destination = path.resolve(cwd, config.opts.destination) + path.sep;
  const depth = config.opts.recurse ? config.recurseDepth : 1;
  const found = new Set<string>();
  const reasons = new Set<string>();

  for (const entry of entries.filter((each) => !each.startsWith('!'))) {
    const scan = expand(entry, cwd, depth, filter, problems);
    if (!scan) {
      problems.push({
        code: 'missing-input',
        severity: 'error',
        message: `${entry} does not exist.`,
        hint: `Paths are relative to the working directory, ${cwd}.`,
      });
      continue;
    }
    if (scan.cutShort)
      reasons.add(
        config.opts.recurse
          ? `${entry} has folders deeper than recurseDepth (${depth}).`
          : `${entry} has subfolders, which are read only with -r (--recurse).`,
      );
    else if (scan.files.length === 0) reasons.add(`${entry} matches no file.`);
    for (const file of scan.files) {
      // The scripts of an earlier site are not sources.
      if (file.startsWith(destination) && !(scan.root + path.sep).startsWith(destination)) continue;
      const reason = filter.reasonToDrop(file, scan.root);
      if (reason) reasons.add(`Files were dropped by ${reason}.`);
      else found.add(file);
    }
  }
  if (found.size === 0 && (reasons.size || problems.length === 0)) {
    const hint =
      [...reasons].join(' ') ||
      'Name files or folders, as in `docweave -r src`, or run docweave beside a package.json.';
    problems.push({ code: 'no-input', severity: 'error', message: 'There are no input files.', hint });
  }
  return [...found];
}

/** Finds the sources, README and package.json. With no paths at all, it reads the layout of the package in `cwd`. */
export function findInputs(config: ResolvedConfig, cwd: string = process.cwd()): Inputs {
  const problems: Problem[] = [];
  const { source, opts } = config;
  let entries = source.include.filter((entry) => !isReadme(entry) && !isManifest(entry));
  const automatic = entries.length === 0;
  const modules = opts.modules ?? automatic;
  const [readme, named] = [
    opts.readme ?? source.include.find(isReadme),
    opts.package ?? source.include.find(isManifest),
  ];
  const manifestPath = path.resolve(cwd, named ?? 'package.json');
  const manifest =
    named || ((modules || automatic) && statOf(manifestPath))
      ? readManifest(manifestPath, named !== undefined, opts.encoding, problems)
      : undefined;

  let settings = config;
  if (automatic && (manifest || statOf(path.join(cwd, 'src')))) {
    const { folder, exclude } = sourceFolderOf(cwd, manifest?.fields ?? {});
    entries = [...(folder === 'src' ? [] : rootEntriesOf(cwd, manifest?.fields ?? {})), folder];
    settings = {
      ...config,
      source: { ...source, exclude: [...source.exclude, ...exclude] },
      opts: { ...opts, recurse: true },
    };
  }
  const files = findSources(entries, settings, cwd, problems);
  const entryPoints =
    modules && manifest
      ? entryPointsOf(path.dirname(manifest.path), manifest.fields, files)
      : new Map<string, string>();
  return {
    files,
    readme: readme ? path.resolve(cwd, readme) : automatic ? readmeOf(cwd) : undefined,
    package: manifest,
    modules,
    entryPoints,
    problems,
  };
}
