import { GrowingIndex, shareFile, sourcePathOf } from '@docweave/doclets/internal';
import { commonFolder, namesOf, readText } from '@docweave/parser/internal';
import { type Document, type Project, type SourceFile, allGuides } from '@docweave/template-engine';
import { findResources, readGuides } from './guides.js';
import type { Reading } from './read-doclets.js';
import type { Run } from './run.js';
import { readTutorials } from './tutorials.js';
import { visibleDoclets } from './visibility.js';

function readReadme({ inputs, config, diagnostics }: Run): Document | undefined {
  const text = inputs.readme && readText(inputs.readme, config.opts.encoding, diagnostics);
  return inputs.readme && text
    ? { path: inputs.readme, text, format: /\.html?$/i.test(inputs.readme) ? 'html' : 'markdown' }
    : undefined;
}

/** Gathers what a template may show. */
export function assembleProject(run: Run, { doclets, files }: Reading): Project {
  const index = new GrowingIndex(visibleDoclets(doclets, run.config.opts), files);
  // Neighbours mostly share a file, whose path then need not be made again.
  const documented = new Set(
    index.doclets.filter((doclet, i, all) => !shareFile(doclet, all[i - 1])).map(sourcePathOf),
  );
  const shown = files.filter(({ path }) => documented.has(path));
  const root = commonFolder(shown.map(({ path }) => path));
  // Whatever was wrong with a file was reported when it was parsed.
  const sources = shown.map(({ path, text }): SourceFile => ({
    path,
    changed: run.session?.changed.has(path),
    name: namesOf(path, root, false).relativePath,
    read: () => text ?? readText(path, run.config.opts.encoding, []) ?? '',
  }));
  const tutorials = readTutorials(run);
  const guides = [...readGuides(run, new Set(allGuides(tutorials).map(({ name }) => name))), ...tutorials];
  return {
    index,
    sources,
    guides,
    resources: findResources(run),
    readme: readReadme(run),
    package: run.inputs.package?.fields,
  };
}
