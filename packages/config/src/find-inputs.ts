import path from 'node:path';
import { commonFolder, isFile, isInside, slashed, statOf } from '@docweave/files';
import { type Manifest, type Package, manifestIn, readManifest, readmeOf, sourcesOf } from '@docweave/manifest';
import type { Problem, ResolvedConfig } from './config.js';
import { packagesOf } from './find-packages.js';
import { findSources } from './find-sources.js';
import { SourceFilter } from './source-filter.js';

/** The files of a run. All paths are absolute. */
export interface Inputs {
  /** In the package view, those that may be read. Which are, only their imports can tell. */
  files: string[];
  /** Where a new source could appear: the folders that were searched, and named paths that are missing. */
  searched: string[];
  readme?: string;
  /** The project's package.json. `named` says that the user gave it, rather than docweave finding it. */
  package?: { path: string; fields: Record<string, unknown>; named: boolean };
  /** The tsconfig.json that the user named. */
  tsconfig?: string;
  /** Whether files are modules that show their exports. */
  modules: boolean;
  /** Source file to the specifier that users import. */
  entryPoints: Map<string, string>;
  /** The packages that have entry points. */
  packages?: Package[];
  /** Present for the package view. Files are named after their path below `root`, and `mayRead` limits the imports that are followed. */
  api?: { root: string; mayRead(file: string): boolean };
  problems: Problem[];
}

const isReadme = (entry: string): boolean => /(\bREADME|\.md|\.markdown)$/i.test(entry) && !entry.includes('*');
const isManifest = (entry: string): boolean => path.basename(entry) === 'package.json';

/** The sources of some packages, by their layout. */
function findPackageSources(
  manifests: readonly Manifest[],
  config: ResolvedConfig,
  cwd: string,
  problems: Problem[],
): ReturnType<typeof findSources> {
  const found = manifests.map((manifest) => {
    const { include, exclude } = sourcesOf(manifest);
    const below = (entry: string): string => path.posix.join(slashed(path.relative(cwd, manifest.folder)), entry);
    const source = { ...config.source, exclude: [...config.source.exclude, ...exclude.map(below)] };
    return findSources(
      include.map(below),
      { ...config, source, opts: { ...config.opts, recurse: true } },
      cwd,
      problems,
    );
  });
  return { files: found.flatMap(({ files }) => files), searched: found.flatMap(({ searched }) => searched) };
}

/** A compiled script has lost its types and what was private, which the declarations beside it have. */
function declarationsFor(file: string): string {
  const declarations = file.replace(/\.([cm]?)js$/, '.d.$1ts');
  return isFile(declarations) ? declarations : file;
}

/** The files that are named after an entry point. One that a pattern matches keeps the name of its path. */
function namesOfEntries(packages: readonly Package[]): Map<string, string> {
  const entries = packages.flatMap(({ entryPoints }) => entryPoints).filter(({ isMatched }) => !isMatched);
  const names = new Map<string, string>();
  for (const { file, specifier } of entries) if (!names.has(file)) names.set(file, specifier);
  return names;
}

function tsconfigOf(written: string | undefined, cwd: string, problems: Problem[]): string | undefined {
  if (!written) return undefined;
  const file = [path.resolve(cwd, written, 'tsconfig.json'), path.resolve(cwd, written)].find(isFile);
  const hint = 'Generate it first, or leave the option out. Each file is read with the tsconfig.json nearest to it.';
  if (!file)
    problems.push({
      code: 'missing-input',
      severity: 'warning',
      message: `The tsconfig ${written} does not exist.`,
      hint,
    });
  return file;
}

/** Finds the sources, README and package.json. With no paths at all, it reads the package or workspace in `cwd`. */
export function findInputs(config: ResolvedConfig, cwd: string = process.cwd()): Inputs {
  const problems: Problem[] = [];
  const { source, opts } = config;
  const paths = source.include.filter((entry) => !isReadme(entry) && !isManifest(entry));
  const wantsPackage = paths.length === 0 || Boolean(config.entryPoints ?? config.packages);
  const modules = opts.modules ?? wantsPackage;
  const readme = opts.readme ?? source.include.find(isReadme);
  const named = opts.package ?? source.include.find(isManifest);
  const manifestPath = path.resolve(cwd, named || (wantsPackage && manifestIn(cwd)) || 'package.json');
  const readsManifest = named || ((modules || wantsPackage) && statOf(manifestPath));
  const manifest = readsManifest ? readManifest(manifestPath, opts.encoding, problems) : undefined;
  const wantsView = wantsPackage && opts.modules === undefined;
  // Where files are shown as they lie, an entry point that cannot be traced only lacks its import lines.
  const found = modules ? packagesOf(manifest, config, cwd, wantsView ? problems : []) : [];
  const isPackageView = wantsView && found.length > 0;

  // With entry points, a package needs no folder of sources.
  const searchProblems = isPackageView ? [] : problems;
  const here = { path: manifestPath, folder: cwd, fields: manifest?.fields ?? {} };
  const isWorkspace = found.some(({ folder }) => folder !== manifest?.folder && folder !== cwd);
  const { files, searched } =
    paths.length === 0 && (manifest || statOf(path.join(cwd, 'src')))
      ? findPackageSources(isWorkspace ? found : [here], config, cwd, searchProblems)
      : findSources(paths, config, cwd, searchProblems);
  const packages = isPackageView
    ? found
    : found.map((each) => ({
        ...each,
        entryPoints: each.entryPoints.map((entry) => ({ ...entry, file: entry.implementation ?? entry.file })),
      }));
  const entryFiles = isPackageView ? packages.flatMap(({ entryPoints }) => entryPoints.map(({ file }) => file)) : [];
  const filter = new SourceFilter(source, cwd);
  const home = commonFolder([manifestPath, ...entryFiles]);
  const mayRead = (file: string): boolean => isInside(file, home) && !filter.excludes(file, home);
  return {
    files: [...new Set([...(wantsView && !isPackageView ? files.map(declarationsFor) : files), ...entryFiles])],
    searched,
    readme: readme ? path.resolve(cwd, readme) : wantsPackage && readme !== '' ? readmeOf(cwd) : undefined,
    package: manifest && { path: manifest.path, fields: manifest.fields, named: Boolean(named) },
    tsconfig: tsconfigOf(opts.tsconfig, cwd, problems),
    modules,
    entryPoints: namesOfEntries(packages),
    packages,
    ...(isPackageView && { api: { root: commonFolder(files.length ? files : entryFiles), mayRead } }),
    problems,
  };
}
