import { type OutputFile, type Page, defineTemplate } from '@docweave/template-engine';
import { apiText } from './files/api-file.js';
import { documentPages } from './pages/document-pages.js';
import { createHierarchy } from './parts/hierarchy.js';
import { createLayout } from './layout.js';
import { dataScript, llmsText, sitemap } from './files/machine-files.js';
import { navigationOf } from './sidebar/navigation.js';
import { OPTIONS } from './options.js';
import { previewFiles, previewScript } from './files/previews.js';
import { referencePage, referenceSections } from './pages/reference-page.js';
import { changesPage, withPageList } from './pages/release.js';
import { searchIndexOf } from './files/search-index.js';
import type { Section } from './parts/sections.js';
import { type PageContent, type Site, createSite } from './site.js';
import { singlePages } from './pages/single-pages.js';
import { hasSourcePages, sourcePages } from './pages/source-pages.js';
import { ownFiles, userFiles } from './files/static-files.js';
import { symbolPage } from './pages/symbol-page.js';

function* readingPages(site: Site, reference: Section[], previews: Map<Page, string>): Generator<PageContent> {
  const lineageOf = createHierarchy(site);
  const { pages, sourceOf } = site.links;
  const isAwaited = ({ owner, members }: Page): boolean =>
    [...(owner ? [owner] : []), ...members].some(({ doclet }) => !doclet.inherited && sourceOf(doclet)?.changed);
  yield* documentPages(site);
  yield referencePage(site, reference);
  yield* changesPage(site);
  const awaited = new Set(site.project.sources.some(({ changed }) => changed) ? pages.filter(isAwaited) : []);
  for (const page of new Set([...awaited, ...pages])) {
    yield symbolPage(site, page, lineageOf);
    previews.set(page, previewScript(site, page));
    site.briefs.forgetDeclarations();
  }
}

function* filesOf(site: Site): Generator<OutputFile> {
  const layout = createLayout(site);
  const reference = referenceSections(site);
  const listed: string[] = [];
  const previews = new Map<Page, string>();
  for (const page of readingPages(site, reference, previews)) {
    listed.push(page.file);
    yield layout({ ...page, content: site.links.withFormerAnchors(page.file, page.content) });
  }
  for (const page of sourcePages(site)) yield layout(page);
  if (site.options.redirects !== false) {
    yield* site.links.redirects();
    yield* site.links.formerPageRedirects?.(site.referenceFile) ?? [];
    if (hasSourcePages(site)) yield* site.links.sourceRedirects();
  }

  yield { path: 'assets/navigation.js', content: dataScript('docweaveNavigation', navigationOf(site)) };
  yield { path: 'assets/search-index.js', content: dataScript('docweaveSearchIndex', searchIndexOf(site)) };
  yield* previewFiles(site, previews);
  if (site.options.apiJson !== false) yield { path: 'api.json', content: apiText(site) };
  yield { path: 'llms.txt', content: llmsText(site, reference) };
  if (site.options.baseUrl) yield { path: 'sitemap.xml', content: sitemap(site, listed.sort()) };
  yield* ownFiles(site);
  if (site.options.githubPages) yield { path: '.nojekyll', content: '' };
  if (site.options.cname) yield { path: 'CNAME', content: `${site.options.cname}\n` };
  yield* site.assets.files();
  yield* userFiles(site);
}

/** The default HTML site. */
export default defineTemplate({
  apiVersion: 1,
  name: 'default',
  options: OPTIONS,
  versioned: true,
  pages: (context) => singlePages(createSite(context)),
  render(context) {
    const files = filesOf(createSite(context));
    return context.project.release ? withPageList(files) : files;
  },
});
