import { allGuides, displayName, textOfHtml } from '@docweave/template-engine';
import { guideLink } from './document-pages.js';
import { kindLabel } from './groups.js';
import type { Site } from './site.js';

/** One thing that can be found. `owner` is a position in `owners`; the anchor is left out where it equals the name. */
type Item = [name: string, kind: string, owner: number, text: string, anchor?: string];

/** What the search script loads when it is first used. */
export interface SearchIndex {
  /** Label and URL of each page. */
  owners: [label: string, url: string][];
  items: Item[];
}

const LONGEST_TEXT = 200;

/** The start of a description as plain words. Rendering it would cost more than search gains. */
function plainStart(text = ''): string {
  const start = text
    .slice(0, LONGEST_TEXT + 100)
    .replace(/\{@\w+\s+(?:[^\s|}]+[\s|]+)?([^}]*)\}|\[([^\]]*)\]\([^)]*\)|<\/?[a-z]+\b[^<>]*>|[`*#]/g, '$1$2')
    .replace(/\s{2,}|[^\S ]/g, ' ');
  return start.slice(0, LONGEST_TEXT).trim();
}

export function searchIndexOf(site: Site): SearchIndex {
  const { links, project, prose } = site;
  const index: SearchIndex = { owners: [], items: [] };
  for (const page of links.pages) {
    const { owner, members } = page;
    const label =
      owner?.doclet.localName ??
      (owner?.doclet.importHint
        ? displayName(owner.doclet)
        : (owner?.longname.replace(/^(module|external):/, '') ?? ''));
    const position = index.owners.push([label, links.urlOfFile(links.fileOf(page))]) - 1;
    // A file's name would only crowd out the symbol that it is named after.
    const isMereFile =
      owner?.doclet.implicit && !owner.doclet.entryPoint && !owner.doclet.description && owner.doclets.length === 1;
    if (owner && !isMereFile)
      index.items.push([
        displayName(owner.doclet),
        kindLabel(owner.doclet),
        position,
        plainStart(owner.doclet.classdesc ?? owner.doclet.description),
        '',
      ]);
    for (const { doclet, doclets, longname } of members) {
      const original = doclet.inherits ?? doclet.reexports ?? (doclet.mixed ? doclet.mixes?.[0] : undefined);
      if (
        links.pageOf(longname) ||
        (original && links.urlOf(original) && project.index.get(original)?.name === doclet.name)
      )
        continue;
      const [name, anchor = ''] = [displayName(doclet), links.anchorOf(longname)];
      const item: Item = [
        name,
        kindLabel(doclet),
        position,
        plainStart(doclet.summary ?? doclets.findLast(({ description }) => description)?.description),
      ];
      index.items.push(anchor === name ? item : [item[0], item[1], position, item[3], anchor]);
      for (const inner of project.index.members(longname))
        index.items.push([
          inner.name,
          kindLabel(inner),
          position,
          plainStart(inner.description),
          links.anchorOf(inner.longname) ?? anchor,
        ]);
    }
  }

  const documents = [
    ...(project.readme ? [{ document: project.readme, text: site.title, url: 'index.html' }] : []),
    ...allGuides(project.guides).map((guide) => ({ document: guide, ...guideLink(site, guide) })),
  ];
  for (const { document, text, url = '' } of documents) {
    const position = index.owners.push([text, url]) - 1;
    const [intro = '', ...parts] = prose.document(document).html.split(/(?=<h[1-6] id=")/);
    index.items.push([text, 'guide', position, textOfHtml(intro), '']);
    for (const part of parts) {
      const [heading = '', anchor = ''] = /^<h\d id="([^"]*)"[^]*?<\/h\d>/.exec(part) ?? [];
      index.items.push([textOfHtml(heading), 'guide', position, textOfHtml(part.slice(heading.length)), anchor]);
    }
  }
  return index;
}
