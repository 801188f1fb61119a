import { isBuiltin } from 'node:module';
import path from 'node:path';
import { isComponentFile, isDeclarationFile, isFile, isInside } from '@docweave/files';
import { keyFor, select, starIn, throughTypesVersion, typesVersionOf } from './conditions.js';
import { importMapsAt, throughImportMaps } from './deno.js';
import { declarationsAt, isCode, sourceAt } from './endings.js';
import { entryPointsOf } from './entries/entry-points.js';
import { type Manifest, isForDeno, isRecord, manifestIn, nameOf, readManifest } from './manifest.js';
import { memoized } from './memoized.js';
import type { Package } from './packages.js';
import { describe, filled } from './entries/subpaths.js';
import { Tracer } from './entries/trace.js';
import { type Tsconfig, createTsconfigLookup, usualAliasesIn } from './tsconfig.js';
import { membersOf } from './workspace.js';

/** Gives the project's own file that a specifier leads to from another. One of a dependency leads to none. */
export type ResolveSpecifier = (specifier: string, from: string) => string | undefined;

const listOf = (option: unknown): string[] => (Array.isArray(option) ? option.map(String) : []);

/** Declarations lead on to declarations, and code to code. */
function fileAt(target: string, from: string): string | undefined {
  if (isComponentFile(target) && isFile(target)) return isFile(`${target}.d.ts`) ? `${target}.d.ts` : target;
  // An asset may have declarations, but its name is not the stem of a source.
  if (!isCode(target) && isFile(target)) return undefined;
  return isDeclarationFile(from) || isDeclarationFile(target)
    ? (declarationsAt(target) ?? sourceAt(target))
    : (sourceAt(target) ?? declarationsAt(target));
}

/** A path with each of `moduleSuffixes`, such as `.ios`, and in each of the `rootDirs` that are one folder with its own. */
function spellingsOf(target: string, { rootDirs = [], moduleSuffixes }: Tsconfig['compilerOptions']): string[] {
  const [root] = rootDirs.filter((each) => isInside(target, each)).sort((a, b) => b.length - a.length);
  const places = [target, ...(root ? rootDirs.map((each) => each + target.slice(root.length)) : [])];
  const suffixes = listOf(moduleSuffixes);
  const withSuffix = (place: string, suffix: string): string[] =>
    suffix ? [place.replace(/(\.[cm]?[jt]sx?)?$/, `${suffix}$&`), path.join(place, `index${suffix}`)] : [place];
  return suffixes.length ? places.flatMap((place) => suffixes.flatMap((suffix) => withSuffix(place, suffix))) : places;
}

/** A pattern may match thousands of files. One specifier is cheaper to look up by itself. */
function withoutPatterns(manifest: Manifest): Manifest {
  const { exports } = manifest.fields;
  if (!isRecord(exports)) return manifest;
  const fixed = Object.fromEntries(Object.entries(exports).filter(([key]) => !key.includes('*')));
  return { ...manifest, fields: { ...manifest.fields, exports: fixed } };
}

/** The value of the key that a specifier matches in `exports` or `imports`, and what its star stands for. */
function entryFor(specifier: string, table: unknown): { key: string; value: unknown; star?: string } | undefined {
  const key = isRecord(table) ? keyFor(specifier, Object.keys(table)) : undefined;
  return key && isRecord(table)
    ? { key, value: table[key], star: key === specifier ? undefined : starIn(specifier, key) }
    : undefined;
}

/** Follows specifiers in TypeScript's order, but to sources rather than to what is built from them. */
class Resolver {
  readonly #tsconfigAt: ReturnType<typeof createTsconfigLookup>;
  readonly #importMapsAt = memoized(importMapsAt);
  readonly #tracerAt = memoized((folder) => new Tracer(folder));
  readonly #byName: ReadonlyMap<string, Manifest>;
  readonly #byFolder: ReadonlyMap<string, Manifest>;
  readonly #entries: ReadonlyMap<string, string>;

  constructor(packages: readonly Package[], tsconfig: string | undefined) {
    this.#tsconfigAt = createTsconfigLookup(tsconfig);
    this.#byName = new Map(packages.map((each) => [each.name, each]));
    this.#byFolder = new Map(packages.map((each) => [each.folder, each]));
    this.#entries = new Map(
      packages.flatMap(({ entryPoints }) => entryPoints.map(({ specifier, file }) => [specifier, file])),
    );
  }

  readonly #manifestAbove: (folder: string) => Manifest | undefined = memoized((folder) => {
    const known = this.#byFolder.get(folder);
    if (known) return known;
    const file = manifestIn(folder);
    const above = (): Manifest | undefined =>
      folder === path.dirname(folder) ? undefined : this.#manifestAbove(path.dirname(folder));
    const own = file ? readManifest(file, undefined, []) : undefined;
    // Within an npm package, a deno.json only sets Deno up.
    const outer = !own || isForDeno(own) ? above() : undefined;
    return outer && !(own && isForDeno(outer)) ? outer : own;
  });

  /** A package's siblings are those of the workspaces at or above it, the nearest first. */
  readonly #siblingsAt: (folder: string) => Map<string, Manifest> = memoized((folder) => {
    const manifest = this.#manifestAbove(folder);
    const members = (manifest ? membersOf(manifest, []) : []).map((each) => [nameOf(each), each] as const);
    const above = manifest && path.dirname(manifest.folder);
    return new Map([...(above && above !== manifest.folder ? this.#siblingsAt(above) : []), ...members]);
  });

  readonly #declaredBy = memoized((folder) =>
    entryPointsOf(withoutPatterns(this.#manifestAbove(folder) as Manifest), []),
  );

  #optionsFor(from: string): Tsconfig['compilerOptions'] {
    return this.#tsconfigAt(path.dirname(from))?.compilerOptions ?? {};
  }

  /** A path may lead to a folder with a package.json of its own. */
  #atPath(target: string, from: string, isFolder = false): string | undefined {
    for (const spelling of spellingsOf(isFolder ? path.join(target, 'index') : target, this.#optionsFor(from))) {
      const file = fileAt(spelling, from);
      if (file) return file;
    }
    const isPackage = isFile(path.join(target, 'package.json')) && this.#manifestAbove(target)?.folder === target;
    return isPackage ? this.#declaredBy(target)[0]?.file : undefined;
  }

  #throughPaths(specifier: string, paths: unknown, from: string): string | undefined {
    const { value = [], star = '' } = entryFor(specifier, paths) ?? {};
    const targets = listOf(value).map((target) => path.normalize(target.replace('*', () => star)));
    return targets.map((target) => this.#atPath(target, from)).find(Boolean);
  }

  #throughTable(specifier: string, table: unknown, { folder }: Manifest, from: string): string | undefined {
    const entry = entryFor(specifier, table);
    if (!entry) return undefined;
    const conditions = listOf(this.#optionsFor(from).customConditions);
    const target = specifier.startsWith('#')
      ? select(entry.value, [...conditions, 'types', 'node', 'import'])
      : undefined;
    if (target && !/^[.#]/.test(target))
      return this.#bare(
        target.replaceAll('*', () => entry.star ?? ''),
        from,
      );
    const subpath = describe(entry.key, entry.value, conditions);
    const traced = this.#tracerAt(folder).trace(entry.star === undefined ? subpath : filled(subpath, entry.star));
    return isDeclarationFile(from) ? traced?.file : (traced?.implementation ?? traced?.file);
  }

  #inPackage(specifier: string, own: Manifest | undefined, from: string): string | undefined {
    const [, name = '', rest = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)/.exec(specifier) ?? [];
    const manifest =
      own && nameOf(own) === name ? own : (this.#byName.get(name) ?? (own && this.#siblingsAt(own.folder).get(name)));
    if (!manifest) return undefined;
    const { folder, fields } = manifest;
    const entry =
      this.#entries.get(specifier) ?? this.#declaredBy(folder).find((each) => each.specifier === specifier)?.file;
    if (entry || fields.exports) return entry ?? this.#throughTable(`.${rest}`, fields.exports, manifest, from);
    return [...throughTypesVersion(rest.slice(1), typesVersionOf(fields.typesVersions)), `.${rest}`]
      .map((name) => path.join(folder, name))
      .map((target) => this.#tracerAt(folder).sourceOf(target) ?? fileAt(target, from))
      .find(Boolean);
  }

  #bare(specifier: string, from: string): string | undefined {
    return isBuiltin(specifier) ? undefined : this.#inPackage(specifier, this.#manifestAbove(path.dirname(from)), from);
  }

  resolve(specifier: string, from: string): string | undefined {
    const folder = path.dirname(from);
    // A slash at the end says that a folder is meant.
    if (/^\.\.?(\/|$)/.test(specifier))
      return this.#atPath(path.resolve(folder, specifier), from, /(^|\/)\.{0,2}$/.test(specifier));
    const own = this.#manifestAbove(folder);
    const mapped = own && !isForDeno(own) ? specifier : throughImportMaps(specifier, this.#importMapsAt(folder));
    if (path.isAbsolute(mapped) && mapped !== specifier) return fileAt(mapped, from);
    // An entry point is what it is traced to, even where `paths` leads to its built declarations.
    const file =
      this.#entries.get(mapped) ??
      this.#throughPaths(specifier, this.#optionsFor(from).paths, from) ??
      (own && specifier.startsWith('#') ? this.#throughTable(specifier, own.fields.imports, own, from) : undefined) ??
      this.#bare(mapped, from) ??
      (own && this.#throughPaths(specifier, usualAliasesIn(own.folder), from)) ??
      (own && !isForDeno(own) ? this.#throughDeno(specifier, from) : undefined);
    return file && file.split('node_modules').length <= from.split('node_modules').length ? file : undefined;
  }

  /** An npm package may be written for Deno too. */
  #throughDeno(specifier: string, from: string): string | undefined {
    const mapped = throughImportMaps(specifier, this.#importMapsAt(path.dirname(from)));
    return mapped === specifier ? undefined : path.isAbsolute(mapped) ? fileAt(mapped, from) : this.#bare(mapped, from);
  }
}

/**
 * Makes a function that resolves specifiers as Node and TypeScript do, but to sources rather than to what is built
 * from them: relative paths, tsconfig's `paths`, `#imports`, the package's own name, workspace siblings and import maps.
 * @param packages - Those whose entry points are known already.
 * @param tsconfig - The path of one that goes before the nearest.
 */
export function createResolver(packages: readonly Package[] = [], tsconfig?: string): ResolveSpecifier {
  const resolver = new Resolver(packages, tsconfig);
  // All files of one folder and language get the same answers.
  const known = new Map<string, string | undefined>();
  return (specifier, from) => {
    const key = `${path.dirname(from)}\n${isDeclarationFile(from)}\n${specifier}`;
    if (!known.has(key)) known.set(key, resolver.resolve(specifier, from));
    return known.get(key);
  };
}
