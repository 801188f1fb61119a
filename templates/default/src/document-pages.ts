import {
  type Document,
  type Guide,
  allGuides,
  escapeHtml,
  fileBehind,
  renderDocument,
  textOfHtml,
} from '@docweave/template-engine';
import type { Link, PageContent, Site } from './site.js';

export const guideLink = ({ links }: Site, guide: Guide): Link => ({
  text: guideTitle(guide),
  url: links.urlOfFile(links.fileOf(guide)),
});

/** A guide that was given no title goes by its first heading. */
function guideTitle({ title, name, text }: Guide): string {
  const heading = title === name ? /^\s*(?:# +(.+)|<h1[^<>]*>(.+?)<\/h1>)/.exec(text) : undefined;
  return heading ? textOfHtml(heading[1] ?? heading[2] ?? '').replace(/[`*]/g, '') : title;
}

/** Points links to the README or to a guide's file at the page made from it. */
function relink({ project, links }: Site, html: string, writtenIn: string): string {
  const urls = new Map(allGuides(project.guides).map((guide) => [guide.path, links.urlOfFile(links.fileOf(guide))]));
  if (project.readme) urls.set(project.readme.path, 'index.html');
  return html.replace(/(<a\s[^<>]*?href=")([^"#]+)/g, (whole, start: string, address: string) => {
    const url = urls.get(fileBehind(textOfHtml(address), writtenIn) ?? '');
    return url ? start + escapeHtml(url) : whole;
  });
}

function render(
  site: Site,
  document: Document,
  title: string,
  trusted: boolean,
): { heading?: string; html: string; head: string; outline: Link[] } {
  const { html, head, headings, hasTitle } = renderDocument(document, { ...site, trusted });
  return {
    heading: hasTitle ? undefined : title,
    html: relink(site, html, document.path),
    head,
    outline: headings
      .filter(({ level }) => level === 2)
      .map((heading) => ({ text: heading.text, url: `#${encodeURIComponent(heading.id)}` })),
  };
}

/** The README as the home page, and a page for each guide. */
export function* documentPages(site: Site): Generator<PageContent> {
  const { project, links, view } = site;
  if (project.readme) {
    const { outline, head, ...readme } = render(site, project.readme, site.title, false);
    yield {
      file: 'index.html',
      title: site.title,
      description: project.package?.description,
      outline,
      content: view('document', { ...readme, children: [] }),
    };
  }
  const guides = allGuides(project.guides);
  for (const [position, guide] of guides.entries()) {
    const { outline, head, ...body } = render(site, guide, guideTitle(guide), true);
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
