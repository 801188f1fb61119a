import path from 'node:path';
import { type Diagnostic, isDeclarationFile, slashed } from '@docweave/files';
import { isCode, stemOf } from '../endings.js';
import { type Manifest, nameOf } from '../manifest.js';
import { type LeaveOut, type Subpath, subpathsOf } from './subpaths.js';
import { type Traced, Tracer, sourceFolderIn } from './trace.js';
import { virtualModulesIn } from './virtual-modules.js';

/** Something that users import from a package, and the file that says what they get. */
export interface EntryPoint extends Traced {
  specifier: string;
  /** It is one of the files that a pattern of `exports` matches. */
  isMatched?: boolean;
}

const isInternal = ({ key }: Pick<Subpath, 'key'>): boolean => /\/(internals?|private)(\/|\.|$)/.test(key);

/** The types in `@types/kiln` are imported from `kiln`, and those in `@types/clay__pots` from `@clay/pots`. */
const importNameOf = (manifest: Manifest): string =>
  nameOf(manifest).replace(/^@types\/(?:(.+?)__)?/, (_, scope?: string) => (scope ? `@${scope}/` : ''));

/** Such as a match of `"./src/*": "./src/*"`, which keeps old deep imports working. */
const isDeepImport = ({ pattern = '' }: Subpath): boolean =>
  /^\.\/(src|source|lib|dist|build)\/((cjs|esm?|mjs|types)\/)?\*/.test(pattern);

/** In a checkout, `"./*": "./*"` also matches the sources, which users cannot import unless `files` publishes them. */
function isUnpublishedSource({ key, pattern, runtime }: Subpath, { fields: { files } }: Manifest): boolean {
  const folder = pattern === './*' && key === runtime ? /^\.\/(src|source)\//.exec(key)?.[1] : undefined;
  if (!folder || !Array.isArray(files)) return false;
  const firstSteps = files.map(
    (entry) =>
      String(entry)
        .replace(/^\.?\//, '')
        .split('/')[0] ?? '',
  );
  return !firstSteps.some((step) => step === folder || /^(\.?|\*+)$/.test(step));
}

function without(
  subpaths: readonly Subpath[],
  isOut: (subpath: Subpath) => boolean,
  reason: string,
  leaveOut: LeaveOut,
): Subpath[] {
  for (const { key, pattern } of subpaths.filter(isOut))
    leaveOut(pattern && isInternal({ key }) && !isInternal({ key: pattern }) ? key : (pattern ?? key), reason);
  return subpaths.filter((each) => !isOut(each));
}

const fewOf = (names: readonly string[]): string =>
  names.slice(0, 5).join(', ') + (names.length > 5 ? ` and ${names.length - 5} more` : '');

/** Some packages expose their insides for their own tools: through a pattern, or with no types where the rest has them. */
function withoutInsides(subpaths: readonly Subpath[], leaveOut: LeaveOut): Subpath[] {
  const isTyped = subpaths[0]?.types !== undefined;
  const isInside = (each: Subpath): boolean =>
    isInternal(each) && (each.isMatched === true || (isTyped && !each.types));
  const kept = without(subpaths, isInside, 'its name says that it is internal', leaveOut);
  return [...kept.filter((each) => !isInternal(each)), ...kept.filter(isInternal)];
}

/** Whether a subpath names a file that the main one does not. Node cannot import a folder. */
function promisesMore({ key, all, isMatched }: Subpath, main: Subpath | undefined): boolean {
  const isNew = (target: string): boolean =>
    key === '.' || (isCode(target) && !(main?.key === '.' && main.all.some((each) => each.target === target)));
  return !isMatched && all.some(({ target }) => isNew(target));
}

/** The entry points that a package.json declares, in the order in which they should be recommended. */
export function entryPointsOf(manifest: Manifest, diagnostics: Diagnostic[]): EntryPoint[] {
  const tracer = new Tracer(manifest.folder);
  const untraced: string[] = [];
  const leftOut = new Map<string, Set<string>>();
  const leaveOut: LeaveOut = (key, reason) =>
    leftOut.set(reason, new Set(leftOut.get(reason)).add(importNameOf(manifest) + key.slice(1)));
  const all = subpathsOf(manifest, sourceFolderIn(manifest.folder), leaveOut);
  // What is not published is no subpath.
  const subpaths = withoutInsides(
    all.filter((each) => !isUnpublishedSource(each, manifest)),
    leaveOut,
  );
  const opensFolders = subpaths[0]?.key === '.' && subpaths.some(isDeepImport);
  // Without its main entry point, a package whose every file can be imported is better shown file by file.
  const isFileByFile = opensFolders && !tracer.trace(subpaths[0] as Subpath);
  const entryPoints = (
    isFileByFile
      ? subpaths.filter(({ isMatched }) => !isMatched)
      : without(
          subpaths,
          (each) => opensFolders && isDeepImport(each),
          'it opens a whole folder to deep imports',
          leaveOut,
        )
  ).flatMap((subpath) => {
    const specifier = importNameOf(manifest) + subpath.key.slice(1);
    const traced = tracer.trace(subpath);
    if (!traced && subpath.isMatched && subpath.runtime) leaveOut(subpath.key, 'no source is behind it');
    if (!traced && promisesMore(subpath, subpaths[0]))
      untraced.push(`${specifier} (${subpath.runtime ?? subpath.types})`);
    return traced ? { specifier, ...traced, ...(subpath.isMatched && { isMatched: true }) } : [];
  });
  if (untraced.length)
    diagnostics.push({
      code: 'untraced-entry-point',
      severity: 'warning',
      message: `Cannot tell which source file is behind ${fewOf(untraced)}.`,
      hint: `Name it under entryPoints in the configuration, as in { "entryPoints": { "${importNameOf(manifest)}": "src/main.js" } }.`,
      file: manifest.path,
    });
  for (const [reason, names] of isFileByFile ? [] : leftOut)
    diagnostics.push({
      code: 'left-out-subpath',
      severity: 'warning',
      message: `${fewOf([...names])} is not documented, since ${reason}.`,
      hint: 'To document it, or to say that this is meant, list the entry points under entryPoints in the configuration.',
      file: manifest.path,
    });
  return isFileByFile ? [] : [...entryPoints, ...virtualModulesIn(entryPoints)];
}

/** Entry points for files that the user named. Each has the specifier that package.json gives it, or else one after its path. */
export function entryPointsAt(files: readonly string[], manifest: Manifest): EntryPoint[] {
  const declared = entryPointsOf(manifest, []);
  const base = path.join(manifest.folder, sourceFolderIn(manifest.folder) ?? '.');
  const name = importNameOf(manifest);
  return files.flatMap((file) => {
    const known = declared.filter((entry) => entry.file === file || entry.implementation === file);
    if (known.length) return isDeclarationFile(file) ? known : { specifier: known[0]?.specifier ?? name, file };
    const from = file.startsWith(base + path.sep) ? base : manifest.folder;
    const subpath = files.length === 1 ? '' : slashed(stemOf(path.relative(from, file))).replace(/(^|\/)index$/, '');
    return { specifier: subpath ? `${name}/${subpath}` : name, file };
  });
}
