import { type Page, defineTemplate } from '@docweave/template-engine';
import { documentPages } from './document-pages.js';
import { createHierarchy } from './hierarchy.js';
import { createLayout } from './layout.js';
import { dataScript, llmsText, sitemap } from './machine-files.js';
import { navigationOf } from './navigation.js';
import { OPTIONS } from './options.js';
import { referencePage, referenceSections } from './reference-page.js';
import { searchIndexOf } from './search-index.js';
import type { Section } from './sections.js';
import { type PageContent, type Site, createSite } from './site.js';
import { sourcePages } from './source-pages.js';
import { ownFiles, userFiles } from './static-files.js';
import { symbolPage } from './symbol-page.js';

function* readingPages(site: Site, reference: Section[]): Generator<PageContent> {
  const lineageOf = createHierarchy(site);
  const { pages, sourceOf } = site.links;
  const isAwaited = ({ owner, members }: Page): boolean =>
    [...(owner ? [owner] : []), ...members].some(({ doclet }) => !doclet.inherited && sourceOf(doclet)?.changed);
  yield* documentPages(site);
  yield referencePage(site, reference);
  const awaited = new Set(site.project.sources.some(({ changed }) => changed) ? pages.filter(isAwaited) : []);
  for (const page of new Set([...awaited, ...pages])) yield symbolPage(site, page, lineageOf);
}

/** The default HTML site. */
export default defineTemplate({
  apiVersion: 1,
  name: 'default',
  options: OPTIONS,
  versioned: true,
  *render(context) {
    const site = createSite(context);
    const layout = createLayout(site);
    const reference = referenceSections(site);
    const listed: string[] = [];
    for (const page of readingPages(site, reference)) {
      listed.push(page.file);
      yield layout(page);
    }
    for (const page of sourcePages(site)) yield layout(page);

    yield { path: 'assets/navigation.js', content: dataScript('docweaveNavigation', navigationOf(site)) };
    yield { path: 'assets/search-index.js', content: dataScript('docweaveSearchIndex', searchIndexOf(site)) };
    yield { path: 'llms.txt', content: llmsText(site, reference) };
    if (site.options.baseUrl) yield { path: 'sitemap.xml', content: sitemap(site, listed.sort()) };
    yield* ownFiles();
    yield* site.assets.files();
    yield* userFiles(site);
  },
});
