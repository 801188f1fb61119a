import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import * as engine from '@docweave/template-engine';
import { JsPlate } from './language/jsplate.js';

const SITE = fileURLToPath(new URL('../site', import.meta.url));

function stylesheetOf(cssFile: string, cwd: string): string {
  const file = [cwd, SITE].map((folder) => path.resolve(folder, cssFile)).find((each) => fs.existsSync(each));
  if (!file)
    throw Object.assign(new Error(`The cssFile ${cssFile} does not exist.`), {
      hint: 'Give the path of a stylesheet, or default.css or paper.css.',
    });
  // The shipped variants only change the default's colours and fonts.
  return (path.dirname(file) === SITE ? [...new Set([path.join(SITE, 'default.css'), file])] : [file])
    .map((each) => fs.readFileSync(each, 'utf8'))
    .join('\n');
}

/** The simple site: a page for each class or module, three indexes, and guides. */
export const simpleSite = engine.defineTemplate({
  apiVersion: 1,
  name: 'jsplate',
  options: {
    D: 'object',
    cssFile: 'string',
    title: 'string',
    outputSourceFiles: 'boolean',
    redirects: 'boolean',
    cleverLinks: 'boolean',
    monospaceLinks: 'boolean',
    trustHtml: 'boolean',
    copyOutsideMedia: 'boolean',
  },
  *render({ project, options, cwd, report }) {
    const links = engine.createLinks(project);
    const assets = engine.createAssets(project.resources, { ...options, cwd, report });
    const prose = engine.createProse(links, { ...options, assets });
    const plates = new Map<string, JsPlate>();
    const render = (name: string, data: object): string => {
      const filename = path.join(SITE, `${name}.tmpl`);
      if (!plates.has(name)) plates.set(name, new JsPlate(fs.readFileSync(filename, 'utf8'), { filename, globals }));
      return plates.get(name)?.process(data) ?? '';
    };
    const urlOf = (target: Parameters<engine.Links['fileOf']>[0]): string => links.urlOfFile(links.fileOf(target));
    const showsSource = options.outputSourceFiles !== false;
    const { api } = links;
    const globals = {
      api,
      engine,
      project,
      links,
      prose,
      render,
      urlOf,
      showsSource,
      signatures: engine.createSignatures(project.index, links),
      e: (text: unknown) => engine.escapeHtml(String(text ?? '')),
    };

    const site = options.title ?? String(options.D?.title ?? project.package?.name ?? 'Documentation');
    const [files, symbols, guidesFile] = ['files', 'symbolindex', 'guides'].map(links.claimFile) as [
      string,
      string,
      string,
    ];
    const guides = engine.allGuides(project.guides);
    const menu = {
      [api ? 'Home' : 'Classes']: 'index.html',
      Files: files,
      Symbols: symbols,
      ...(guides.length > 0 && { Guides: guidesFile }),
    };
    const page = (file: string, title: string, content: string, head = ''): engine.OutputFile => ({
      path: file,
      content: render('layout', { site, menu, title, content, head }),
    });
    const rendered = (document: engine.Document, trusted: boolean): engine.RenderedDocument =>
      engine.renderDocument(document, { prose, assets, trusted, report });

    yield page(
      'index.html',
      site,
      render(api ? 'home' : 'classes', { readme: project.readme && rendered(project.readme, false) }),
    );
    yield page(files, 'Files', render('files', {}));
    yield page(symbols, 'Symbols', render('symbols', {}));
    for (const each of links.pages)
      yield page(
        links.fileOf(each),
        each.owner ? (api?.nameOf(each.owner.longname) ?? each.owner.longname) : 'Globals',
        render('class', each),
      );
    for (const each of api?.workspace ?? []) {
      const readme =
        each.readme && engine.renderDocument(each.readme, { prose, assets, trusted: false, report, headingLevel: 2 });
      yield page(links.fileOf(each), each.name, render('package', { ...each, readme }));
    }
    if (api && options.redirects !== false) yield* links.redirects();
    for (const source of showsSource ? project.sources : [])
      yield page(links.fileOf(source), source.name, render('source', source));
    if (guides.length) yield page(guidesFile, 'Guides', render('guides', guides));
    for (const guide of guides) {
      const { html, head, hasTitle } = rendered(guide, true);
      yield page(
        links.fileOf(guide),
        guide.title,
        (hasTitle ? '' : `<h1>${engine.escapeHtml(guide.title)}</h1>`) + html,
        head,
      );
    }
    yield {
      path: 'assets/style.css',
      content: stylesheetOf(String(options.D?.cssFile ?? options.cssFile ?? 'default.css'), cwd),
    };
    yield { path: 'assets/filter.js', copyFrom: path.join(SITE, 'filter.js') };
    yield* assets.files();
  },
});
