import path from 'node:path';
import { type Diagnostic, isFile } from '@docweave/files';
import { type EntryPoint, entryPointsAt, entryPointsOf } from './entries/entry-points.js';
import { type Manifest, nameOf, readManifest, readmeOf } from './manifest.js';
import { membersOf } from './workspace.js';

/** A package, and what users can import from it. */
export interface Package extends Manifest {
  name: string;
  readme?: string;
  entryPoints: EntryPoint[];
}

/** A file that the user has made an entry point. */
export interface NamedEntry {
  file: string;
  specifier?: string;
}

const described = (manifest: Manifest, entryPoints: EntryPoint[]): Package => ({
  ...manifest,
  name: nameOf(manifest),
  readme: readmeOf(manifest.folder),
  entryPoints,
});

function withNamedEntries(
  root: Manifest,
  members: readonly Manifest[],
  named: readonly NamedEntry[],
  diagnostics: Diagnostic[],
): Package[] {
  const known = new Set([root, ...members].map(({ folder }) => folder));
  const folders = named.map(({ file }) => file).filter((file) => !known.has(file) && !isFile(file));
  const others = folders.flatMap(
    (folder) => readManifest(path.join(folder, 'package.json'), undefined, diagnostics) ?? [],
  );
  const deepestFirst = [...members, ...others].sort((a, b) => b.folder.length - a.folder.length);
  const ownerOf = ({ file }: NamedEntry): Manifest =>
    deepestFirst.find(({ folder }) => (file + path.sep).startsWith(folder + path.sep)) ?? root;
  return [...new Set(named.map(ownerOf))].map((manifest) => {
    const own = named.filter((entry) => ownerOf(entry) === manifest);
    // The folder of a workspace's package stands for all its entry points.
    if (own.some(({ file }) => file === manifest.folder))
      return described(manifest, entryPointsOf(manifest, diagnostics));
    const bare = entryPointsAt(
      own.filter(({ specifier }) => !specifier).map(({ file }) => file),
      manifest,
    );
    return described(manifest, [
      ...own.flatMap(({ file, specifier }) => (specifier ? { file, specifier } : [])),
      ...bare,
    ]);
  });
}

function declared(root: Manifest, members: readonly Manifest[], diagnostics: Diagnostic[]): Package[] {
  const published = members.filter(({ fields, folder }) => !fields.private && folder !== root.folder);
  const own = described(root, entryPointsOf(root, published.length ? [] : diagnostics));
  // A root that is only built output gathers its packages, whose sources are read.
  const isOutput = ({ file }: EntryPoint): boolean => /^(dist|build)[/\\]/.test(path.relative(root.folder, file));
  const gathers = published.length > 0 && own.entryPoints.every(isOutput);
  // A root may be private only because it is published from its build folder.
  const isPublished = !root.fields.private || (root.fields.exports ?? root.fields.publishConfig) !== undefined;
  const isLibrary = own.entryPoints.length > 0 && isPublished && !gathers;
  // Where nothing is published, a workspace's packages are for each other, and their interfaces are all there is.
  const chosen =
    published.length || own.entryPoints.length ? published : members.filter(({ folder }) => folder !== root.folder);
  const packages = chosen.map((manifest) => described(manifest, entryPointsOf(manifest, diagnostics)));
  return isLibrary || packages.length === 0 ? [own, ...packages] : packages;
}

/**
 * Finds what users can import from the package, or the workspace, whose package.json is given.
 * @param named - Entry points in place of those that package.json declares.
 */
export function findPackages(
  root: Manifest,
  named: readonly NamedEntry[] | undefined,
  diagnostics: Diagnostic[],
): Package[] {
  const members = membersOf(root, diagnostics);
  const found = named ? withNamedEntries(root, members, named, diagnostics) : declared(root, members, diagnostics);
  return found.filter(({ entryPoints }) => entryPoints.length > 0);
}
