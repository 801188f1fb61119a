import type { Inputs } from '@docweave/config';
import { type ParsedFile, type PublicEntry, accessFilter } from '@docweave/doclets';
import { commonFolder, isComponentFile, isDeclarationFile } from '@docweave/files';
import { type ResolveSpecifier, createResolver } from '@docweave/manifest';
import { namesOf } from '@docweave/parser';
import { FileParser, type NamedFile, type Parsing } from './file-parser.js';

/** The parsed files of a build, and which view they are for. */
export interface Parsed {
  files: ParsedFile[];
  entries: PublicEntry[];
  isPackageView: boolean;
  /** The JavaScript behind declaration files that lack comments. */
  implementations: ParsedFile[];
}

const specifiersOf = (file: ParsedFile): string[] =>
  file.specifiers ?? [...file.imports.values(), ...file.reexports].map(({ specifier }) => specifier);

/** Notes on a file where some of its specifiers lead, and gives those files. */
function resolveIn(file: ParsedFile, specifiers: readonly string[], resolve: ResolveSpecifier): string[] {
  const found = specifiers.map((specifier) => [specifier, resolve(specifier, file.path)] as const);
  file.resolved = new Map(found.filter((pair): pair is [string, string] => pair[1] !== undefined));
  return [...file.resolved.values()];
}

/** Parses some files and all that `next` leads to from them. */
function reach(
  start: readonly string[],
  parse: (path: string) => ParsedFile,
  next: (file: ParsedFile) => string[],
): ParsedFile[] {
  const files: ParsedFile[] = [];
  const paths = new Set(start);
  for (const path of paths) {
    const file = parse(path);
    files.push(file);
    for (const other of next(file)) paths.add(other);
  }
  return files;
}

/** What a script and the declarations beside it have in common. */
const withoutScriptEnding = (path: string): string => path.replace(/\.(?:d\.[cm]?ts|[cm]?js)$/, '');

const exportsAnything = (file: ParsedFile): boolean =>
  file.exports.size + file.reexports.length > 0 || Boolean(file.ambientModules?.length);

const lacksComments = ({ path, doclets }: ParsedFile): boolean =>
  isDeclarationFile(path) && doclets.some(({ comment, kind }) => !comment && /^(function|class|constant)$/.test(kind));

/**
 * Parses what the paths select or, for the package view, what the entry points reach.
 * @param onReached - Hears of each file that they reach, as soon as it is parsed.
 */
export async function parseInputs(
  inputs: Inputs,
  parsing: Parsing,
  onReached?: (file: ParsedFile) => void,
): Promise<Parsed> {
  const { packages = [], modules, entryPoints, api } = inputs;
  const entries = packages.flatMap(({ folder, entryPoints: own }) => own.map((entry) => ({ ...entry, folder })));
  const selected = parsing.hooks.files(inputs.files);
  const root = api?.root ?? commonFolder(selected);
  const named = (path: string): NamedFile => {
    const names = namesOf(path, root, modules, entryPoints.get(path));
    // Button.vue often lies beside a button.ts, and Button.svelte beside a Button.svelte.ts.
    return { path, ...names, ...(api && isComponentFile(path) && { moduleName: `${names.moduleName}-component` }) };
  };
  const parser = new FileParser(parsing, selected.length);
  const resolve = createResolver(packages, inputs.tsconfig);
  if (!api) {
    const files = await parser.all(selected.map(named));
    // A relative specifier is matched against the inputs, without a look at the disk.
    for (const file of files)
      resolveIn(
        file,
        specifiersOf(file).filter((specifier) => !specifier.startsWith('.')),
        resolve,
      );
    return { files, entries, isPackageView: false, implementations: [] };
  }

  const parse = (path: string): ParsedFile => parser.one(named(path));
  const imported = (file: ParsedFile): string[] => resolveIn(file, specifiersOf(file), resolve).filter(api.mayRead);
  const entryFiles = new Set(entries.map(({ file }) => file));
  const files = reach([...entryFiles], parse, (file) => {
    const next = imported(file);
    onReached?.(file);
    return next;
  });
  const isPackageView = files.some((file) => entryFiles.has(file.path) && exportsAnything(file));
  const showsInternals = accessFilter(parsing.config.opts)({
    name: '',
    longname: '',
    kind: '',
    access: 'private',
    unexported: true,
  });
  // `-X` lists the doclets of every source, shown or not.
  if (showsInternals || parsing.config.opts.explain || !isPackageView) {
    const reached = new Set(files.map(({ path }) => path));
    // The JavaScript beside a declaration file would be the same module twice.
    const declared = new Set([...reached].filter(isDeclarationFile).map(withoutScriptEnding));
    const rest = selected.filter((path) => !reached.has(path) && !declared.has(withoutScriptEnding(path))).map(parse);
    rest.forEach(imported);
    files.push(...rest);
  }

  const scripts = files.some(lacksComments) ? entries.flatMap(({ implementation }) => implementation ?? []) : [];
  const implementations = reach(
    scripts,
    (path) => parser.one({ path, ...namesOf(path, root, true) }, false),
    (file) =>
      resolveIn(
        file,
        file.reexports.map(({ specifier }) => specifier),
        resolve,
      ).filter(api.mayRead),
  );
  // The order of the folders, rather than that of the imports, keeps an added import from reordering a site.
  const positions = new Map(selected.map((path, i) => [path, i]));
  files.sort(
    (a, b) => (positions.get(a.path) ?? Infinity) - (positions.get(b.path) ?? Infinity) || (a.path < b.path ? -1 : 1),
  );
  return { files, entries, isPackageView, implementations };
}
