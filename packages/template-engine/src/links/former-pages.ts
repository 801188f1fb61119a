import type { FormerPage, Project } from '../project.js';
import type { Links } from './links.js';
import { redirectPage } from './redirect-page.js';

/** The URL that a former page's subject has now. */
export function subjectUrlOf(page: FormerPage, links: Links, { packages = [] }: Project): string | undefined {
  if (page.longname !== undefined) return links.urlOf(page.longname);
  const guide = links.guide(page.guide ?? '');
  const own = packages.find(({ name }) => name === page.package);
  if (own && !links.api?.workspace.includes(own)) return links.urlOf(own.entryPoints[0] ?? '');
  const subject = guide ?? own;
  return subject && links.urlOfFile(links.fileOf(subject));
}

/** Redirects from the pages that another generator wrote. No current file is replaced. */
export function formerPageRedirects(
  project: Project,
  links: Links,
  isTaken: (file: string) => boolean,
  reference: string,
): { path: string; content: string }[] {
  return (project.formerPages ?? []).flatMap((page) => {
    const url = page.isReference ? reference : subjectUrlOf(page, links, project);
    if (!url || !page.file.endsWith('.html') || isTaken(page.file)) return [];
    const up = '../'.repeat(page.file.split('/').length - 1);
    const anchors = [...(page.anchors ?? [])].flatMap(([id, namepath]) => {
      const target = links.urlOf(namepath) ?? links.resolve(namepath);
      // A redirect keeps an anchor that it does not know.
      return target && target !== `${url}#${id}` && !/^https?:/.test(target) ? { id, url: up + target } : [];
    });
    return { path: page.file, content: redirectPage(up + url, anchors) };
  });
}
