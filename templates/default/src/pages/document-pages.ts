import path from 'node:path';
import {
  type Document,
  type Guide,
  type PublicApi,
  allGuides,
  escapeHtml,
  fileBehind,
  renderDocument,
  textOfHtml,
} from '@docweave/template-engine';
import { entryPointListings, listSection, packagesSection } from './package-sections.js';
import { createRepositoryLinks } from './repository.js';
import type { Link, PageContent, Site } from '../site.js';

export const guideLink = ({ links }: Site, guide: Guide): Link => ({
  text: guideTitle(guide),
  url: links.urlOfFile(links.fileOf(guide)),
});

/** A guide that was given no title goes by its first heading. */
function guideTitle({ title, name, text }: Guide): string {
  const heading = title === name ? /^\s*(?:# +(.+)|<h1[^<>]*>(.+?)<\/h1>)/.exec(text) : undefined;
  return heading ? textOfHtml(heading[1] ?? heading[2] ?? '').replace(/[`*]/g, '') : title;
}

/** Gives the address for a file that a document links to, where the link would otherwise lead nowhere. */
type PageUrls = (file: string, writtenIn: string) => string | undefined;

function relink(urls: PageUrls, html: string, writtenIn: string): string {
  return html.replace(/(<a\s[^<>]*?href=")([^"#]+)/g, (whole, start: string, address: string) => {
    const file = fileBehind(textOfHtml(address), writtenIn);
    const url = file && urls(file, writtenIn);
    return url ? start + escapeHtml(url) : whole;
  });
}

/** A README or guide leads to the page made from it, and any other file that a README names to the repository. */
function createPageUrls(site: Site, guides: readonly Guide[]): PageUrls {
  const { project, links } = site;
  const pages = new Map(guides.map((guide) => [guide.path, links.urlOfFile(links.fileOf(guide))]));
  const guideFiles = new Set(pages.keys());
  for (const each of links.api?.workspace ?? []) {
    if (!each.readme) continue;
    // A workspace's README links to its packages by their folders as often as by their READMEs.
    for (const target of [each.readme.path, path.dirname(each.readme.path)])
      pages.set(target, links.urlOfFile(links.fileOf(each)));
  }
  if (project.readme) pages.set(project.readme.path, 'index.html');
  const inRepository = createRepositoryLinks(site);
  // Guides are written for the site, and a README for the repository.
  return (file, writtenIn) => pages.get(file) ?? (guideFiles.has(writtenIn) ? undefined : inRepository(file));
}

const linkToHeading = ({ text, id }: { text: string; id: string }): Link => ({
  text,
  url: `#${encodeURIComponent(id)}`,
});

function render(
  site: Site,
  urls: PageUrls,
  document: Document,
  title: string,
  trusted: boolean,
): { heading?: string; html: string; head: string; outline: Link[] } {
  const { html, head, headings, hasTitle } = renderDocument(document, { ...site, trusted });
  return {
    heading: hasTitle ? undefined : title,
    html: relink(urls, html, document.path),
    head,
    outline: headings.filter(({ level }) => level === 2).map(linkToHeading),
  };
}

/** The README. A workspace's packages come first, since they are what its readers look for. */
function homePage(site: Site, urls: PageUrls): PageContent {
  const { project, links, view, title } = site;
  const description = project.package?.description;
  const packages = links.api?.workspace.length ? [packagesSection(site, links.api)] : [];
  const page = { file: 'index.html', title, description };
  if (project.readme && packages.length === 0) {
    const { outline, head, ...readme } = render(site, urls, project.readme, title, false);
    return { ...page, outline, content: view('document', { ...readme, children: [] }) };
  }
  const readme = project.readme && lowerReadme(site, urls, project.readme);
  return {
    ...page,
    outline: [
      ...packages.map(({ heading, id }) => linkToHeading({ text: site.t(heading), id })),
      ...(readme?.outline ?? []),
    ],
    content: view('reference', { heading: title, lead: description, sections: packages, readme: readme?.html }),
  };
}

/** A README that goes below the title and lists of its page. */
function lowerReadme(site: Site, urls: PageUrls, readme: Document): { html: string; outline: Link[] } {
  const { html, headings, hasTitle } = renderDocument(readme, { ...site, trusted: false, headingLevel: 2 });
  return {
    html: relink(urls, html, readme.path),
    outline: headings.filter(({ level }) => level <= (hasTitle ? 3 : 2)).map(linkToHeading),
  };
}

function* packagePages(site: Site, api: PublicApi, urls: PageUrls): Generator<PageContent> {
  for (const each of api.workspace) {
    const readme = each.readme && lowerReadme(site, urls, each.readme);
    const entryPoints = listSection('Entry points', entryPointListings(site, api, each));
    yield {
      file: site.links.fileOf(each),
      title: each.name,
      description: each.description,
      outline: [linkToHeading({ text: site.t(entryPoints.heading), id: entryPoints.id }), ...(readme?.outline ?? [])],
      content: site.view('package', { ...each, entryPoints, readme: readme?.html }),
    };
  }
}

/** The home page, and a page for each guide and each package of a workspace. */
export function* documentPages(site: Site): Generator<PageContent> {
  const { project, links, view } = site;
  const guides = allGuides(project.guides);
  const urls = createPageUrls(site, guides);
  if (site.referenceFile !== 'index.html') yield homePage(site, urls);
  if (links.api) yield* packagePages(site, links.api, urls);
  for (const [position, guide] of guides.entries()) {
    const { outline, head, ...body } = render(site, urls, guide, guideTitle(guide), guide.owner === undefined);
    const [previous, next] = [guides[position - 1], guides[position + 1]].map(
      (neighbour) => neighbour && guideLink(site, neighbour),
    );
    const content = view('document', {
      ...body,
      children: guide.children.map((child) => guideLink(site, child)),
      previous,
      next,
    });
    yield { file: links.fileOf(guide), title: guideTitle(guide), outline, head, content };
  }
}
