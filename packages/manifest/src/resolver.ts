import { isBuiltin } from 'node:module';
import path from 'node:path';
import { isComponentFile, isDeclarationFile, isFile } from '@docweave/files';
import { throughImportMap } from './deno.js';
import { declarationsAt, isCode, sourceAt } from './endings.js';
import { entryPointsOf } from './entry-points.js';
import { type Manifest, isForDeno, isRecord, manifestIn, nameOf, readManifest } from './manifest.js';
import type { Package } from './packages.js';
import { describe, filled, keyFor, starIn } from './subpaths.js';
import { Tracer } from './trace.js';
import { createPathsLookup } from './tsconfig.js';
import { membersOf } from './workspace.js';

/** Gives the project's own file that a specifier leads to from another. One of a dependency leads to none. */
export type ResolveSpecifier = (specifier: string, from: string) => string | undefined;

/** Declarations lead on to declarations, and code to code. */
function fileAt(target: string, from: string): string | undefined {
  if (isComponentFile(target) && isFile(target)) return isFile(`${target}.d.ts`) ? `${target}.d.ts` : target;
  // An asset may have declarations, but its name is not the stem of a source.
  if (!isCode(target) && isFile(target)) return undefined;
  return isDeclarationFile(from) || isDeclarationFile(target)
    ? (declarationsAt(target) ?? sourceAt(target))
    : (sourceAt(target) ?? declarationsAt(target));
}

/** A pattern may match thousands of files. One specifier is cheaper to look up by itself. */
function withoutPatterns(manifest: Manifest): Manifest {
  const { exports } = manifest.fields;
  if (!isRecord(exports)) return manifest;
  const fixed = Object.fromEntries(Object.entries(exports).filter(([key]) => !key.includes('*')));
  return { ...manifest, fields: { ...manifest.fields, exports: fixed } };
}

/** The usual aliases for `src`. The configuration that defines them may be generated, or left out of a published package. */
function byHabit(specifier: string, { folder }: Manifest): string[] {
  const [, alias, rest = ''] = /^(@|~|src|\$lib)\/(.+)/.exec(specifier) ?? [];
  return alias ? [path.join(folder, alias === '$lib' ? 'src/lib' : 'src', rest)] : [];
}

function cached<Value>(find: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, Value>();
  return (key) => (known.has(key) ? known : known.set(key, find(key))).get(key) as Value;
}

/**
 * Makes a function that resolves specifiers as Node and TypeScript do, but to sources rather than to what is built
 * from them: relative paths, `#imports`, tsconfig's `paths`, the package's own name, and workspace siblings.
 * @param packages - Those whose entry points are known already.
 */
export function createResolver(packages: readonly Package[] = []): ResolveSpecifier {
  const pathsAt = createPathsLookup();
  const byName = new Map<string, Manifest>(packages.map((each) => [each.name, each]));
  const byFolder = new Map<string, Manifest>(packages.map((each) => [each.folder, each]));
  const entries = new Map(
    packages.flatMap(({ entryPoints }) => entryPoints.map(({ specifier, file }) => [specifier, file])),
  );
  const tracerAt = cached((folder) => new Tracer(folder));
  const manifestAbove: (folder: string) => Manifest | undefined = cached((folder) => {
    const file = path.join(folder, 'package.json');
    if (isFile(file)) return readManifest(file, undefined, []);
    const known = byFolder.get(folder);
    if (known) return known;
    const above = folder === path.dirname(folder) ? undefined : manifestAbove(path.dirname(folder));
    // Within an npm package, a deno.json only sets Deno up.
    const standIn = above && !isForDeno(above) ? undefined : manifestIn(folder);
    return standIn ? readManifest(standIn, undefined, []) : above;
  });
  // A package's siblings are those of the nearest workspace at or above it.
  const siblingsAt: (folder: string) => Map<string, Manifest> = cached((folder) => {
    const manifest = manifestAbove(folder);
    const members = manifest ? membersOf(manifest, []) : [];
    const above = manifest && path.dirname(manifest.folder);
    if (members.length || !above || above === manifest.folder)
      return new Map(members.map((each) => [nameOf(each), each]));
    return siblingsAt(above);
  });
  const declaredBy = cached((folder) => entryPointsOf(withoutPatterns(manifestAbove(folder) as Manifest), []));

  /** A relative path may lead to a folder with a package.json of its own. */
  const mainIn = (folder: string): string | undefined =>
    isFile(path.join(folder, 'package.json')) && manifestAbove(folder) ? declaredBy(folder)[0]?.file : undefined;

  function throughTable(key: string, table: unknown, { folder }: Manifest, from: string): string | undefined {
    const found = isRecord(table) ? keyFor(key, Object.keys(table)) : undefined;
    if (!found || !isRecord(table)) return undefined;
    const subpath = describe(found, table[found]);
    const traced = tracerAt(folder).trace(found === key ? subpath : filled(subpath, starIn(key, found) ?? ''));
    return isDeclarationFile(from) ? traced?.file : (traced?.implementation ?? traced?.file);
  }

  function inPackage(specifier: string, own: Manifest | undefined, from: string): string | undefined {
    const [, name = '', rest = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)/.exec(specifier) ?? [];
    const manifest =
      own && nameOf(own) === name ? own : (byName.get(name) ?? (own && siblingsAt(own.folder).get(name)));
    if (!manifest) return undefined;
    const entry =
      entries.get(specifier) ?? declaredBy(manifest.folder).find((each) => each.specifier === specifier)?.file;
    if (entry || manifest.fields.exports)
      return entry ?? throughTable(`.${rest}`, manifest.fields.exports, manifest, from);
    const target = path.join(manifest.folder, rest);
    return tracerAt(manifest.folder).sourceOf(target) ?? fileAt(target, from);
  }

  function resolve(specifier: string, from: string): string | undefined {
    const folder = path.dirname(from);
    if (/^\.\.?(\/|$)/.test(specifier)) {
      const target = path.resolve(folder, specifier);
      return fileAt(target, from) ?? mainIn(target);
    }
    if (isBuiltin(specifier)) return undefined;
    const own = manifestAbove(folder);
    const mapped = own && isForDeno(own) ? throughImportMap(specifier, own) : specifier;
    if (path.isAbsolute(mapped) && mapped !== specifier) return fileAt(mapped, from);
    const imported =
      own && specifier.startsWith('#') ? throughTable(specifier, own.fields.imports, own, from) : undefined;
    const aliased = (): string | undefined =>
      [...(pathsAt(folder)?.(specifier) ?? []), ...(own ? byHabit(specifier, own) : [])]
        .map((target) => fileAt(target, from))
        .find(Boolean);
    const file = imported ?? inPackage(mapped, own, from) ?? aliased();
    return file && file.split('node_modules').length <= from.split('node_modules').length ? file : undefined;
  }

  // All files of one folder and language get the same answers.
  const known = new Map<string, string | undefined>();
  return (specifier, from) => {
    const key = `${path.dirname(from)}\n${isDeclarationFile(from)}\n${specifier}`;
    if (!known.has(key)) known.set(key, resolve(specifier, from));
    return known.get(key);
  };
}
