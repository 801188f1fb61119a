import type { OutputFile } from '@docweave/template-engine';
import { documentPages } from './document-pages.js';
import { createHierarchy } from '../parts/hierarchy.js';
import { createLayout } from '../layout.js';
import { dataScript } from '../files/machine-files.js';
import { navigationOf } from '../sidebar/navigation.js';
import { referencePage, referenceSections } from './reference-page.js';
import type { PageContent, Site } from '../site.js';
import { ownFiles } from '../files/static-files.js';
import { symbolPage } from './symbol-page.js';

const textOf = (file: OutputFile | undefined): string => (file && 'content' in file ? String(file.content) : '');

/** The pages that authors look at while they write, and what those load first. */
export function singlePages(site: Site): Map<string, () => string> {
  const { links, project, referenceFile } = site;
  const layout = createLayout(site);
  const whole = (page: PageContent): string =>
    textOf(layout({ ...page, content: links.withFormerAnchors(page.file, page.content) }));
  let lineageOf: ReturnType<typeof createHierarchy> | undefined;
  const pages = new Map<string, () => string>();
  for (const page of links.pages)
    pages.set(links.fileOf(page), () => whole(symbolPage(site, page, (lineageOf ??= createHierarchy(site)))));
  pages.set(referenceFile, () => whole(referencePage(site, referenceSections(site))));
  if (project.readme) pages.set('index.html', () => whole(documentPages(site).next().value as PageContent));
  pages.set('assets/navigation.js', () => dataScript('docweaveNavigation', navigationOf(site)));
  for (const path of ['assets/site.css', 'assets/site.js'])
    pages.set(path, () => textOf(ownFiles(site).find((file) => file.path === path)));
  return pages;
}
