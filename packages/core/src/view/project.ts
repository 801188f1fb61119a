import type { Inputs } from '@docweave/config';
import {
  type Doclet,
  type DocletIndex,
  fileView,
  indexDoclets,
  packageView,
  shareFile,
  sourcePathOf,
  withoutPrivateRemarks,
} from '@docweave/doclets';
import { type Diagnostic, commonFolder, readText } from '@docweave/files';
import { type Package, contractOf } from '@docweave/manifest';
import { namesOf } from '@docweave/parser';
import { type Document, type Project, type PublicPackage, type SourceFile, allGuides } from '@docweave/template-engine';
import type { Parsed } from '../parse/parse-inputs.js';
import type { Settings } from '../settings.js';
import { findResources, readGuides } from './guides.js';
import type { Includes } from './includes.js';
import { readTutorials } from './tutorials.js';

/** What a build has read. */
export interface Reading extends Parsed {
  doclets: readonly Doclet[];
  inputs: Pick<Inputs, 'package' | 'packages' | 'readme'>;
  /** While watching: the files that have changed since the last build. */
  changed?: ReadonlySet<string>;
  includes: Includes;
}

function readReadme(path: string | undefined, encoding: string, diagnostics: Diagnostic[]): Document | undefined {
  const text = path && readText(path, encoding, diagnostics);
  return path && text ? { path, text, format: /\.html?$/i.test(path) ? 'html' : 'markdown' } : undefined;
}

/** The files that the shown doclets come from. */
function sourcesOf(shown: readonly Doclet[], { files, changed }: Reading, encoding: string): SourceFile[] {
  // Neighbours mostly share a file, whose path then need not be made again.
  const paths = new Set(shown.filter((doclet, i) => !shareFile(doclet, shown[i - 1])).map(sourcePathOf));
  const sources = files.filter(({ path }) => paths.has(path));
  const root = commonFolder(sources.map(({ path }) => path));
  return sources.map(({ path, text }) => ({
    path,
    changed: changed?.has(path),
    name: namesOf(path, root, false).relativePath,
    // Whatever was wrong with a file was reported when it was parsed.
    read: () => withoutPrivateRemarks(text ?? readText(path, encoding, []) ?? ''),
  }));
}

const text = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

function publicPackages(
  { packages = [] }: Reading['inputs'],
  index: DocletIndex,
  encoding: string,
  diagnostics: Diagnostic[],
): PublicPackage[] {
  const described = packages.map(({ name, fields, readme, entryPoints }, i) => ({
    name,
    contract: contractOf(packages[i] as Package),
    version: text(fields.version),
    description: text(fields.description),
    // The README of a lone package is the project's.
    readme: readReadme(readme, encoding, packages.length > 1 ? diagnostics : []),
    entryPoints: entryPoints.map(({ specifier }) => `module:${specifier}`).filter((longname) => index.get(longname)),
  }));
  return described.filter(({ entryPoints }) => entryPoints.length > 0);
}

/** What a template may show. `declared` gives the same symbols under the names that their files give, for the checks. */
export function assembleProject(
  reading: Reading,
  settings: Settings,
  diagnostics: Diagnostic[],
): { project: Project; declared(): DocletIndex } {
  const { doclets, files, entries, inputs, isPackageView, includes } = reading;
  const { opts } = settings.config;
  const view = isPackageView ? packageView(doclets, files, entries, opts) : undefined;
  const index = view?.index ?? indexDoclets(fileView(doclets, opts), files);
  const tutorials = readTutorials(settings, diagnostics);
  const guides = readGuides(index.doclets, new Set(allGuides(tutorials).map(({ name }) => name)), includes);
  const readme = readReadme(inputs.readme, opts.encoding, diagnostics);
  for (const document of [...allGuides(tutorials), ...(readme ? [readme] : [])])
    document.text = includes.expand(document.text, { file: document.path });
  const project = {
    index,
    doclets,
    sources: sourcesOf(index.doclets, reading, opts.encoding),
    guides: [...guides, ...tutorials],
    resources: findResources(settings, diagnostics),
    readme,
    order: settings.config.order,
    package: inputs.package?.fields,
    ...(view && { packages: publicPackages(inputs, index, opts.encoding, diagnostics) }),
  };
  return { project, declared: () => (view ? indexDoclets(view.declared, files) : index) };
}

/** The documents that were read to assemble a project. */
export const filesBehind = ({ guides, packages = [] }: Project): string[] =>
  [...allGuides(guides), ...packages.flatMap(({ readme }) => readme ?? [])].map(({ path }) => path);

/** How many symbols a project shows, without the copies of others. */
export function countSymbols({ index }: Project): number {
  const own = index.doclets.filter(({ inherited, mixed, reexports }) => !inherited && !mixed && !reexports);
  return new Set(own.map(({ longname }) => longname)).size;
}
