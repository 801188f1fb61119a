import { fileURLToPath } from 'node:url';
import * as engine from '@docweave/template-engine';
import { treeOf } from './tree.js';
import { toXml } from './xml.js';

function* page(
  project: engine.Project,
  options: engine.ProseOptions & engine.MediaOptions & { title?: string },
): Generator<engine.OutputFile> {
  const links = engine.createLinks(project, { singleFile: true });
  const assets = engine.createAssets(project.resources, options);
  const prose = engine.createProse(links, { ...options, assets });
  const view = engine.createViews((name) => fileURLToPath(new URL(`../views/${name}.ejs`, import.meta.url)));
  const render = (document: engine.Document, headingLevel: number, trusted: boolean): string =>
    assets.relocate(prose.document(document, { headingLevel }).html, document.path, {
      trusted,
    });
  const tools = {
    engine,
    links,
    prose,
    signatures: engine.createSignatures(project.index, links),
    index: project.index,
  };
  const guides = engine.allGuides(project.guides).map((guide) => ({ guide, html: render(guide, 3, true) }));
  const packages = (links.api?.workspace ?? []).map((each) => ({
    each,
    html: each.readme && render(each.readme, 3, false),
  }));
  const title = options.title ?? project.package?.name ?? 'Documentation';
  yield {
    path: 'index.html',
    content: view('page', {
      ...tools,
      title,
      guides,
      packages,
      readme: project.readme && render(project.readme, 2, false),
    }),
  };
  yield* assets.files();
}

/** One minimal page. With the destination `console`, it prints the symbols as a JSON or XML tree instead. */
export default engine.defineTemplate({
  apiVersion: 1,
  name: 'haruki',
  options: {
    format: 'string',
    title: 'string',
    cleverLinks: 'boolean',
    monospaceLinks: 'boolean',
    trustHtml: 'boolean',
    copyOutsideMedia: 'boolean',
  },
  render({ project, options, cwd, destination, print, report }) {
    if (destination !== 'console') return page(project, { ...options, cwd, report });
    const { format = 'json' } = options;
    if (format === 'json') print(`${JSON.stringify(treeOf(project.index), null, 4)}\n`);
    else if (format === 'xml')
      print(`<?xml version="1.0" encoding="UTF-8"?>\n${toXml('jsdoc', treeOf(project.index))}`);
    else
      report({
        code: 'invalid-option',
        severity: 'error',
        message: `"${format}" is not a format of haruki.`,
        hint: 'Use -q format=json or -q format=xml.',
      });
    return [];
  },
});
