import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { type Config, type Inputs, configFileOf, findInputs } from '@docweave/config';
import type { Api } from '@docweave/doclets';
import { type Diagnostic, foldersUp, isInside, readJson, statOf } from '@docweave/files';
import type { DiffSettings } from '../diff.js';
import { Failure } from '../failure.js';
import { extractCommit } from './commit.js';
import { lendDependencies } from './files.js';
import { extractTarball } from './tarball.js';

const isSymbol = (value: unknown): boolean =>
  ['longname', 'name', 'kind'].every((key) => typeof (Object(value) as Record<string, unknown>)[key] === 'string');

function readStored(file: string): Api {
  const problems: Diagnostic[] = [];
  const stored = Object(readJson(file, undefined, problems)) as Record<string, unknown>;
  const { formatVersion, packages, symbols } = stored;
  if (problems[0]) throw new Failure(problems[0]);
  const isPackage = (value: unknown): boolean => Array.isArray((Object(value) as Record<string, unknown>).entryPoints);
  if (
    formatVersion === 1 &&
    Array.isArray(packages) &&
    packages.every(isPackage) &&
    Array.isArray(symbols) &&
    symbols.every(isSymbol)
  )
    return stored as unknown as Api;
  const isNewer = typeof formatVersion === 'number' && formatVersion > 1;
  throw new Failure({
    code: 'diff-unreadable',
    file,
    message: isNewer
      ? `This api.json has format ${formatVersion}, and this docweave reads format 1.`
      : 'This is no api.json.',
    hint: isNewer ? 'Update docweave.' : 'Give --diff the api.json of a site, a folder, a tarball or a git ref.',
  });
}

/** The entry points that the old version's configuration names, where that is data rather than a script. */
function storedEntryPoints(folder: string, mayBeTypedoc: boolean): Config['entryPoints'] {
  const file = configFileOf(folder, undefined) ?? (mayBeTypedoc ? path.join(folder, 'typedoc.json') : '');
  const { entryPoints } = Object(/\.jsonc?$/.test(file) && statOf(file) && readJson(file, undefined, [])) as Config;
  return entryPoints && Object.values(entryPoints).every((entry) => typeof entry === 'string')
    ? entryPoints
    : undefined;
}

/** Today's configuration, applied to the old files. */
function inputsIn(folder: string, { cwd, config }: DiffSettings): Inputs {
  const moved = (file: string): string =>
    path.isAbsolute(file) && isInside(file, cwd) ? path.join(folder, path.relative(cwd, file)) : file;
  const source = {
    ...config.source,
    include: config.source.include.map(moved),
    exclude: config.source.exclude.map(moved),
  };
  const opts = { ...config.opts, package: config.opts.package && moved(config.opts.package) };
  const find = (entryPoints: Config['entryPoints']): Inputs => {
    const named = typeof entryPoints === 'string' ? [entryPoints] : entryPoints;
    const here = Array.isArray(named)
      ? named.map(moved)
      : named && Object.fromEntries(Object.entries(named).map(([key, file]) => [key, moved(file)]));
    return findInputs({ ...config, source, opts, entryPoints: here }, folder);
  };
  const hasPaths = source.include.length > 0 && !config.entryPoints;
  for (const entryPoints of hasPaths
    ? []
    : [storedEntryPoints(folder, Boolean(config.entryPoints)), config.entryPoints]) {
    const inputs = entryPoints && find(entryPoints);
    if (
      inputs &&
      inputs.api &&
      (entryPoints === config.entryPoints || inputs.problems.every(({ severity }) => severity !== 'error'))
    )
      return inputs;
  }
  return find(undefined);
}

async function readFolder(
  folder: string,
  old: string,
  settings: DiffSettings,
  diagnostics: Diagnostic[],
  isCopy: boolean,
): Promise<Api> {
  const inputs = statOf(folder) && inputsIn(folder, settings);
  if (!inputs?.files.length)
    throw new Failure({
      code: 'diff-empty',
      message: `${old} has no sources where this version has them.`,
      hint: 'The same paths, or else the entry points of its package.json, are read in both.',
    });
  for (const each of isCopy ? (inputs.packages ?? []) : [])
    lendDependencies(path.join(settings.cwd, path.relative(folder, each.folder)), each.folder);
  // A path or entry point may be new, but one that the old package declares and lacks would hide what it exported.
  const found = inputs.problems.filter(({ code }) => code !== 'missing-input' && code !== 'left-out-subpath');
  const { api } = await settings.readApi(inputs, folder, found);
  for (const { file, ...problem } of found) {
    const place = file ? `${path.relative(folder, file)} of ${old}` : old;
    diagnostics.push(isCopy ? { ...problem, message: `In ${place}: ${problem.message}` } : { ...problem, file });
  }
  return api;
}

/** The API of a git ref, folder, tarball or api.json. */
export async function readOld(old: string, settings: DiffSettings, diagnostics: Diagnostic[]): Promise<Api> {
  const { cwd } = settings;
  const named = path.resolve(cwd, old);
  const stat = statOf(named);
  if (stat?.isDirectory()) {
    const isSite = !statOf(path.join(named, 'package.json')) && statOf(path.join(named, 'api.json'));
    return isSite ? readStored(path.join(named, 'api.json')) : readFolder(named, old, settings, diagnostics, false);
  }
  if (stat && !/\.(tgz|tar|gz)$/i.test(named)) return readStored(named);

  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'docweave-diff-')));
  try {
    // A package with no name goes by its folder's.
    let folder = path.join(scratch, path.basename(cwd));
    if (stat) extractTarball(named, folder);
    else folder = extractCommit(old, cwd, folder, diagnostics);
    const here = foldersUp(cwd);
    for (const [i, copy] of foldersUp(folder).entries())
      if (copy.startsWith(scratch) && here[i]) lendDependencies(here[i], copy);
    return await readFolder(folder, old, settings, diagnostics, true);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
