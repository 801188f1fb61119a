import fs from 'node:fs';
import path from 'node:path';
import type { Inputs } from '@docweave/config';
import { type Diagnostic, type Doclet, type ParsedFile, sourcePathOf, withoutTypeArguments } from '@docweave/doclets';
import { type Project, builtInUrl } from '@docweave/template-engine';
import type { Settings } from '../settings.js';
import { ExternalSite } from './external-site.js';
import { readApi } from './read-api.js';

/** Where a package may ship the file. */
const SHIPPED = ['api.json', 'docs/api.json', 'out/api.json'];
const IMPORT_TYPE = /^import\(\s*['"]([^'"]*)['"]\s*\)(.*)$/;

const stepsOf = (name: string): string[] => name.split(/[.#~]/).filter(Boolean);

const upwardsFrom = (folder: string): string[] =>
  path.dirname(folder) === folder ? [folder] : [folder, ...upwardsFrom(path.dirname(folder))];

/** A written path is a file, or else one in an installed package, wherever that was hoisted to. */
function locate(name: string, written: string | undefined, cwd: string, folders: string[]): string | undefined {
  const inPackage = written === undefined ? SHIPPED.map((file) => `${name}/${file}`) : [written];
  const installed = [...new Set([cwd, ...folders].flatMap(upwardsFrom))].flatMap((folder) =>
    inPackage.map((file) => path.join(folder, 'node_modules', file)),
  );
  const local = written === undefined ? [] : [path.resolve(cwd, written, 'api.json'), path.resolve(cwd, written)];
  return [...local, ...installed].find((file) => fs.existsSync(file));
}

function readSites(
  { cwd, config, configFile }: Settings,
  { packages = [] }: Pick<Inputs, 'packages'>,
  read: string[],
  diagnostics: Diagnostic[],
): [name: string, site: ExternalSite][] {
  const folders = packages.map(({ folder }) => folder);
  return Object.entries(config.externalDocs ?? {}).flatMap(([name, entry]): [string, ExternalSite][] => {
    const { url, api } = typeof entry === 'string' ? { url: entry, api: undefined } : entry;
    const warn = (code: string, cause: string, hint: string, file: string | undefined): [] => {
      const message = `The types of ${name} get no links, because its api.json ${cause}.`;
      diagnostics.push({ code, severity: 'warning', message, hint, file });
      return [];
    };
    const download = `Download api.json from ${url}, and name the copy as "api" of "${name}" in "externalDocs".`;
    if (api && /^https?:\/\//i.test(api))
      return warn('missing-api', 'is given as a URL, and docweave does not use the network', download, configFile);
    const file = locate(name, api?.replaceAll('\\', '/'), cwd, folders);
    if (!file)
      return warn('missing-api', api ? `is not at ${api}` : 'is in no installed copy of it', download, configFile);
    read.push(file);
    const reading = readApi(file);
    if ('api' in reading) return [[name, new ExternalSite(reading.api, url)]];
    return warn('invalid-api', reading.cause, reading.isLater ? 'Update docweave.' : download, file);
  });
}

/**
 * Reads the sites that `externalDocs` names, and makes the function that finds a name in them.
 * @param read - Gains the files that are read.
 */
export function createExternalUrls(
  settings: Settings,
  { inputs, files }: { inputs: Pick<Inputs, 'packages'>; files: readonly ParsedFile[] },
  read: string[],
  diagnostics: Diagnostic[],
): Project['externalUrlOf'] {
  // The longest name first, so that a package's own entry wins over its scope's.
  const sites = readSites(settings, inputs, read, diagnostics).sort(([a], [b]) => b.length - a.length);
  const imports = new Map(files.map((file) => [file.path, file.imports]));
  const listed = Object.entries(settings.config.externalLinks ?? {}).map(
    ([name, urls]) => [name, new Map(Object.entries(urls))] as const,
  );
  const isOf = (specifier: string, name: string): boolean =>
    `${specifier.replace(/^node:/, '')}/`.startsWith(`${name}/`);
  const listedUrl = (specifier: string, steps: string[]): string | undefined => {
    const urls = listed.find(([name]) => isOf(specifier, name))?.[1];
    return urls?.get(steps.join('.')) ?? (specifier === 'global' ? undefined : urls?.get('*'));
  };
  const urlOfImport = (specifier: string, steps: string[]): string | undefined =>
    listedUrl(specifier, steps) ??
    sites.find(([name]) => `${specifier}/`.startsWith(`${name}/`))?.[1].urlOfImport(specifier, steps);

  return (written: string, from?: Doclet) => {
    const name = withoutTypeArguments(written.replace(/^!|\(\)$/g, ''));
    const [, specifier, rest = ''] = IMPORT_TYPE.exec(name) ?? [];
    if (specifier !== undefined) return urlOfImport(specifier, stepsOf(rest));
    const [first = '', ...members] = stepsOf(name);
    const imported = from && imports.get(sourcePathOf(from) ?? '')?.get(first);
    if (imported) return urlOfImport(imported.specifier, imported.name === '*' ? members : [imported.name, ...members]);
    // What is not imported can only be a longname, or a global of a script.
    const [, dependency, exported = ''] = /^([^!]+)!(.+)$/.exec(name) ?? [];
    if (dependency) return urlOfImport(dependency, stepsOf(exported));
    return (
      listedUrl('global', [first, ...members]) ??
      (builtInUrl(name) ? undefined : sites.map(([, site]) => site.urlOfLongname(name)).find(Boolean))
    );
  };
}
